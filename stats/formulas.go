package stats

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/codec"
)

// Every statistic is a formula in exact sums of powers and products. Such formulas
// cancel badly in floats; in exact numbers they lose nothing.

type wide = *bigmath.Wide

// ErrTooFew is the error of a statistic that needs more values than there are, as in a window that is empty. It also
// matches [dec128.ErrInvalid].
var ErrTooFew = codec.Invalid("too few values")

var (
	errNoSpread = fmt.Errorf("%w: the values have no spread", dec128.ErrDivideByZero)
	errNoWeight = fmt.Errorf("%w: the weights add up to zero", dec128.ErrDivideByZero)
)

// tooFew has the errors by the values needed and the values there, so that reading an empty window allocates nothing.
var tooFew = [3][2]error{
	1: {fmt.Errorf("%w: the statistic needs 1, and there are 0", ErrTooFew)},
	2: {fmt.Errorf("%w: the statistic needs 2, and there are 0", ErrTooFew), fmt.Errorf("%w: the statistic needs 2, and there are 1", ErrTooFew)},
}

func atLeast(needed, n int64) error {
	if n < needed {
		return tooFew[needed][n]
	}
	return nil
}

// quotient returns numerator / denominator, with all the digits that fit.
func quotient(numerator, denominator wide) (dec128.Decimal, error) {
	a, fitsA := numerator.Decimal()
	b, fitsB := denominator.Decimal()
	if fitsA && fitsB { // the fast path
		return bigmath.TrimZeros(a.Div(b))
	}
	return bigmath.TrimZeros(bigmath.Full.Quotient(numerator, denominator))
}

// total returns a sum at that scale, which has all its places, or as near as fits.
func total(sum wide, scale int) (dec128.Decimal, error) {
	if d, fits := sum.Decimal(); fits && d.Scale() == scale { // the fast path
		return bigmath.DropScaleOfZero(d, nil)
	}
	return bigmath.DropScaleOfZero(bigmath.Fit(scale).Round(sum))
}

func mean(n int64, sum wide) (dec128.Decimal, error) {
	if err := atLeast(1, n); err != nil {
		return dec128.Zero, err
	}
	return quotient(sum, bigmath.Int(n))
}

func weightedMean(n int64, products, weights wide) (dec128.Decimal, error) {
	if err := atLeast(1, n); err != nil {
		return dec128.Zero, err
	}
	if weights.Sign() == 0 {
		return dec128.Zero, errNoWeight
	}
	return quotient(products, weights)
}

// The degrees of the standardized moments.
const (
	skewness = 3
	kurtosis = 4
)

// standardMoment returns the skewness or the kurtosis, from the sums of the first four powers. In it second, third and
// fourth are n^k times the k-th central moment. They are the binomial expansion of Σ(nx - Σx)^k / n, regrouped.
func standardMoment(degree int, count int64, sum, squares, cubes, fourths wide) (dec128.Decimal, error) {
	s := new(spread).set(count, sum, sum, squares)
	if err := s.checkDivisor(); err != nil {
		return dec128.Zero, err
	}
	n, second := bigmath.Int(count), &s.value
	shift := sum.Mul(second)
	partial := n.Mul(new(bigmath.Wide).SetCross(count, sum, squares, cubes)).Sub(shift)
	if degree == skewness {
		third := partial.Sub(shift)
		return bigmath.TrimZeros(bigmath.Full.OverRoot(third, second.Mul(second), second))
	}
	fourth := bigmath.IntProduct(count, count).Mul(new(bigmath.Wide).SetCross(count, sum, cubes, fourths)).Sub(bigmath.Int(3).Mul(sum).Mul(partial))
	return quotient(fourth, second.Mul(second))
}
