package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
)

// An estimate is units × 2^-shift, and less than 2^slackBits units from the
// truth. The series in this package lose under 2^20.
type estimate struct {
	units *big.Int
	shift int
}

const (
	slackBits = 32
	firstBits = 96 + slackBits + 16 // leaves one result in 2^15 in doubt
)

// settle rounds a number that can only be estimated, by Ziv's method: if both
// ends of the error interval round alike, so does the number; if not, it asks
// for twice the bits. That ends unless the number is an exact tie.
func (t Target) settle(f func(bits int) estimate) (dec128.Decimal, error) {
	for bits := firstBits; ; bits *= 2 {
		e := f(bits)
		size, low, slack := roomy().Abs(e.units), roomy(), big.NewInt(1<<slackBits)
		if size.Cmp(slack) > 0 {
			low.Sub(size, slack)
		}
		high, scaled := size.Add(size, slack), roomy()
		round := func(x *big.Int) (dec128.Decimal, error) {
			r, ok := fit.Guarded(scaled.Rsh(scaled.Mul(x, fit.Pow10(fit.GuardScale)), uint(e.shift)), true, t.Places, t.Rule)
			return Decimal(e.units.Sign() < 0, r, ok)
		}
		d, err := round(low)
		if above, errAbove := round(high); d == above && err == errAbove {
			return d, err
		}
	}
}
