package stats

import (
	"cmp"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A spread is n Σxy - Σx Σy: n² times the population covariance of x and y, or
// with y = x, the variance. Like a number, it is made by new and then filled in, which keeps it on the stack.
type spread struct {
	n     int64
	value bigmath.Number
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

func (s *spread) set(n int64, x, y, xy number) *spread {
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

// quickDeviation is the fast path of a deviation, for values whose nΣx² has four limbs. The square of their sum is no
// larger than that, so the sum has two. An n below 2^22 gives a divisor that NearestRoot takes.
func (a *Accumulator) quickDeviation(correction int64) (dec128.Decimal, bool) {
	n, s := uint64(a.tally.n), &a.squares
	above, low := mul96.MulAdd128(uint128.New(s[0], s[1]), uint128.From64(n), uint128.Zero)
	above, high := mul96.MulAdd128(uint128.New(s[2], s[3]), uint128.From64(n), above)
	if n < 2 || n>>22|above.Lo|s[4]|s[5]|s[6] != 0 {
		return dec128.Zero, false
	}
	sum := mul96.NegateIf(uint128.New(a.sum[0], a.sum[1]), limbs.SignMask(a.sum[:]))
	squareHigh, squareLow := mul96.MulAdd128(sum, sum, uint128.Zero)
	var spread [4]uint64
	var borrow uint64
	spread[0], borrow = bits.Sub64(low.Lo, squareLow.Lo, 0)
	spread[1], borrow = bits.Sub64(low.Hi, squareLow.Hi, borrow)
	spread[2], borrow = bits.Sub64(high.Lo, squareHigh.Lo, borrow)
	spread[3], _ = bits.Sub64(high.Hi, squareHigh.Hi, borrow)
	length := len(spread)
	for length > 0 && spread[length-1] == 0 {
		length--
	}
	if length == 0 {
		return dec128.Zero, true
	}
	units := mul96.U192{Lo: spread[0], Mid: spread[1], Hi: spread[2]}
	root, scale, ok := estimate.NearestRoot(units, estimate.Leading(spread[:length]).Float(), 2*a.tally.maxScale, n*(n-uint64(correction)), dec128.MaxScale, fit.HalfEven)
	d, err := dec128.FromParts(false, root, scale)
	return d, ok && err == nil
}
