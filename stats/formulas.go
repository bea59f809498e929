package stats

import (
	"cmp"
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
)

// Every statistic is a formula in exact sums of powers and products. Such formulas
// cancel badly in floats; in exact numbers they lose nothing.

type number = bigmath.Number

var (
	errNoSpread = fmt.Errorf("%w: the values have no spread", dec128.ErrDivideByZero)
	errNoWeight = fmt.Errorf("%w: the weights add up to zero", dec128.ErrDivideByZero)
)

func atLeast(needed, n int64) error {
	if n < needed {
		return fmt.Errorf("%w: too few values: the statistic needs %d, and there are %d", dec128.ErrInvalid, needed, n)
	}
	return nil
}

// quotient returns numerator / denominator, with all the digits that fit.
func quotient(numerator, denominator number) (dec128.Decimal, error) {
	a, fitsA := numerator.Decimal()
	b, fitsB := denominator.Decimal()
	if fitsA && fitsB { // the fast path
		return bigmath.TrimZeros(a.Div(b))
	}
	return bigmath.TrimZeros(bigmath.Full.Quotient(numerator, denominator))
}

// signedRoot returns numerator / √square.
func signedRoot(numerator, square number) (dec128.Decimal, error) {
	return bigmath.TrimZeros(bigmath.Full.Root(numerator.Sign() < 0, numerator.Mul(numerator), square))
}

// total returns a sum at that scale, which has all its places, or as near as fits.
func total(sum number, scale int) (dec128.Decimal, error) {
	if d, fits := sum.Decimal(); fits && d.Scale() == scale { // the fast path
		return bigmath.DropScaleOfZero(d, nil)
	}
	return bigmath.DropScaleOfZero(bigmath.Fit(scale).Round(sum))
}

func mean(n int64, sum number) (dec128.Decimal, error) {
	if n < 1 {
		return dec128.Zero, atLeast(1, n)
	}
	if d, fits := sum.Decimal(); fits { // the fast path
		return bigmath.TrimZeros(d.Div(dec128.FromInt64(n)))
	}
	return quotient(sum, bigmath.Int(n))
}

func weightedMean(n int64, products, weights number) (dec128.Decimal, error) {
	if err := atLeast(1, n); err != nil {
		return dec128.Zero, err
	}
	if weights.Sign() == 0 {
		return dec128.Zero, errNoWeight
	}
	return quotient(products, weights)
}

// A variance divides by n less one of these corrections.
const (
	population = 0
	sample     = 1
)

// A spread is n Σxy - Σx Σy: n² times the population covariance of x and y, or
// with y = x, the variance.
type spread struct {
	n     int64
	value number
}

func newSpread(n int64, x, y, xy number) spread {
	return spread{n, bigmath.Int(n).Mul(xy).Sub(x.Mul(y))}
}

func (s spread) divisor(correction int64) number {
	return bigmath.Int(s.n).Mul(bigmath.Int(s.n - correction))
}

func (s spread) covariance(correction int64) (dec128.Decimal, error) {
	if err := atLeast(correction+1, s.n); err != nil {
		return dec128.Zero, err
	}
	return quotient(s.value, s.divisor(correction))
}

// checkDivisor returns why the spread of one column cannot be divided by, if it cannot.
func (s spread) checkDivisor() error {
	if err := atLeast(2, s.n); err != nil || s.value.Sign() > 0 {
		return err
	}
	return errNoSpread
}

func (s spread) deviation(correction int64) (dec128.Decimal, error) {
	if err := atLeast(correction+1, s.n); err != nil {
		return dec128.Zero, err
	}
	return bigmath.TrimZeros(bigmath.Full.Root(false, s.value, s.divisor(correction)))
}

func correlation(xy, xx, yy spread) (dec128.Decimal, error) {
	if err := cmp.Or(xx.checkDivisor(), yy.checkDivisor()); err != nil {
		return dec128.Zero, err
	}
	return signedRoot(xy.value, xx.value.Mul(yy.value))
}

func slope(xy, xx spread) (dec128.Decimal, error) {
	if err := xx.checkDivisor(); err != nil {
		return dec128.Zero, err
	}
	return quotient(xy.value, xx.value)
}

// centralMoment returns n^k times the k-th central moment, from the sums of the
// first k powers. It is the binomial expansion of Σ(nx - Σx)^k / n, in Horner's form.
func centralMoment(n int64, sums ...number) number {
	moment, power, binomial := bigmath.Int(1), bigmath.Int(1), 1
	for j, sum := range sums {
		binomial = binomial * (len(sums) - j) / (j + 1)
		moment = bigmath.Int(int64(binomial)).Mul(power).Mul(sum).Sub(moment.Mul(sums[0]))
		power = power.Mul(bigmath.Int(n))
	}
	return moment
}
