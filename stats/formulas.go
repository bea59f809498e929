package stats

import (
	"cmp"
	"fmt"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/fit"
)

// Every statistic is a formula in exact sums of powers and products, with the
// values taken as integers at the common scale. Such formulas cancel badly in
// floats; in integers they lose nothing.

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

func times(first *big.Int, rest ...*big.Int) *big.Int {
	product := new(big.Int).Set(first)
	for _, factor := range rest {
		product.Mul(product, factor)
	}
	return product
}

func minus(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }

func quotient(numerator, denominator *big.Int) (dec128.Decimal, error) {
	return bigmath.TrimZeros(bigmath.Full.Ratio(numerator, denominator))
}

// signedRoot returns numerator / √square.
func signedRoot(numerator, square *big.Int) (dec128.Decimal, error) {
	return bigmath.TrimZeros(bigmath.Full.Sqrt(numerator.Sign() < 0, times(numerator, numerator), square))
}

// total returns a sum of products of that many values each, at that scale.
func total(sum *big.Int, degree, scale int) (dec128.Decimal, error) {
	return bigmath.DropScaleOfZero(bigmath.Fit(scale).Ratio(sum, fit.Pow10(degree*commonScale)))
}

func mean(n int64, sum *big.Int) (dec128.Decimal, error) {
	if err := atLeast(1, n); err != nil {
		return dec128.Zero, err
	}
	return quotient(sum, times(big.NewInt(n), fit.Pow10(commonScale)))
}

func weightedMean(n int64, products, weights *big.Int) (dec128.Decimal, error) {
	if err := atLeast(1, n); err != nil {
		return dec128.Zero, err
	}
	if weights.Sign() == 0 {
		return dec128.Zero, errNoWeight
	}
	return quotient(products, times(weights, fit.Pow10(commonScale)))
}

// How many degrees of freedom a variance gives up.
const (
	population = 0
	sample     = 1
)

// A spread is n Σxy - Σx Σy: n² times the population covariance of x and y, or
// with y = x, the variance.
type spread struct {
	n     int64
	value *big.Int
}

func newSpread(n int64, x, y, xy *big.Int) spread {
	return spread{n, minus(times(big.NewInt(n), xy), times(x, y))}
}

func (s spread) divisor(lost int64) *big.Int {
	return times(big.NewInt(s.n), big.NewInt(s.n-lost), fit.Pow10(2*commonScale))
}

func (s spread) covariance(lost int64) (dec128.Decimal, error) {
	if err := atLeast(lost+1, s.n); err != nil {
		return dec128.Zero, err
	}
	return quotient(s.value, s.divisor(lost))
}

// checkDivisor returns why the spread of one column cannot be divided by, if it cannot.
func (s spread) checkDivisor() error {
	if err := atLeast(2, s.n); err != nil || s.value.Sign() > 0 {
		return err
	}
	return errNoSpread
}

func (s spread) deviation(lost int64) (dec128.Decimal, error) {
	if err := atLeast(lost+1, s.n); err != nil {
		return dec128.Zero, err
	}
	return bigmath.TrimZeros(bigmath.Full.Sqrt(false, s.value, s.divisor(lost)))
}

func correlation(xy, xx, yy spread) (dec128.Decimal, error) {
	if err := cmp.Or(xx.checkDivisor(), yy.checkDivisor()); err != nil {
		return dec128.Zero, err
	}
	return signedRoot(xy.value, times(xx.value, yy.value))
}

func slope(xy, xx spread) (dec128.Decimal, error) {
	if err := xx.checkDivisor(); err != nil {
		return dec128.Zero, err
	}
	return quotient(xy.value, xx.value)
}

// centralMoment returns n^k times the k-th central moment, from the sums of the
// first k powers. It is the binomial expansion of Σ(nx - Σx)^k / n, in Horner's form.
func centralMoment(n int64, sums ...*big.Int) *big.Int {
	k := int64(len(sums))
	moment, power := big.NewInt(1), big.NewInt(1)
	for j, sum := range sums {
		term := times(new(big.Int).Binomial(k, int64(j+1)), power, sum)
		moment = minus(term, times(moment, sums[0]))
		power.Mul(power, big.NewInt(n))
	}
	return moment
}
