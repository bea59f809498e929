package exact

import (
	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
)

// A Sum is a total of decimals, or of products of two, at the largest of their scales. It is what every
// sum falls back to when a Number is too wide. The zero value is 0.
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
	// The term grows by one limb for every 19 zeros.
	zeros := s.scale - scale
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
	// Rounding drops at least 29 digits of a number above 2^192. If 19 go here, ten more will, so all
	// that counts of the 19 is whether they are zero. Making the last digit odd says that they are not.
	for s.units[3]|s.units[4]|s.units[5]|s.units[6] != 0 {
		exact := limbs.DivPow10(s.units[:], mul96.MaxPow64)
		s.units[0] |= branchless.OneIf(!exact)
		s.scale -= mul96.MaxPow64
	}
	return sign != 0, mul96.U192{Lo: s.units[0], Mid: s.units[1], Hi: s.units[2]}, s.scale
}
