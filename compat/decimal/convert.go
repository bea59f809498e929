package decimal

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
)

// New returns value × 10^exp.
func New(value int64, exp int32) Decimal {
	if x, err := dec128.New(value, int(-exp)); err == nil {
		return FromDec128(x)
	}
	return fromParts(value < 0, dec128.FromInt64(value).Coefficient(), exp)
}

// NewFromInt returns value with the exponent 0.
func NewFromInt(value int64) Decimal { return FromDec128(dec128.FromInt64(value)) }

// NewFromInt32 returns value with the exponent 0.
func NewFromInt32(value int32) Decimal { return NewFromInt(int64(value)) }

// NewFromUint64 returns value with the exponent 0.
func NewFromUint64(value uint64) Decimal { return FromDec128(dec128.FromUint64(value)) }

// NewFromBigRat returns value at that many places, with ties away from zero.
func NewFromBigRat(value *big.Rat, precision int32) Decimal {
	return NewFromBigInt(value.Num(), 0).DivRound(NewFromBigInt(value.Denom(), 0), precision)
}

// Copy returns d. A copy of the zero value is a zero that has been set.
func (d Decimal) Copy() Decimal {
	if d.form == nil {
		return NewFromInt(0)
	}
	return d
}

// Coefficient returns the signed digits of d: -150 for -1.50.
func (d Decimal) Coefficient() *big.Int {
	if d.isSmall() {
		return d.coefficient(&newWide(wordsIn128).coefficient)
	}
	return clone(&d.form.coefficient)
}

func clone(x *big.Int) *big.Int { return newWide(len(x.Bits())).coefficient.Set(x) }

// CoefficientInt64 returns the coefficient. Beyond the range of an int64 it wraps around, as shopspring's does.
func (d Decimal) CoefficientInt64() int64 {
	if d.isSmall() {
		return int64(d.magnitude().Lo) * int64(d.small.Sign())
	}
	return d.form.coefficient.Int64()
}

// NumDigits returns the number of digits in the coefficient.
func (d Decimal) NumDigits() int {
	if zeros := d.zeros(); zeros != wide {
		return max(d.small.Digits()-zeros, 1)
	}
	// The coefficient has n or n+1 digits. Its bit length finds such an n, and a comparison with 10^n decides.
	x := &d.form.coefficient
	n := max(int(float64(x.BitLen())*(math.Ln2/math.Ln10)), 1)
	if n >= len(powersOfTen) { // that power takes long to compute, and is needed only if x is close to it
		logarithm := log2(x) * (math.Ln2 / math.Ln10)
		if n = int(math.Round(logarithm)); math.Abs(logarithm-float64(n)) > 1e-4 {
			return int(logarithm) + 1
		}
	}
	if x.CmpAbs(pow10(int64(n))) < 0 {
		return n
	}
	return n + 1
}

// log2 returns about the logarithm of |x|, from its first two words, for an x that is not 0.
func log2(x *big.Int) float64 {
	words := x.Bits()
	last := len(words) - 1
	leading := float64(words[last])
	if last > 0 {
		leading += float64(words[last-1]) / (1 << bits.UintSize)
	}
	return math.Log(leading)*math.Log2E + float64(last)*bits.UintSize
}

// wholeDigits returns the n for which |d| is below 10^n and, unless it is zero, at least 10^(n-1).
func (d Decimal) wholeDigits() int64 { return int64(d.NumDigits()) + d.exponent() }

// IntPart returns d cut toward zero. Beyond the range of an int64 it wraps around, as shopspring's does.
func (d Decimal) IntPart() int64 {
	if d.isSmall() {
		return int64(d.small.Trunc().Coefficient().Lo) * int64(d.small.Sign())
	}
	s := newScratch()
	defer s.free()
	return s.shifted(&d.form.coefficient, d.exponent(), dec128.ToZero).Int64()
}

// BigInt returns d cut toward zero.
func (d Decimal) BigInt() *big.Int {
	if d.isSmall() {
		return FromDec128(d.small.Trunc()).Coefficient()
	}
	s := newScratch()
	defer s.free()
	return clone(s.shifted(&d.form.coefficient, d.exponent(), dec128.ToZero))
}

// Rat returns the exact value of d.
func (d Decimal) Rat() *big.Rat {
	switch {
	case d.isSmall():
		return d.small.Rat()
	case d.Exponent() >= 0:
		return new(big.Rat).SetInt(d.BigInt())
	}
	return new(big.Rat).SetFrac(&d.form.coefficient, pow10(-d.exponent()))
}
