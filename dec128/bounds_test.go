package dec128_test

import (
	"math"
	"math/big"
	"strconv"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/internal/test/model"
)

// Each fast path has bounds, and random operands seldom land on them. These tests build operands that do.
// Package internal/test/mutants checks that they fail when a bound is wrong.

func twoTo(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }
func tenTo(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

// around returns n and its neighbours at that scale, as far as they fit.
func around(n *big.Int, scale int) (ds []dec128.Decimal) {
	for offset := range int64(3) {
		if units := new(big.Int).Add(n, big.NewInt(offset-1)); units.BitLen() <= 96 {
			ds = append(ds, dectest.Decimal(model.Value{Units: units, Scale: scale}.String()))
		}
	}
	return ds
}

// One operand is padded to just below or above a power of two, and the other is as large as can be.
func TestSumsAtTheEdgeOfEachWidth(t *testing.T) {
	for _, bits := range []int{62, 63, 64, 126, 127, 128} {
		for zeros := range dec128.MaxScale + 1 {
			for _, e := range around(new(big.Int).Quo(twoTo(bits), tenTo(zeros)), 0) {
				for _, d := range around(twoTo(min(bits, 96)), zeros) {
					judge.Add(t, d, e)
					judge.Add(t, e.Neg(), d)
					judge.Cmp(t, d.Neg(), e)
				}
			}
		}
	}
}

func TestProductsAtTheEdgeOfEachWidth(t *testing.T) {
	for _, bits := range []int{96, 128, 160, 161, 191, 192} {
		for _, scale := range []int{0, 9, 10, 14, 23, 24, 28} {
			for _, d := range around(twoTo(bits/2), scale) {
				for _, e := range around(twoTo(bits-bits/2), scale) {
					judge.Mul(t, d, e)
					judge.Money(t, d, e, dec128.One, 2, dec128.ToNearestEven)
				}
			}
		}
	}
}

// The product is just below or above the largest that fits with so many digits dropped.
func TestProductsAtTheEdgeOfEachDrop(t *testing.T) {
	for dropped := range dec128.MaxScale + 1 {
		for _, d := range append(around(twoTo(96), 28), around(new(big.Int).Sub(twoTo(96), twoTo(60)), 28)...) {
			for _, e := range around(tenTo(dropped), dropped/2) {
				judge.Mul(t, d, e)
			}
		}
	}
}

// The dividend is padded to just below or above two limbs.
func TestDividendsAtTheEdgeOfTwoLimbs(t *testing.T) {
	for zeros := 8; zeros <= 21; zeros++ {
		for _, d := range append(around(new(big.Int).Quo(twoTo(128), tenTo(zeros)), 0), around(twoTo(64), 0)...) {
			for _, divisor := range []int64{7, 1e15 + 7, 1<<63 - 1} {
				judge.Div(t, d, dec128.MustNew(divisor, max(zeros-9, 0)))
				judge.Money(t, d, dec128.FromInt64(divisor), dec128.One, zeros, dec128.ToNearestEven)
			}
		}
	}
}

// With k more digits the quotient is just below or above 2^96, or just above the last number that can take k.
func TestQuotientsAtTheEdgeOfTheirLastDigit(t *testing.T) {
	property(t, 60, 4_000, func(s dectest.Source) {
		divisor := new(big.Int).SetUint64(s.Uint64()>>s.IntN(30) | 1)
		if s.IntN(2) == 0 {
			divisor.Lsh(divisor, 32).Add(divisor, big.NewInt(s.Int64N(1<<32)))
		}
		k := 10 + s.IntN(19)
		quotient := twoTo(96)
		if s.IntN(2) == 0 {
			quotient.Sub(quotient, new(big.Int).Rem(quotient, tenTo(k-9)))
		}
		dividend := quotient.Quo(quotient.Mul(quotient, divisor), tenTo(k))
		for _, d := range around(dividend, 0) {
			judge.Div(t, d, dectest.Decimal(divisor.String()))
		}
	})
}

// These are small numbers modulo 2^128.
func TestTextThatWouldWrapAround(t *testing.T) {
	for _, multiple := range []int64{1, 2, 29} {
		n := new(big.Int).Mul(twoTo(128), big.NewInt(multiple))
		judge.Parse(t, n.Add(n, big.NewInt(7)).String())
	}
}

// From 2^33 on, two numbers of six places can share a float.
func TestFloatsAtTheEdgeOfSixPlaces(t *testing.T) {
	property(t, 61, 3_000, func(s dectest.Source) {
		f, _ := strconv.ParseFloat(dectest.Pick(s, "9", "8")+s.Digits(8+s.IntN(2))+"."+s.Digits(4+s.IntN(3)), 64)
		judge.FromFloat(t, f)
	})
}

// The second factor is solved for, so that the dropped digits are a tie or zero, or within some millionths of that.
func TestLongProductsBesideTies(t *testing.T) {
	property(t, 62, 20_000, func(s dectest.Source) {
		dropped := 10 + s.IntN(20)
		unit := tenTo(dropped)
		a, _ := new(big.Int).SetString(dectest.Pick(s, "", "7"+strconv.Itoa(s.IntN(9)))+s.Digits(26)+"3", 10)
		tail := new(big.Int).Mul(tenTo(s.IntN(dropped-6)), big.NewInt(s.Int64N(61)-30))
		tail.Add(tail, new(big.Int).Rsh(unit, uint(s.IntN(2))))
		b := new(big.Int).ModInverse(a, unit)
		d := dectest.Decimal(model.Value{Units: a, Scale: 28}.String())
		for _, e := range around(b.Mod(b.Mul(b, tail), unit), dectest.Pick(s, min(dropped, 28), 28, s.Scale())) {
			judge.Mul(t, d, e)
			judge.Context(t, d.Neg(), e, 0, dec128.RoundingMode(s.IntN(8)))
		}
	})
}

// besideTie returns a coefficient whose last digits, so many of them, are a tie or zero, or close to that.
func besideTie(s dectest.Source, digits, scale int) []dec128.Decimal {
	half := new(big.Int).Rsh(tenTo(digits), 1)
	n, _ := new(big.Int).SetString(s.Digits(dectest.Pick(s, 28, 29, 1+s.IntN(28))), 10)
	n.Sub(n, new(big.Int).Rem(n, half)).Add(n, new(big.Int).Mul(big.NewInt(s.Int64N(41)-20), tenTo(s.IntN(max(digits-7, 1)))))
	return around(n.Abs(n), scale)
}

// The sum is rounded beside a tie, and ends at the least or the greatest full coefficient, or anywhere between.
func TestSumsWithAFullOperand(t *testing.T) {
	property(t, 64, 6_000, func(s dectest.Source) {
		gap := 1 + s.IntN(dectest.Pick(s, 9, 28))
		scale := s.IntN(29 - gap)
		for _, e := range besideTie(s, gap, scale+gap) {
			part, least := new(big.Int).Quo(e.Coefficient().Big(), tenTo(gap)), new(big.Int).Quo(twoTo(96), tenTo(1))
			aboveLeast := new(big.Int).Add(least, dectest.Pick(s, new(big.Int), s.Integer(64), s.Integer(95)))
			for _, d := range around(dectest.Pick(s, aboveLeast.Add(aboveLeast, part), part.Sub(twoTo(96), part)), scale) {
				judge.Add(t, d, e)
				judge.Context(t, e, dectest.Pick(s, d, d.Neg()), 0, dec128.RoundingMode(s.IntN(8)))
			}
		}
	})
}

func TestRoundingOfQuotientsBesideTies(t *testing.T) {
	property(t, 65, 10_000, func(s dectest.Source) {
		dropped := 18 + s.IntN(11)
		places := s.IntN(29 - dropped)
		for _, d := range besideTie(s, dropped, places+dropped) {
			mode := dec128.RoundingMode(s.IntN(8))
			judge.Round(t, dectest.Pick(s, d, d.Neg()), places, mode)
			judge.Money(t, d, dec128.FromInt64(1+s.Int64N(1<<31)), dec128.One, places, mode)
		}
	})
}

// The dividend or the divisor is padded to the edge of one limb. The scales are as far apart as they can be, too.
func TestRoundingToAScaleAtTheEdgeOfOneLimb(t *testing.T) {
	property(t, 66, 10_000, func(s dectest.Source) {
		edge := func() dec128.Decimal {
			n := new(big.Int).Quo(twoTo(dectest.Pick(s, 62, 63, 64, 3)), tenTo(dectest.Pick(s, 0, s.IntN(20))))
			return dectest.Pick(s, around(n.Add(n, big.NewInt(s.Int64N(2))), s.IntN(29))...)
		}
		d, e, f, scale, mode := edge(), dectest.Pick(s, edge(), dec128.MustNew(1, s.IntN(29))), edge(), s.IntN(30), dec128.RoundingMode(s.IntN(9))
		judge.Round(t, d, scale, mode)
		judge.Money(t, d, e, f, scale, mode)
		judge.ContextRounding(t, d.Neg(), e, f, scale, min(mode, dec128.Exact))
	})
}

// The floats have every exponent of the fast path and some more. Few bits make ties, and short texts make zeros.
func TestComputedFloats(t *testing.T) {
	property(t, 63, 40_000, func(s dectest.Source) {
		width := dectest.Pick(s, 53, 53, 24)
		m := dectest.Pick(s, s.Uint64(), s.Uint64(), s.Uint64()<<s.IntN(64), 1<<(64-width), 1<<64-1)
		f := math.Ldexp(float64((m|1<<63)>>(64-width)), 3-s.IntN(96))
		short, _ := strconv.ParseFloat(strconv.FormatFloat(f, 'e', s.IntN(16), 64), 64)
		judge.FromFloat(t, dectest.Pick(s, f, -f, short, math.Nextafter(short, dectest.Pick(s, 0, 1e300))))
	})
}

// The float below a power of two is half as far away as the one above it.
func TestFloatsThatArePowersOfTwo(t *testing.T) {
	for exponent := -100; exponent <= 100; exponent++ {
		judge.FromFloat(t, math.Ldexp(1, exponent))
	}
}

// One weight is nearly the whole total, so its share is nearly all units.
func TestSharesAtTheEdgeOfOneLimb(t *testing.T) {
	for _, bits := range []int{63, 64} {
		for _, d := range around(twoTo(bits), 2) {
			for weight := range int64(50) {
				judge.Allocate(t, d, []dec128.Decimal{dec128.FromInt64(8 + weight), dec128.MustNew(1, 28)}, 2)
			}
		}
	}
}
