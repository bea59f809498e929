//go:build amd64 && !purego

package div96

import "math/bits"

// Step returns the quotient and remainder of hi:lo / d, for hi < d. Every division
// of two limbs by one comes here, or to a Divisor.
func Step(hi, lo, d uint64) (q, r uint64) { return bits.Div64(hi, lo, d) }

// Step returns the quotient and remainder of hi:lo / d, for hi < d.
func (d *Divisor) Step(hi, lo uint64) (q, r uint64) { return Step(hi, lo, d.Value) }
