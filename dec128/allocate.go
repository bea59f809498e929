package dec128

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"unsafe"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/column"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

const maxParts = 1 << 24

// Split divides d into parts of that scale that add up to d exactly and differ
// by at most one unit, the larger ones first.
//
// It returns [ErrInexact] if d is finer than the scale, [ErrOverflow] if a part
// is too large for it, and [ErrInvalid] for a bad scale, or for fewer than 1 or
// more than 2^24 parts.
func (d Decimal) Split(parts, scale int) ([]Decimal, error) {
	if parts < 1 || parts > maxParts {
		return nil, fmt.Errorf("%w: cannot split into %d parts, only into 1 to %d", ErrInvalid, parts, maxParts)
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
// no positive weight.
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
//
// It finds the largest remainder that does not surely get one of the units that are left over. Every larger one gets
// a unit, and so do equal ones as long as units are left.
func allocateTwoLimbs(s sign, units uint128.Uint128, weights []Decimal, total uint128.Uint128, top, scale int) []Decimal {
	parts := make([]Decimal, len(weights))
	remainders := unsafe.Slice((*uint128.Uint128)(unsafe.Pointer(unsafe.SliceData(parts))), len(parts)) // in the same memory, until the parts are known
	left := units.Lo
	for i, w := range weights {
		q, r := share(units, w, total, top)
		remainders[i], left = r, left-q.Lo
	}
	threshold := column.Select(remainders, len(remainders)-1-int(left))
	for _, r := range remainders {
		left -= branchless.OneIf(mul96.Less(threshold, r))
	}
	for i, w := range weights {
		q, r := share(units, w, total, top)
		extra := branchless.OneIf(mul96.Less(threshold, r))
		if left > 0 && r == threshold {
			extra, left = 1, left-1
		}
		parts[i] = pack(s, mul96.AddWrap(q, extra), scale)
	}
	return parts
}

// share divides units × w by the total weight, which is at the scale top.
func share(units uint128.Uint128, w Decimal, total uint128.Uint128, top int) (q, r uint128.Uint128) {
	if units.Hi|total.Hi == 0 { // the fast path, in which the weight and the share are one limb too
		hi, lo := bits.Mul64(units.Lo, w.lo*mul96.Pow10(top-w.Scale()).Lo)
		q.Lo, r.Lo = div96.Step(hi, lo, total.Lo)
		return q, r
	}
	aligned := mul96.Pad(w.Coefficient(), top-w.Scale())
	if !mul96.Fits96(total) {
		q.Lo, r = div96.Share(units.Lo, aligned.Low128(), total)
		return q, r
	}
	x, r := div96.Div(aligned.Mul128(units), total)
	return x.Low128(), r
}

// totalWeight returns the sum of the weights, and the largest of their scales.
func totalWeight(weights []Decimal) (total exact.Number, top int, err error) {
	for i, w := range weights {
		if w.sign() != 0 {
			return total, 0, fmt.Errorf("%w: weights[%d] is negative", ErrInvalid, i)
		}
		top = max(top, w.Scale())
	}
	total = column.Sum(column.View(weights))
	if !total.TooWide() && total.Magnitude().IsZero() {
		return total, 0, fmt.Errorf("%w: no weight is positive", ErrInvalid)
	}
	return total, top, nil
}

// allocateGeneral allocates any units by any weights, in math/big.
func allocateGeneral(s sign, units mul96.U192, weights []Decimal, top, scale int) ([]Decimal, error) {
	shares, total := make([]big.Int, len(weights)), new(big.Int)
	for i, w := range weights {
		total.Add(total, fit.SetBig(&shares[i], mul96.Pad(w.Coefficient(), top-w.Scale())))
	}
	amount, left := fit.SetBig(new(big.Int), units), fit.SetBig(new(big.Int), units)
	remainders, order := make([]big.Int, len(weights)), make([]int, len(weights))
	for i := range shares {
		share := &shares[i]
		share.QuoRem(share.Mul(share, amount), total, &remainders[i])
		left.Sub(left, share)
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return remainders[j].Cmp(&remainders[i]) })
	for _, i := range order[:left.Int64()] {
		shares[i].Add(&shares[i], big.NewInt(1))
	}
	parts := make([]Decimal, len(shares))
	for i := range shares {
		share := fit.FromBig(&shares[i])
		if !share.Fits96() {
			return nil, ErrOverflow
		}
		parts[i] = pack(s, share.Low128(), scale)
	}
	return parts, nil
}
