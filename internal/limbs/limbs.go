// Package limbs computes with integers that are too wide for package mul96, without allocating. It also selects
// the k-th least of many that have two limbs.
//
// An integer is a slice of 64-bit limbs, the lowest first, in two's complement. Its owner picks a
// length that holds every result: the functions here work in place, and wrap around.
package limbs

import (
	"encoding/binary"
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
)

// SignMask returns all ones for a negative x, and else 0.
func SignMask(x []uint64) uint64 { return uint64(int64(x[len(x)-1]) >> 63) }

// Trim returns x without the high limbs that only repeat its sign.
func Trim(x []uint64) []uint64 {
	sign := SignMask(x)
	for len(x) > 1 && x[len(x)-1] == sign && SignMask(x[:len(x)-1]) == sign {
		x = x[:len(x)-1]
	}
	return x
}

// NegateIf negates z for a mask of all ones, and leaves it for a mask of 0.
func NegateIf(z []uint64, mask uint64) {
	carry := mask & 1
	for i := range z {
		z[i], carry = bits.Add64(z[i]^mask, 0, carry)
	}
}

// Add adds term to z, or subtracts it. A term with fewer limbs than z is read as unsigned.
func Add(z, term []uint64, subtract bool) {
	mask := -mul96.OneIf(subtract)
	carry := mask & 1
	for i, limb := range term {
		z[i], carry = bits.Add64(z[i], limb^mask, carry)
	}
	if change := carry + mask; change != 0 {
		AddCarry(z[len(term):], change)
	}
}

// AddCarry adds a change of 1, 0 or -1 to z.
func AddCarry(z []uint64, change uint64) {
	extension := uint64(int64(change) >> 63)
	var carry uint64
	for i := range z {
		z[i], carry = bits.Add64(z[i], change, carry)
		change = extension
	}
}

// Mul writes the product of the unsigned a and b into z, which is zero, and returns the limbs that it took.
func Mul(z, a, b []uint64) []uint64 {
	for i, m := range b {
		var above uint64
		for j, limb := range a {
			hi, lo := bits.Mul64(limb, m)
			lo, carry1 := bits.Add64(lo, above, 0)
			lo, carry2 := bits.Add64(lo, z[i+j], 0)
			z[i+j], above = lo, hi+carry1+carry2
		}
		z[i+len(a)] = above
	}
	return z[:len(a)+len(b)]
}

// MulLimb multiplies z by m.
func MulLimb(z []uint64, m uint64) {
	var above uint64
	for i := range z {
		hi, lo := bits.Mul64(z[i], m)
		lo, carry := bits.Add64(lo, above, 0)
		z[i], above = lo, hi+carry
	}
}

// DivLimb divides the unsigned z by d, and returns the remainder.
func DivLimb(z []uint64, d uint64) (r uint64) {
	for i := len(z) - 1; i >= 0; i-- {
		if r|z[i] != 0 {
			z[i], r = div96.Step(r, z[i], d)
		}
	}
	return r
}

// MulPow10 multiplies z by 10^k. A k below 1 leaves z as it is.
func MulPow10(z []uint64, k int) {
	for ; k > 0; k -= mul96.MaxPow64 {
		MulLimb(z, mul96.Pow10(min(k, mul96.MaxPow64)).Lo)
	}
}

// DivPow10 divides z by 10^k, toward zero, and reports whether that was exact. A k below 1 leaves z as it is.
func DivPow10(z []uint64, k int) (exact bool) {
	sign := SignMask(z)
	NegateIf(z, sign)
	var remainders uint64
	for ; k > 0; k -= mul96.MaxPow64 {
		remainders |= DivLimb(z, mul96.Pow10(min(k, mul96.MaxPow64)).Lo)
	}
	NegateIf(z, sign)
	return remainders == 0
}

// Shorten drops digits from the unsigned z, which has three limbs or more, until it fits in 192 bits. What is left rounds
// to 96 bits or fewer as z does. It also returns how many digits went.
//
// Such rounding drops at least 29 digits of a number above 2^192. If 19 go here, ten more will, so all
// that counts of the 19 is whether they are zero. Making the last digit odd says that they are not.
func Shorten(z []uint64) (x mul96.U192, dropped int) {
	for len(z) > 3 {
		if z[len(z)-1] == 0 {
			z = z[:len(z)-1]
			continue
		}
		rest := DivLimb(z, 1e19)
		z[0] |= mul96.OneIf(rest != 0)
		dropped += mul96.MaxPow64
	}
	return mul96.U192{Lo: z[0], Mid: z[1], Hi: z[2]}, dropped
}

// SetBig sets z to x and returns z.
func SetBig(z *big.Int, x []uint64) *big.Int {
	sign := SignMask(x)
	x = Trim(x)
	b := make([]byte, 0, 128)
	for i := range x {
		b = binary.BigEndian.AppendUint64(b, x[len(x)-1-i]^sign)
	}
	z.SetBytes(b)
	if sign != 0 {
		z.Not(z)
	}
	return z
}

// FromBig sets z to |x|, which must fit.
func FromBig(z []uint64, x *big.Int) {
	clear(z)
	for i, word := range x.Bits() {
		z[i*bits.UintSize/64] |= uint64(word) << (i * bits.UintSize % 64)
	}
}
