package dec128

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"unsafe"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/packed"
	"lukechampine.com/uint128"
)

// Split divides d into parts of that scale that add up to d exactly and differ
// by at most one unit, the larger ones first.
//
// It returns [ErrInexact] if d is finer than the scale, [ErrOverflow] if a part
// is too large for it, and [ErrInvalid] for a bad scale, or for fewer than 1 or
// more than 2^24 parts.
func (d Decimal) Split(parts, scale int) ([]Decimal, error) {
	if parts < 1 || parts > packed.MaxParts {
		return nil, fmt.Errorf("%w: cannot split into %d parts, only into 1 to %d", ErrInvalid, parts, packed.MaxParts)
	}
	units, err := d.units(scale)
	if err != nil {
		return nil, err
	}
	each, left := div96.Div(units, uint128.From64(uint64(parts)))
	larger := each.Add(mul96.U192{Lo: min(left.Lo, 1)})
	if !larger.Fits96() {
		return nil, ErrOverflow
	}
	shares := slices.Repeat([]Decimal{pack(d.sign(), each.Low128(), scale)}, parts)
	for i := range left.Lo {
		shares[i] = pack(d.sign(), larger.Low128(), scale)
	}
	return shares, nil
}

// units returns |d| as a count of 10^-scale, which can be too large for a
// coefficient although its parts are not.
func (d Decimal) units(scale int) (mul96.U192, error) {
	if !validScale(scale) {
		return mul96.U192{}, errScale
	}
	if units, ok := d.padInOneLimb(scale - d.Scale()); ok { // the fast path
		return mul96.U192{Lo: units}, nil
	}
	d, err := d.RoundTo(scale, Exact)
	return mul96.Pad(d.Coefficient(), scale-d.Scale()), err
}

// Allocate divides d in proportion to the weights, into parts of that scale that
// add up to d exactly. Each part gets its share cut toward zero, and the units
// left over go to the largest remainders, the earliest first.
//
// It returns [ErrInexact] if d is finer than the scale, [ErrOverflow] if a part
// is too large for it, and [ErrInvalid] for a bad scale, a negative weight, or
// no positive weight. [Decimal.Prorate] takes weights of either sign.
func (d Decimal) Allocate(weights []Decimal, scale int) ([]Decimal, error) {
	total, top, err := totalWeight(weights)
	if err != nil {
		return nil, err
	}
	units, err := d.units(scale)
	if err != nil {
		return nil, err
	}
	if size := total.Magnitude(); !total.TooWide() && size.Hi == 0 && (size.Fits96() && units.Fits96() || units.Len() < 64) {
		return allocateTwoLimbs(d.sign(), units.Low128(), weights, size.Low128(), top, scale), nil
	}
	return allocateGeneral(d.sign(), units, weights, top, scale)
}

// allocateTwoLimbs is the fast path of Allocate. It takes units and a total weight below 2^96, or units below 2^63
// and a total below 2^128, as weights of 28 digits have. The weights are aligned at the scale top.
func allocateTwoLimbs(s sign, units uint128.Uint128, weights []Decimal, total uint128.Uint128, top, scale int) []Decimal {
	parts, remainders := partsAndRemainders(len(weights))
	left := units.Lo
	for i, w := range weights {
		q, r := share(units, w, total, top)
		remainders[i], left = r, left-q.Lo
	}
	spare := newLeftover(remainders, left)
	for i, w := range weights {
		q, r := share(units, w, total, top)
		parts[i] = pack(s, mul96.AddWrap(q, spare.unitFor(r)), scale)
	}
	return parts
}

// partsAndRemainders returns two slices in the same memory, which holds the remainders until the parts are known.
func partsAndRemainders(n int) ([]Decimal, []uint128.Uint128) {
	parts := make([]Decimal, n)
	return parts, unsafe.Slice((*uint128.Uint128)(unsafe.Pointer(unsafe.SliceData(parts))), n)
}

