package stats

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// This file adds the powers of a value to an Accumulator. It has a path for each width of the value at the tally's
// scale: half a limb for amounts, two limbs for values of 28 digits, and slices for all the rest.

// update adds or takes away a value whose scale is at most the tally's.
func (a *Accumulator) update(x dec128.Decimal, remove bool) {
	a.counts[x.Scale()] += a.tally.count(x.Scale(), remove)
	if size, ok := halfLimb(x, a.tally.maxScale); ok { // the fast path for amounts
		if remove {
			a.exchange(size, 0)
		} else {
			a.exchange(0, size)
		}
		return
	}
	a.updateSums(x, remove)
}

// updateSums is update for any value, but leaves the counts to the caller.
func (a *Accumulator) updateSums(x dec128.Decimal, remove bool) {
	negative := remove != x.IsNegative()
	if size, ok := twoLimbs(x, a.tally.maxScale); ok { // the fast path for values of 28 digits
		a.addPowers(size, maskOf(negative), maskOf(remove))
		return
	}
	first := magnitude(new([3]uint64), x, a.tally.maxScale)
	square := limbs.Mul(make([]uint64, 6), first, first)
	limbs.Add(a.sum[:], first, negative)
	limbs.Add(a.squares[:], square, remove)
	limbs.Add(a.cubes[:], limbs.Mul(make([]uint64, 9), square, first), negative)
	limbs.Add(a.fourths[:], limbs.Mul(make([]uint64, 12), square, square), remove)
}

// exchange takes one value out of the sums and puts another in. Both are below 2^31 in size,
// so the change in each sum fits in two limbs with its sign.
func (a *Accumulator) exchange(out, in int64) {
	outSquare, inSquare := out*out, in*in
	toSum := addTwoLimbs((*[2]uint64)(a.sum[:]), widen(in-out))
	toSquares := addTwoLimbs((*[2]uint64)(a.squares[:]), widen(inSquare-outSquare))
	toCubes := addTwoLimbs((*[2]uint64)(a.cubes[:]), times(inSquare, in).SubWrap(times(outSquare, out)))
	toFourths := addTwoLimbs((*[2]uint64)(a.fourths[:]), times(inSquare+outSquare, inSquare-outSquare))
	if toSum|toSquares|toCubes|toFourths != 0 {
		limbs.AddCarry(a.sum[2:], toSum)
		limbs.AddCarry(a.squares[2:], toSquares)
		limbs.AddCarry(a.cubes[2:], toCubes)
		limbs.AddCarry(a.fourths[2:], toFourths)
	}
}

// addPowers adds the powers of x to the sums. The masks are all ones to subtract the odd and the even ones.
// Each power is the one before times x, and so has one more pair of limbs.
func (a *Accumulator) addPowers(x uint128.Uint128, odd, even uint64) {
	limbs.Add2(a.sum[:], x, odd)

	square1, square0 := mul96.MulAdd128(x, x, uint128.Zero)
	limbs.Add4(a.squares[:], square0, square1, even)

	above, cube0 := mul96.MulAdd128(square0, x, uint128.Zero)
	cube2, cube1 := mul96.MulAdd128(square1, x, above)
	limbs.Add6(a.cubes[:], cube0, cube1, cube2, odd)

	above, fourth0 := mul96.MulAdd128(cube0, x, uint128.Zero)
	above, fourth1 := mul96.MulAdd128(cube1, x, above)
	fourth3, fourth2 := mul96.MulAdd128(cube2, x, above)
	limbs.Add8(a.fourths[:], fourth0, fourth1, fourth2, fourth3, even)
}
