package dec128

import (
	"fmt"
	"slices"

	"github.com/decimal/decimal/internal/div96"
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
	if units, ok := d.padsShort(scale - d.Scale()); ok {
		return mul96.U192{Lo: units}, nil
	}
	d, err := d.RoundTo(scale, Exact)
	return mul96.Scale(d.Coefficient(), scale-d.Scale()), err
}