// A leftover hands out the units that are left once every share has been rounded down.
type leftover struct {
	threshold uint128.Uint128 // the largest remainder that does not surely get a unit; every larger one does
	forTies   uint64          // the units that are then left for remainders equal to it
}

// newLeftover returns a leftover of fewer units than there are remainders. It reorders those.
func newLeftover(remainders []uint128.Uint128, units uint64) leftover {
	threshold := limbs.Select(remainders, len(remainders)-1-int(units))
	for _, r := range remainders {
		units -= mul96.OneIf(mul96.Less(threshold, r))
	}
	return leftover{threshold, units}
}

// unitFor returns 1 if the next share, which has that remainder, gets a unit, and else 0.
func (l *leftover) unitFor(remainder uint128.Uint128) uint64 {
	if l.forTies > 0 && remainder == l.threshold {
		l.forTies--
		return 1
	}
	return mul96.OneIf(mul96.Less(l.threshold, remainder))
}

// share divides units × w by the total weight, which is at the scale top.
func share(units uint128.Uint128, w Decimal, total uint128.Uint128, top int) (q, r uint128.Uint128) {
	if units.Hi|total.Hi == 0 { // the fast path, in which the weight and the share are one limb too
		hi, lo := bits.Mul64(units.Lo, w.lo*mul96.Pow10(top-w.Scale()).Lo)
		q.Lo, r.Lo = div96.Step(hi, lo, total.Lo)
		return q, r
	}
	return longShare(units, mul96.Pad(w.Coefficient(), top-w.Scale()).Low128(), total)
}

// longShare divides units × part by a total that is at least the part, within the bounds of allocateTwoLimbs.
func longShare(units, part, total uint128.Uint128) (q, r uint128.Uint128) {
	if !mul96.Fits96(total) {
		q.Lo, r = div96.Share(units.Lo, part, total)
		return q, r
	}
	x, r := div96.Div(mul96.Mul(part, units), total)
	return x.Low128(), r
}

// totalWeight returns the sum of the weights, and the largest of their scales.
func totalWeight(weights []Decimal) (total exact.Dec176, top int, err error) {
	for i, w := range weights {
		if w.sign() != 0 {
			return total, 0, fmt.Errorf("%w: weights[%d] is negative", ErrInvalid, i)
		}
		top = max(top, w.Scale())
	}
	total = packed.Sum(packed.View(weights))
	if !total.TooWide() && total.Magnitude().IsZero() {
		return total, 0, fmt.Errorf("%w: no weight is positive", ErrInvalid)
	}
	return total, top, nil
}

// allocateGeneral is the general path of Allocate and of Prorate, in math/big. The weights do not add up to zero.
func allocateGeneral(s sign, units mul96.U192, weights []Decimal, top, scale int) ([]Decimal, error) {
	shares, total := make([]big.Int, len(weights)), new(big.Int)
	for i, w := range weights {
		if fit.SetBig(&shares[i], mul96.Pad(w.Coefficient(), top-w.Scale())); w.IsNegative() {
			shares[i].Neg(&shares[i])
		}
		total.Add(total, &shares[i])
	}
	amount, left := fit.SetBig(new(big.Int), units), fit.SetBig(new(big.Int), units)
	if total.Sign() < 0 { // DivMod rounds down only for a positive divisor
		total.Neg(total)
		amount.Neg(amount)
	}
	remainders, order := make([]big.Int, len(weights)), make([]int, len(weights))
	for i := range shares {
		share := &shares[i]
		share.DivMod(share.Mul(share, amount), total, &remainders[i])
		left.Sub(left, share)
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return remainders[j].Cmp(&remainders[i]) })
	for _, i := range order[:left.Int64()] {
		shares[i].Add(&shares[i], big.NewInt(1))
	}
	parts := make([]Decimal, len(shares))
	for i := range shares {
		share := &shares[i]
		if share.BitLen() > 96 {
			return nil, ErrOverflow
		}
		parts[i] = pack(s^signOf(share.Sign() < 0), fit.FromBig(share).Low128(), scale)
	}
	return parts, nil
}
