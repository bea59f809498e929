package dec128

import (
	"fmt"
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/packed"
	"lukechampine.com/uint128"
)

// The other files of this package use these words, each in this one sense.
//
//	coefficient  The digits of a number as an integer, without sign or point: 1990 for -19.90.
//	scale        How many of those digits are after the point. They are the number's places.
//	fit          To have a coefficient below 2^96, and a scale from 0 to 28.
//	limb         64 bits of an integer. Most amounts of money have a coefficient of one limb.
//	pad          To append zeros to the coefficient, and raise the scale by as many: 1.5 to 1.500.
//	align        To pad the one of two numbers that has the smaller scale, until the scales are equal.
//	drop         To take digits off the end of the coefficient, and lower the scale by as many.
//	strip        To drop trailing zeros, and nothing else: 1.500 to 1.5.
//	tail         How the dropped digits compare with half of the last place that is kept.
//	rule         A rounding mode for a number without its sign. Toward -∞ is "up" for a negative one.
//	bias         What is added to a number so that cutting off its fraction rounds it: a half, to the nearest.
//	full         Of a coefficient: so large that one more digit would not fit. Most quotients are.
//	fast path    Code for a common case, which gives what the general code beside it would.
//
// Every operation works in three steps. It unpacks its operands, computes an exact integer of up to
// 192 bits, and rounds that once so that it fits. These are the calls that it mostly makes for that:
//
//	mul96.MulWrap(a, m), AddWrap(a, b)  a × m and a + b, in two limbs
//	mul96.Pad(a, k)                     a × 10^k, in three limbs
//	div96.Step(hi, lo, d)               the quotient and remainder of two limbs by one, for hi < d
//	div96.TenTo(k)                      10^k as a divisor of one limb
//	rule.Increment(q, r, d)             1 if q + r/d rounds up, and else 0
//	mode.bias(s, d)                     the same decision as a bias, for the fast paths that need no remainder
//	div96.Estimate                      a quotient from a reciprocal, which knows when it is in doubt
//	fit.Round                           drops digits until any wide integer fits, and rounds
//
// inline.go explains the function literals around the fast paths.
//
// The tables are in tables_generated.go. An index such as table[k&31] is in range already. The mask spares the check
// of its bounds.

// A Decimal is a number ±c × 10^-s, with a coefficient c below 2^96 and a scale
// s from 0 to [MaxScale]. The zero value is 0.
//
// A Decimal is 16 bytes without pointers: pass and store it by value. The
// operator == tells 1.0 from 1.00, and [Decimal.Equal] does not.
type Decimal struct {
	guard `yaml:"-"`

	// lo is the low limb of the coefficient. hi has its high bits, the sign and the scale, as packed.Value lays them out.
	lo, hi uint64
}

const (
	signBit   = packed.SignBit
	highShift = packed.HighShift
	highMask  = packed.HighMask
	scaleMask = packed.ScaleMask
)

// MaxScale is the most digits that a Decimal has after its point.
const MaxScale = 28

// maxDigits is the most digits in a coefficient.
const maxDigits = 29

// Common values. Do not assign to them.
var (
	Zero     = Decimal{}                                      // 0
	One      = Decimal{lo: 1, hi: 0}                          // 1
	MinusOne = Decimal{lo: 1, hi: signBit}                    // -1
	MaxValue = Decimal{lo: 1<<64 - 1, hi: highMask}           // 79228162514264337593543950335
	MinValue = Decimal{lo: 1<<64 - 1, hi: highMask | signBit} // -79228162514264337593543950335
)

// A sign is 0 or signBit, so that signs multiply by ^.
type sign uint64

func signOf(negative bool) sign { return sign(mul96.OneIf(negative) << 63) }

// mask returns all ones for minus and 0 for plus. With it, (x^mask)-mask gives x that sign without a
// branch, which a processor would often mispredict. It reads only the top bit, so s may be a whole hi word.
func (s sign) mask() uint64 { return uint64(int64(s) >> 63) }

// times returns n with that sign. It too reads only the top bit.
func (s sign) times(n uint64) int64 { return int64(n) * (int64(s)>>63 | 1) }

func (d Decimal) sign() sign { return sign(d.hi & signBit) }

// signOfProduct returns the sign of d × e, and of d / e.
func signOfProduct(d, e Decimal) sign { return sign((d.hi ^ e.hi) & signBit) }

// flipSign returns -d, for an operand of a sum. Unlike Neg it can make a negative zero, which does no harm there.
func (d Decimal) flipSign() Decimal { return Decimal{lo: d.lo, hi: d.hi ^ signBit} }

func (d Decimal) isOneLimb() bool { return d.hi&highMask == 0 }

// isOneLimbUpToScale reports whether d has a coefficient of one limb, and at most that scale.
func (d Decimal) isOneLimbUpToScale(scale uint64) bool { return d.hi<<1 <= scale<<1 }

// padInOneLimb returns the coefficient of d with that many zeros behind it. It reports false if
// zeros is negative, or the result reaches 2^63.
func (d Decimal) padInOneLimb(zeros int) (uint64, bool) {
	hi, lo := bits.Mul64(d.lo, mul96.Pow10(zeros).Lo)
	return lo, uint(zeros) <= mul96.MaxPow64 && d.hi&highMask|hi|lo>>63 == 0
}

// pack returns a Decimal from parts that fit. A zero keeps its scale, and loses its sign.
func pack(s sign, c uint128.Uint128, scale int) Decimal {
	if c.Lo|c.Hi == 0 {
		s = 0
	}
	return packNonzero(s, c, scale)
}

