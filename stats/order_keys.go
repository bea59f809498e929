package stats

import (
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A key is an integer that orders as its value does, so that finding the middle of a column takes no branch for
// each comparison. It is the value in decimal floating point. The low 100 bits are the coefficient, padded to
// 29 digits. The bits above are the exponent: how many digits the value would have at 28 places. That whole
// number is added to 2^127 for a positive value, and subtracted from it for a negative one.
const (
	keyDigits     = 29
	exponentShift = 100 - 64 // 10^29 is below 2^100
)

// keysOnStack is the length up to which ranking a column allocates nothing.
const keysOnStack = 32

func appendKeys(keys []uint128.Uint128, xs []dec128.Decimal) []uint128.Uint128 {
	keys = slices.Grow(keys, len(xs))
	for _, x := range xs {
		keys = append(keys, keyOf(x))
	}
	return keys
}

func keyOf(d dec128.Decimal) uint128.Uint128 {
	digits := d.Digits()
	size := mul96.Pad(d.Coefficient(), keyDigits-digits)
	exponent := uint64(digits+dec128.MaxScale-d.Scale()) * mul96.OneIf(!d.IsZero())
	size.Mid |= exponent << exponentShift
	return mul96.U192{Mid: 1 << 63}.AddSigned(size, uint64(int64(d.Sign())>>1)).Low128()
}

// valueOf returns the value of a key, without trailing zeros.
func valueOf(key uint128.Uint128) dec128.Decimal {
	negative := key.Hi>>63 == 0
	size := mul96.U192{}.AddSigned(mul96.U192{Lo: key.Lo, Mid: key.Hi ^ 1<<63}, -mul96.OneIf(negative))
	scale := keyDigits + dec128.MaxScale - int(size.Mid>>exponentShift)
	coefficient, zeros := div96.StripZeros(uint128.New(size.Lo, size.Mid&(1<<exponentShift-1)), min(scale, keyDigits-1))
	d, _ := dec128.FromParts(negative, coefficient, min(scale-zeros, dec128.MaxScale)) // only a zero has more places
	return d.Normalize()
}
