package dec128

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/packed"
	"lukechampine.com/uint128"
)

var errWeightsCancel = fmt.Errorf("%w: the weights add up to zero", ErrInvalid)

// Prorate is [Decimal.Allocate] for weights of either sign, such as the lines of an order with returns. The
// parts have that scale and add up to d exactly. If d is zero, so is each part, whatever the weights.
//
// Each part starts as its share of |d|, rounded down. The units left over go to the largest remainders, the
// earliest first, and then each part is multiplied by the sign of d.
//
// It returns [ErrInexact] if d is finer than the scale, [ErrOverflow] if a part is too large for it, and
// [ErrInvalid] for a bad scale, or for weights that add up to zero where d is not zero.
func (d Decimal) Prorate(weights []Decimal, scale int) ([]Decimal, error) {
	if d.IsZero() {
		zero, err := New(0, scale)
		if err != nil {
			return nil, err
		}
		return slices.Repeat([]Decimal{zero}, len(weights)), nil
	}
	if !slices.ContainsFunc(weights, Decimal.IsNegative) && slices.ContainsFunc(weights, Decimal.IsPositive) {
		return d.Allocate(weights, scale)
	}
	totalSign, total, top := totalForRounding(packed.Sum(packed.View(weights)), weights)
	if total.IsZero() {
		return nil, errWeightsCancel
	}
	units, err := d.units(scale)
	if err != nil {
		return nil, err
	}
	if units.Len() < 64 && total.Hi == 0 { // so the total is exact, and at the largest scale of the weights
		if parts, ok := (proration{units.Lo, totalSign, total.Low128(), top}).parts(d.sign(), weights, scale); ok {
			return parts, nil
		}
	}
	top = slices.MaxFunc(weights, func(v, w Decimal) int { return v.Scale() - w.Scale() }).Scale()
	return allocateGeneral(d.sign(), units, weights, top, scale)
}

// A proration is the fast path of Prorate, for units below 2^63 and a total weight below 2^128.
type proration struct {
	units     uint64
	totalSign sign
	total     uint128.Uint128
	top       int // the scale of the total, at which the weights are aligned
}

// parts returns the parts, multiplied by the sign s. It reports false if roundDown does for any weight.
func (p proration) parts(s sign, weights []Decimal, scale int) ([]Decimal, bool) {
	parts, remainders := partsAndRemainders(len(weights))
	left := p.units // modulo 2^64, which loses nothing: fewer units are left than there are weights
	for i, w := range weights {
		q, r, ok := p.roundDown(w)
		if !ok {
			return nil, false
		}
		remainders[i], left = r, left-q.Lo
	}
	spare := newLeftover(remainders, left)
	for i, w := range weights {
		q, r, _ := p.roundDown(w)
		q = mul96.AddWrap(q, spare.unitFor(r))
		parts[i] = pack(s^sign(q.Hi&signBit), mul96.NegateIf(q, sign(q.Hi).mask()), scale)
	}
	return parts, true
}

// roundDown returns the floor of units × w / total in two's complement, and the remainder.
//
// Where weights cancel, one can be many times the total. It reports false unless the aligned weight is two
// limbs, and is less than 2^33 times the total. The size of its part is then at most 2^33 × units < 2^96.
func (p proration) roundDown(w Decimal) (q, r uint128.Uint128, ok bool) {
	aligned := mul96.Pad(w.Coefficient(), p.top-w.Scale())
	times, rest := uint128.Zero, aligned.Low128()
	if !mul96.Less(rest, p.total) {
		times, rest = rest.QuoRem(p.total)
	}
	if p.total.Hi == 0 { // the fast path, in which the rest and its share are one limb too
		hi, lo := bits.Mul64(p.units, rest.Lo)
		q.Lo, r.Lo = div96.Step(hi, lo, p.total.Lo)
	} else {
		q, r = longShare(uint128.From64(p.units), rest, p.total)
	}
	q = q.AddWrap(mul96.MulWrap(times, p.units))
	if w.sign() != p.totalSign {
		if !r.IsZero() {
			q, r = mul96.AddWrap(q, 1), p.total.SubWrap(r)
		}
		q = uint128.Zero.SubWrap(q)
	}
	return q, r, aligned.Hi == 0 && times.Len() <= 33
}
