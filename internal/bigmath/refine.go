package bigmath

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
)

// A bigEstimate is units × 2^-shift, and less than 2^slackBits units from the true value. The series in
// this package are off by less than 2^20 units, and a test holds them to that.
type bigEstimate struct {
	units *big.Int
	shift int
}

const (
	slackBits = 32
	firstBits = 96 + slackBits + 16 // leaves one result in 2^15 in doubt
)

// refine rounds a number that f estimates to any number of bits, by Ziv's method. If both ends of the error
// interval round alike, so does the number. If not, it asks for twice the bits. That ends unless the number
// is exactly a tie, which the caller must have ruled out.
func (t Target) refine(f func(bits int) bigEstimate) (dec128.Decimal, error) {
	for bits := firstBits; ; bits *= 2 {
		e := f(bits)
		size, low, slack := newInt().Abs(e.units), newInt(), big.NewInt(1<<slackBits)
		if size.Cmp(slack) > 0 {
			low.Sub(size, slack)
		}
		high, scaled := size.Add(size, slack), newInt()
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
