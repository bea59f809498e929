package dec128

import (
	"fmt"
	"math"
	"math/bits"
	"strconv"

	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// maxExactPower is the largest k for which a float64 holds 10^k exactly.
const maxExactPower = 22

// FromFloat64 returns what [Parse] gives for the shortest text that reads back
// as f, so 0.1 becomes 0.1, and digits beyond 28 places are rounded. It returns
// [ErrInvalid] for NaN, and [ErrOverflow] for an infinity or a number too large.
func FromFloat64(f float64) (Decimal, error) {
	// The fast path tries the nearest number of six places, which has at most 15 digits. No two such numbers
	// share a float64. So if it converts back to f, it is the shortest text once its zeros are stripped.
	// The inner conversion keeps a processor from fusing the multiplication with the addition.
	if size := math.Abs(f); size < 1e9 {
		if c := int64(float64(size*1e6) + 0.5); float64(c)/1e6 == size {
			digits, scale := div96.StripIfExact(uint64(c), 6, 3) // steps of 3, 2 and 1 strip up to six zeros
			digits, scale = div96.StripIfExact(digits, scale, 2)
			digits, scale = div96.StripIfExact(digits, scale, 1)
			return pack(signOf(f < 0), uint128.From64(digits), scale), nil
		}
	}
	floatBits := math.Float64bits(f)
	if d, ok := shortest(sign(floatBits&signBit), floatBits&(1<<52-1)|1<<52, 1075-int(floatBits<<1>>53)); ok {
		return d, nil
	}
	return fromFloat(f, 64)
}

// FromFloat32 is like [FromFloat64], with the shortest text for a float32.
func FromFloat32(f float32) (Decimal, error) {
	floatBits := math.Float32bits(f)
	if d, ok := shortest(signOf(f < 0), uint64(floatBits&(1<<23-1)|1<<23), 150-int(floatBits<<1>>24)); ok {
		return d, nil
	}
	return fromFloat(float64(f), 32)
}

// shortest is the fast path for a float ±m × 2^-e that comes from a computation, and has all its digits. It takes an e
// from 1 to 89, which for a float64 is a size from 7e-12 to 4e15. It leaves out a tie, and a power of two, whose
// neighbours are at different distances.
//
// At the scale k where floats are 1 to 10 units apart, this one is m × 5^k / 2^(e-k) units. The numbers that read
// back as it are those between the ends (m ± 1/2) × 5^k / 2^(e-k), which are never whole. If a multiple of ten is
// among them, it is the only one, and the shortest. If not, the nearest integer is.
func shortest(s sign, m uint64, e int) (Decimal, bool) {
	if e < 1 || e > 89 || m&(m-1) == 0 {
		return Decimal{}, false
	}
	k := mul96.Log10Pow2(e) + 1 // at most 27, so 5^k is one limb
	fives := mul96.Pow10(k).Lo>>(k&63) | mul96.Pow10(k).Mid<<(-k&63)
	// Doubling m keeps the ends whole, and the shift moves the point to between the two limbs.
	shift := (64 - (e - k + 1)) & 63
	hi, lo := bits.Mul64(2*m, fives)
	units, fraction := hi<<shift|lo>>(-shift&63), lo<<shift
	halfGap, halfGapFraction := fives>>(-shift&63), fives<<shift
	_, carry := bits.Add64(fraction, halfGapFraction, 0)
	_, borrow := bits.Sub64(fraction, halfGapFraction, 0)
	digits, scale := units+fit.HalfEven.Increment(0, fraction>>1, 1<<63), k
	if tens := (units + halfGap + carry) / 10; tens*10 > units-halfGap-borrow {
		digits, scale = tens, k-1
	}
	d := packNonzero(s, uint128.From64(digits), scale)
	if div96.EndsInZeros(digits, 1) {
		d = d.Normalize()
	}
	return d, fraction != 1<<63
}

// fromFloat has strconv write the shortest text, and parses that.
func fromFloat(f float64, bitSize int) (Decimal, error) {
	switch {
	case math.IsNaN(f):
		return Decimal{}, errNaN
	case math.IsInf(f, 0):
		return Decimal{}, errInf
	}
	var buf [32]byte
	layout := byte('e')
	if size := math.Abs(f); 1e-9 < size && size < 1e21 {
		layout = 'f' // text without an exponent takes the fast path of parse
	}
	d, err := Parse(codec.Borrow(strconv.AppendFloat(buf[:0], f, layout, -1, bitSize)))
	if err != nil { // it would quote text that the caller never saw
		return Decimal{}, fmt.Errorf("converting the float%d %s: %w", bitSize, strconv.FormatFloat(f, 'g', -1, bitSize), ErrOverflow)
	}
	return d, nil
}

// Float64 returns the float64 nearest to d, and of two the even one.
func (d Decimal) Float64() float64 {
	var f float64
	if scale := d.Scale(); d.lo>>53|d.Coefficient().Hi == 0 && scale <= maxExactPower {
		f = float64(int64(d.lo)) / mul96.FloatPow10(scale) // the fast path: both floats are exact, so this rounds once
	} else {
		m, unit := d.binary()
		f = float64(m) * unit
	}
	return math.Float64frombits(math.Float64bits(f) | uint64(d.sign()))
}

// Float32 returns the float32 nearest to d, and of two the even one.
func (d Decimal) Float32() float32 {
	m, unit := d.binary()
	m = m>>11 | int64(mul96.OneIf(m&(1<<11-1) != 0)) // so that float64(m) is exact
	return float32(float64(m) * (unit * (1 << 11)) * float64(d.Sign()))
}

// binary returns |d| as m × unit, where m has 63 bits and unit is a power of two. The last bit
// of m is set if any later bit would be. So m is on the same side of every tie as |d|, and rounds as it does.
func (d Decimal) binary() (m int64, unit float64) {
	c, divisor := d.Coefficient(), mul96.Pow10(d.Scale())
	shift := 63 + divisor.Len() - mul96.Len128(c) // gives a quotient of 63 or 64 bits
	x := mul96.Widen(c).Lsh(uint(max(shift, 0)))
	q, r := div96.Div(x, divisor.Lsh(uint(max(-shift, 0))).Low128())
	excess := bits.Len64(q.Lo >> 63)
	inexact := mul96.OneIf(r.Lo|r.Hi|q.Lo&uint64(excess) != 0)
	return int64(q.Lo>>excess | inexact), math.Float64frombits(uint64(1023+excess-shift) << 52)
}