// packResult returns the result of an operator from parts that fit. A zero has scale 0.
func packResult(s sign, c uint128.Uint128, scale int) Decimal {
	if c.Lo|c.Hi == 0 {
		return Decimal{}
	}
	return packNonzero(s, c, scale)
}

// packNonzero returns a Decimal from parts that fit, and that are not a zero with a minus sign.
func packNonzero(s sign, c uint128.Uint128, scale int) Decimal {
	return Decimal{lo: c.Lo, hi: uint64(s) | c.Hi<<highShift | uint64(scale)}
}

// packLimb is pack for a coefficient of at most 2^63, whose negation has the top bit unless it is 0. It reads only the
// top bit of s.
func packLimb(s sign, c uint64, scale int) Decimal {
	return Decimal{lo: c, hi: uint64(s)&-c&signBit | uint64(scale)}
}

func validScale(scale int) bool { return uint(scale) <= MaxScale }

// New returns coefficient × 10^-scale: New(1999, 2) is 19.99. It returns
// [ErrInvalid] for a scale outside 0..[MaxScale].
func New(coefficient int64, scale int) (Decimal, error) {
	if !validScale(scale) {
		return Decimal{}, errScale
	}
	d := FromInt64(coefficient)
	d.hi |= uint64(scale)
	return d, nil
}

// MustNew is like [New], but panics where New returns an error.
func MustNew(coefficient int64, scale int) Decimal { return must(New(coefficient, scale)) }

// FromInt64 returns n at scale 0.
func FromInt64(n int64) Decimal {
	mask := uint64(n >> 63)
	return Decimal{lo: (uint64(n) ^ mask) - mask, hi: mask & signBit}
}

// FromUint64 returns n at scale 0.
func FromUint64(n uint64) Decimal { return Decimal{lo: n} }

// FromParts returns ±coefficient × 10^-scale. It returns [ErrInvalid] for a
// scale outside 0..[MaxScale], and [ErrOverflow] for a coefficient of 2^96 or
// more.
func FromParts(negative bool, coefficient uint128.Uint128, scale int) (Decimal, error) {
	if !validScale(scale) {
		return Decimal{}, errScale
	}
	if coefficient.Hi>>32 != 0 { // mul96.Fits96, spelled out so that this inlines
		return Decimal{}, ErrOverflow
	}
	return pack(signOf(negative), coefficient, scale), nil
}

// FromBits is the inverse of [Decimal.Bits]. It returns [ErrInvalid] if the
// flags hold anything but a sign and a scale of at most [MaxScale].
func FromBits(bits [4]uint32) (Decimal, error) {
	return fromWords(uint64(bits[1])<<32|uint64(bits[0]), bits[2], bits[3])
}

func fromWords(lo uint64, hi, flags uint32) (Decimal, error) {
	scale := int(flags >> 16 & 0x7fff)
	if flags&0xffff != 0 || !validScale(scale) {
		return Decimal{}, fmt.Errorf("%w: flags %#08x are not a sign and a scale in 0..28", ErrInvalid, flags)
	}
	return pack(signOf(flags>>31 != 0), uint128.New(lo, uint64(hi)), scale), nil
}

// Bits returns the words of .NET's decimal.GetBits: the low, middle and high 32
// bits of the coefficient, and then flags, with the scale in bits 16 to 23 and
// the sign in bit 31.
func (d Decimal) Bits() [4]uint32 {
	flags := uint32(d.sign()>>32) | uint32(d.Scale())<<16
	return [4]uint32{uint32(d.lo), uint32(d.lo >> 32), uint32(d.Coefficient().Hi), flags}
}

// Coefficient returns the digits of d without sign or point: 1999 for -19.99.
func (d Decimal) Coefficient() uint128.Uint128 {
	return uint128.Uint128{Lo: d.lo, Hi: uint64(uint32(d.hi >> highShift))}
}

// Scale returns the number of digits after the point: 2 for 19.90.
func (d Decimal) Scale() int { return int(uint8(d.hi)) }

// Digits returns the number of digits in the coefficient: 4 for 19.90, 1 for
// 0.005, and 1 for zero.
func (d Decimal) Digits() int {
	if d.isOneLimb() {
		return mul96.Digits64(d.lo | 1) // 0 becomes 1, and nothing else reaches a power of ten
	}
	return mul96.Digits128(d.Coefficient())
}

// IsZero reports whether d is zero, at any scale.
func (d Decimal) IsZero() bool { return d.lo|d.hi&highMask == 0 }

// IsNegative reports whether d is below zero.
func (d Decimal) IsNegative() bool { return int64(d.hi) < 0 }

// IsPositive reports whether d is above zero.
func (d Decimal) IsPositive() bool { return (d.lo|d.hi&highMask)&^sign(d.hi).mask() != 0 }

// Sign returns -1, 0 or 1 as d is negative, zero or positive.
func (d Decimal) Sign() int {
	if d.lo == 0 && d.isOneLimb() { // unlike IsZero this may branch, as the caller is about to
		return 0
	}
	return int(int64(d.hi)>>63) | 1
}

// Neg returns -d, at the same scale.
func (d Decimal) Neg() Decimal { return Decimal{lo: d.lo, hi: d.hi ^ uint64(signOf(!d.IsZero()))} }

// Abs returns the absolute value of d, at the same scale.
func (d Decimal) Abs() Decimal { return Decimal{lo: d.lo, hi: d.hi &^ signBit} }
