package dec128

import (
	"fmt"
	"math"
	"math/bits"
	"strconv"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/input"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// floatPowers[k] is the float64 nearest to 10^k, and exact up to maxExactPower.
var floatPowers = [mul96.MaxPow192 + 1]float64{
	1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
	1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23, 1e24, 1e25, 1e26, 1e27, 1e28, 1e29,
	1e30, 1e31, 1e32, 1e33, 1e34, 1e35, 1e36, 1e37, 1e38, 1e39, 1e40, 1e41, 1e42, 1e43, 1e44,
	1e45, 1e46, 1e47, 1e48, 1e49, 1e50, 1e51, 1e52, 1e53, 1e54, 1e55, 1e56, 1e57,
}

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
	return fromFloat(f, 64)
}

// FromFloat32 is like [FromFloat64], with the shortest text for a float32.
func FromFloat32(f float32) (Decimal, error) { return fromFloat(float64(f), 32) }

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
	d, err := Parse(input.Borrow(strconv.AppendFloat(buf[:0], f, layout, -1, bitSize)))
	if err != nil { // it would quote text that the caller never saw
		return Decimal{}, fmt.Errorf("converting the float%d %s: %w", bitSize, strconv.FormatFloat(f, 'g', -1, bitSize), ErrOverflow)
	}
	return d, nil
}

// Float64 returns the float64 nearest to d, and of two the even one.
func (d Decimal) Float64() float64 {
	var f float64
	if scale := d.Scale(); d.lo>>53|d.Coefficient().Hi == 0 && scale <= maxExactPower {
		f = float64(int64(d.lo)) / floatPowers[scale] // the fast path: both floats are exact, so this rounds once
	} else {
		m, unit := d.binary()
		f = float64(m) * unit
	}
	return math.Float64frombits(math.Float64bits(f) | uint64(d.sign()))
}

// Float32 returns the float32 nearest to d, and of two the even one.
func (d Decimal) Float32() float32 {
	m, unit := d.binary()
	m = m>>11 | int64(branchless.OneIf(m&(1<<11-1) != 0)) // so that float64(m) is exact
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
	inexact := branchless.OneIf(r.Lo|r.Hi|q.Lo&uint64(excess) != 0)
	return int64(q.Lo>>excess | inexact), math.Float64frombits(uint64(1023+excess-shift) << 52)
}
