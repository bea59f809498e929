package limbs

import (
	"math/bits"

	"lukechampine.com/uint128"
)

// The functions here are the fast paths of Add, for a term of a fixed length. They take it as pairs of limbs, the
// lowest first, and have no loop, so that its carries stay in the processor's flag. Each adds the unsigned term to z
// for a mask of 0, and subtracts it for a mask of all ones.

// Add4 adds a term of four limbs.
func Add4(z []uint64, a, b uint128.Uint128, mask uint64) {
	_ = z[3]
	t0, t1, t2, t3 := a.Lo^mask, a.Hi^mask, b.Lo^mask, b.Hi^mask
	var carry uint64
	z[0], carry = bits.Add64(z[0], t0, mask&1)
	z[1], carry = bits.Add64(z[1], t1, carry)
	z[2], carry = bits.Add64(z[2], t2, carry)
	z[3], carry = bits.Add64(z[3], t3, carry)
	if change := carry + mask; change != 0 {
		AddCarry(z[4:], change)
	}
}

// Add6 adds a term of six limbs.
func Add6(z []uint64, a, b, c uint128.Uint128, mask uint64) {
	_ = z[5]
	t0, t1, t2, t3, t4, t5 := a.Lo^mask, a.Hi^mask, b.Lo^mask, b.Hi^mask, c.Lo^mask, c.Hi^mask
	var carry uint64
	z[0], carry = bits.Add64(z[0], t0, mask&1)
	z[1], carry = bits.Add64(z[1], t1, carry)
	z[2], carry = bits.Add64(z[2], t2, carry)
	z[3], carry = bits.Add64(z[3], t3, carry)
	z[4], carry = bits.Add64(z[4], t4, carry)
	z[5], carry = bits.Add64(z[5], t5, carry)
	if change := carry + mask; change != 0 {
		AddCarry(z[6:], change)
	}
}

// Add8 adds a term of eight limbs.
func Add8(z []uint64, a, b, c, d uint128.Uint128, mask uint64) {
	_ = z[7]
	t0, t1, t2, t3, t4, t5, t6, t7 := a.Lo^mask, a.Hi^mask, b.Lo^mask, b.Hi^mask, c.Lo^mask, c.Hi^mask, d.Lo^mask, d.Hi^mask
	var carry uint64
	z[0], carry = bits.Add64(z[0], t0, mask&1)
	z[1], carry = bits.Add64(z[1], t1, carry)
	z[2], carry = bits.Add64(z[2], t2, carry)
	z[3], carry = bits.Add64(z[3], t3, carry)
	z[4], carry = bits.Add64(z[4], t4, carry)
	z[5], carry = bits.Add64(z[5], t5, carry)
	z[6], carry = bits.Add64(z[6], t6, carry)
	z[7], carry = bits.Add64(z[7], t7, carry)
	if change := carry + mask; change != 0 {
		AddCarry(z[8:], change)
	}
}
