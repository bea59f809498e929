package dec128

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/decimal/decimal/internal/div96"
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

// Allocate divides d in proportion to the weights, into parts of that scale that
// add up to d exactly. Each part gets its share cut toward zero, and the units
// left over go to the largest remainders, the earliest first.
//
// It returns [ErrInexact] if d is finer than the scale, [ErrOverflow] if a part
// is too large for it, and [ErrInvalid] for a bad scale, a negative weight, or
// no positive weight.
func (d Decimal) Allocate(weights []Decimal, scale int) ([]Decimal, error) {
	shares, totalWeight, err := alignWeights(weights)
	if err != nil {
		return nil, err
	}
	units, err := d.units(scale)
	if err != nil {
		return nil, err
	}
	amount, left := fit.SetBig(new(big.Int), units), fit.SetBig(new(big.Int), units)
	remainders, order := make([]big.Int, len(weights)), make([]int, len(weights))
	for i := range shares {
		share := &shares[i]
		share.QuoRem(share.Mul(share, amount), totalWeight, &remainders[i])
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
		parts[i] = pack(d.sign(), share.Low128(), scale)
	}
	return parts, nil
}

// alignWeights returns the weights as integers at one scale, and their sum.
func alignWeights(weights []Decimal) (aligned []big.Int, sum *big.Int, err error) {
	top := 0
	for i, w := range weights {
		if w.Sign() < 0 {
			return nil, nil, fmt.Errorf("%w: weights[%d] is negative", ErrInvalid, i)
		}
		top = max(top, w.Scale())
	}
	aligned, sum = make([]big.Int, len(weights)), new(big.Int)
	for i, w := range weights {
		sum.Add(sum, fit.SetBig(&aligned[i], mul96.Scale(w.Coefficient(), top-w.Scale())))
	}
	if sum.Sign() == 0 {
		return nil, nil, fmt.Errorf("%w: no weight is positive", ErrInvalid)
	}
	return aligned, sum, nil
}

// units returns |d| as a count of 10^-scale, which can be too large for a
// coefficient although its parts are not.
func (d Decimal) units(scale int) (mul96.U192, error) {
	if !validScale(scale) {
		return mul96.U192{}, errScale
	}
	d, err := d.RoundTo(scale, Exact)
	return mul96.Scale(d.Coefficient(), scale-d.Scale()), err
}
