package stats

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// This file adds the powers of a value to an Accumulator. It has a path for each width of the value at the tally's
// scale: half a limb for amounts, two limbs for values of 28 digits, and slices for all the rest.
//
// Each method takes the number of powers to sum. That is 1 or 2 for a window's Sums or Spread, and else allPowers.

const allPowers = 4

func (a *Accumulator) add(x dec128.Decimal, powers int) {
	if x.Scale() > a.tally.maxScale {
		a.sums().upTo(powers).setMaxScale(x.Scale())
	}
	a.update(x, false, powers)
}

// takeBack is Remove for a window, which knows that the value is there.
func (a *Accumulator) takeBack(x dec128.Decimal, powers int) {
	a.update(x, true, powers)
	if a.counts[a.tally.maxScale] == 0 {
		a.sums().upTo(powers).followCounts()
	}
}

// update adds or takes away a value whose scale is at most the tally's.
func (a *Accumulator) update(x dec128.Decimal, remove bool, powers int) {
	a.counts[x.Scale()] += a.tally.count(remove)
	switch size, isShort := halfLimb(x, a.tally.maxScale); {
	case !isShort:
		a.updateSums(x, remove, powers)
	case remove:
		a.exchangeShort(size, 0, powers)
	default:
		a.exchangeShort(0, size, powers)
	}
}

// updateSums is update for any value, but leaves the counts to the caller.
func (a *Accumulator) updateSums(x dec128.Decimal, remove bool, powers int) {
	size, negative := padded(x, a.tally.maxScale), remove != x.IsNegative()
	addThreeLimbs(&a.sum, mul96.U192{}.AddSigned(size, maskOf(negative)))
	if powers == 1 {
		return
	}
	if size.Hi == 0 { // the fast path for values of 28 digits
		a.addHigherPowers(size.Low128(), maskOf(negative), maskOf(remove), powers)
		return
	}
	first := []uint64{size.Lo, size.Mid, size.Hi}
	square := limbs.Mul(make([]uint64, 6), first, first)
	limbs.Add(a.squares[:], square, remove)
	if powers > 2 {
		limbs.Add(a.cubes[:], limbs.Mul(make([]uint64, 9), square, first), negative)
		limbs.Add(a.fourths[:], limbs.Mul(make([]uint64, 12), square, square), remove)
	}
}

// exchangeShort takes one value out of the sums and puts another in. Both are below 2^31 in size,
// so the change in each sum fits in two limbs with its sign. That in the cubes is (in² + in × out + out²) × (in - out),
// whose first factor is from 0 to 3 × 2^62.
func (a *Accumulator) exchangeShort(out, in int64, powers int) {
	outSquare, inSquare := out*out, in*in
	var toSquares, toCubes, toFourths uint64
	toSum := addTwoLimbs((*[2]uint64)(a.sum[:]), widen(in-out))
	if powers > 1 {
		toSquares = addTwoLimbs((*[2]uint64)(a.squares[:]), widen(inSquare-outSquare))
	}
	if powers > 2 {
		toCubes = addTwoLimbs((*[2]uint64)(a.cubes[:]), times(uint64(inSquare+outSquare)+uint64(in*out), in-out))
		toFourths = addTwoLimbs((*[2]uint64)(a.fourths[:]), times(uint64(inSquare+outSquare), inSquare-outSquare))
	}
	if toSum|toSquares|toCubes|toFourths != 0 {
		limbs.AddCarry(a.sum[2:], toSum)
		limbs.AddCarry(a.squares[2:], toSquares)
		limbs.AddCarry(a.cubes[2:], toCubes)
		limbs.AddCarry(a.fourths[2:], toFourths)
	}
}

// addHigherPowers adds the powers of x from the second on. The masks are all ones to subtract the odd and the even
// ones. Each power is the one before times x, and so has one more pair of limbs.
func (a *Accumulator) addHigherPowers(x uint128.Uint128, odd, even uint64, powers int) {
	square1, square0 := mul96.MulAdd128(x, x, uint128.Zero)
	limbs.Add4(a.squares[:], square0, square1, even)
	if powers == 2 {
		return
	}

	above, cube0 := mul96.MulAdd128(square0, x, uint128.Zero)
	cube2, cube1 := mul96.MulAdd128(square1, x, above)
	limbs.Add6(a.cubes[:], cube0, cube1, cube2, odd)

	above, fourth0 := mul96.MulAdd128(cube0, x, uint128.Zero)
	above, fourth1 := mul96.MulAdd128(cube1, x, above)
	fourth3, fourth2 := mul96.MulAdd128(cube2, x, above)
	limbs.Add8(a.fourths[:], fourth0, fourth1, fourth2, fourth3, even)
}

// movingSums is the summary that keeps the sums of the first few powers of a series.
type movingSums struct {
	values *series
	powers int
	held   Accumulator
}

func (m *movingSums) reset() { m.held = Accumulator{} }

func (m *movingSums) step(old, next row) {
	a, out, in := &m.held, *m.values.at(old.slot), *m.values.at(next.slot)
	if !old.exists() || !next.exists() || in.Scale() > a.tally.maxScale {
		if next.exists() { // first, so that the scale does not fall only to rise again
			a.add(in, m.powers)
		}
		if old.exists() {
			a.takeBack(out, m.powers)
		}
		return
	}
	// The fast path exchanges the two values at once.
	scale := a.tally.maxScale
	a.counts[in.Scale()]++
	a.counts[out.Scale()]--
	shortIn, isShort := halfLimb(in, scale)
	var shortOut int64
	if isShort {
		shortOut, isShort = halfLimb(out, scale)
	}
	switch {
	case isShort:
		a.exchangeShort(shortOut, shortIn, m.powers)
	case m.powers == 1: // each value is below 2^190, so their difference has three limbs
		change := mul96.U192{}.AddSigned(padded(in, scale), maskOf(in.IsNegative()))
		addThreeLimbs(&a.sum, change.AddSigned(padded(out, scale), ^maskOf(out.IsNegative())))
	default:
		a.updateSums(in, false, m.powers)
		a.updateSums(out, true, m.powers)
	}
	if a.counts[scale] == 0 {
		a.sums().upTo(m.powers).followCounts()
	}
}
