package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
)

// A total is an exact sum that can outgrow 192 bits: a two's complement integer
// of 320 bits, low limb first. Its terms stay below 2^286.
type total [5]uint64

// add adds ±x × 10^k.
func (t *total) add(s sign, x mul96.U192, k int) {
	term := total{x.Lo, x.Mid, x.Hi}
	for ; k > 0; k -= mul96.MaxPow64 {
		term.multiply(mul96.Pow10(min(k, mul96.MaxPow64)).Lo)
	}
	mask := s.mask()
	carry := mask & 1
	for i := range t {
		t[i], carry = bits.Add64(t[i], term[i]^mask, carry)
	}
}

func (t *total) multiply(m uint64) {
	var above uint64
	for i := range t {
		hi, lo := bits.Mul64(t[i], m)
		lo, carry := bits.Add64(lo, above, 0)
		t[i], above = lo, hi+carry
	}
}

func (t *total) sign() sign { return sign(t[4] & signBit) }

// narrow returns t × 10^-from as ±x × 10^-scale, which rounds as that does. A negative scale
// means that it is out of range.
func (t total) narrow(from int) (s sign, x mul96.U192, scale int) {
	s, scale = t.sign(), from
	if s != 0 {
		borrow := uint64(0)
		for i := range t {
			t[i], borrow = bits.Sub64(0, t[i], borrow)
		}
	}
	// Of a total over 192 bits, at least 29 digits must go. Taking 19 at a time
	// leaves ten more to be dropped, so the last digit can carry the news that
	// the 19 were not all zero.
	for ; t[3]|t[4] != 0; scale -= mul96.MaxPow64 {
		var r uint64
		for i := len(t) - 1; i >= 0; i-- {
			t[i], r = div96.TenTo(mul96.MaxPow64).Step(r, t[i])
		}
		t[0] |= branchless.OneIf(r != 0)
	}
	return s, mul96.U192{Lo: t[0], Mid: t[1], Hi: t[2]}, scale
}

// round makes t × 10^-from fit, as the operators do.
func (t total) round(from int) (Decimal, error) {
	s, x, scale := t.narrow(from)
	if scale < 0 {
		return Decimal{}, ErrOverflow
	}
	return roundResult(s, x, scale, nil)
}
