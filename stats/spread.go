package stats

import (
	"cmp"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
)

// A spread is n Σxy - Σx Σy: n² times the population covariance of x and y, or
// with y = x, the variance. Like a number, it is made by new and then filled in, which keeps it on the stack.
type spread struct {
	n     int64
	value bigmath.Wide
}

// spreadOf returns the spread of two columns of one length.
func spreadOf(xs, ys []dec128.Decimal) *spread { return new(spread).ofColumns(xs, ys) }

// ownSpread returns the spread of a column with itself, and sums it only once.
func ownSpread(xs []dec128.Decimal) *spread { return new(spread).ofColumn(xs) }

func (s *spread) ofColumns(xs, ys []dec128.Decimal) *spread {
	return s.set(int64(len(xs)), sumOf(xs), sumOf(ys), bigmath.Dot(xs, ys))
}

func (s *spread) ofColumn(xs []dec128.Decimal) *spread {
	sum := sumOf(xs)
	return s.set(int64(len(xs)), sum, sum, bigmath.Dot(xs, xs))
}

// ofSums fills in s from the sums of an accumulator.
func (s *spread) ofSums(t *tally, x, y, xy []uint64) *spread {
	scale := t.scale()
	sumX := bigmath.FromLimbs(x, scale)
	sumY := sumX
	if &y[0] != &x[0] {
		sumY = bigmath.FromLimbs(y, scale)
	}
	return s.set(t.n, sumX, sumY, bigmath.FromLimbs(xy, 2*scale))
}

func (s *spread) set(n int64, x, y, xy wide) *spread {
	s.n = n
	s.value.SetCross(n, x, y, xy)
	return s
}

// A variance divides by n less one of these corrections.
const (
	population = 0
	sample     = 1
)

func (s *spread) covariance(correction int64) (dec128.Decimal, error) {
	if err := atLeast(correction+1, s.n); err != nil {
		return dec128.Zero, err
	}
	return quotient(&s.value, bigmath.IntProduct(s.n, s.n-correction))
}

func (s *spread) deviation(correction int64) (dec128.Decimal, error) {
	if err := atLeast(correction+1, s.n); err != nil {
		return dec128.Zero, err
	}
	return bigmath.TrimZeros(bigmath.Full.RootOfQuotient(&s.value, bigmath.IntProduct(s.n, s.n-correction)))
}

// checkDivisor returns why the spread of one column cannot be divided by, if it cannot.
func (s *spread) checkDivisor() error {
	if err := atLeast(2, s.n); err != nil || s.value.Sign() > 0 {
		return err
	}
	return errNoSpread
}

func correlation(xy, xx, yy *spread) (dec128.Decimal, error) {
	if err := cmp.Or(xx.checkDivisor(), yy.checkDivisor()); err != nil {
		return dec128.Zero, err
	}
	return bigmath.TrimZeros(bigmath.Full.OverRoot(&xy.value, &xx.value, &yy.value))
}

func slope(xy, xx *spread) (dec128.Decimal, error) {
	if err := xx.checkDivisor(); err != nil {
		return dec128.Zero, err
	}
	return quotient(&xy.value, &xx.value)
}
