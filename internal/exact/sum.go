package exact

import (
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A Sum is a total of decimals, or of products of two, at the largest of their scales. It is what every
// sum falls back to when a Dec176 is too wide. The zero value is 0.
type Sum struct {
	// A product is below 2^192, and padded to 56 places below 2^379. So 2^62 of them and a sign take 442 bits.
	units [7]uint64
	scale int
}

// Add adds ±x × 10^-scale, for a scale from 0 to 56.
func (s *Sum) Add(negative bool, x mul96.U192, scale int) {
	if scale > s.scale {
		limbs.MulPow10(s.units[:], scale-s.scale)
		s.scale = scale
	}
	zeros := s.scale - scale
	if zeros <= mul96.MaxPow64 { // the fast path, for a term of four limbs
		factor := uint128.From64(mul96.Pow10(zeros).Lo)
		above, low := mul96.MulAdd128(x.Low128(), factor, uint128.Zero)
		limbs.Add4(s.units[:], low, mul96.AddWrap(mul96.MulWrap(factor, x.Hi), above.Lo), -mul96.OneIf(negative))
		return
	}
	// The term grows by one limb for every 19 zeros.
	term := []uint64{x.Lo, x.Mid, x.Hi, 0, 0, 0}[:4]
	for ; zeros > mul96.MaxPow64; zeros -= mul96.MaxPow64 {
		limbs.MulLimb(term, 1e19)
		term = term[:len(term)+1]
	}
	limbs.MulLimb(term, mul96.Pow10(zeros).Lo)
	limbs.Add(s.units[:], term, negative)
}

// Units returns the sum as an integer of package limbs, in units of 10^-scale.
func (s *Sum) Units() (units []uint64, scale int) { return s.units[:], s.scale }

// ForRounding returns ±x × 10^-scale, which fits in 192 bits and rounds to a Decimal as the sum does. If
// the scale is negative, the sum is too large for one.
func (s Sum) ForRounding() (negative bool, x mul96.U192, scale int) {
	sign := limbs.SignMask(s.units[:])
	limbs.NegateIf(s.units[:], sign)
	x, dropped := limbs.Shorten(s.units[:])
	return sign != 0, x, s.scale - dropped
}
