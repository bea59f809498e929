package stats

import (
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
)

// possible is the check of Remove and of the decoders, and all that the formulas need. It refuses a negative variance,
// a correlation beyond ±1, a variance of one value, and a sum of none.
func (s sums) possible() bool {
	if s.n == 0 {
		return !slices.ContainsFunc(s.powers, func(p powerSum) bool { return slices.Max(p.units) != 0 })
	}
	isPossible := func(own *spread) bool { return own.value.Sign() == 0 || own.value.Sign() > 0 && s.n > 1 }
	if s.columns == oneColumn {
		return isPossible(s.spread(0, 0, 1))
	}
	xx, yy, xy := s.spread(0, 0, 2), s.spread(1, 1, 3), s.spread(0, 1, 4)
	return isPossible(xx) && isPossible(yy) && xx.value.Mul(&yy.value).Sub(xy.value.Mul(&xy.value)).Sign() >= 0
}

// spread returns the spread of the sums with those indexes. One column has Σx and Σx² first, and two have Σx, Σy, Σx², Σy²
// and Σxy.
func (s sums) spread(x, y, xy int) *spread {
	return new(spread).ofSums(s.tally, s.powers[x].units, s.powers[y].units, s.powers[xy].units)
}

// isInRange reports whether the squares of sums at the common scale are at most those of n times MaxValue. Larger ones
// could wrap around in a merge.
func (s sums) isInRange() bool {
	largest := bigmath.Of(dec128.MaxValue)
	limit := bigmath.Int(s.n).Mul(largest).Mul(largest)
	return !slices.ContainsFunc(s.powers, func(p powerSum) bool {
		return p.degree == 2 && limit.Sub(bigmath.FromLimbs(p.units, 2*commonScale)).Sign() < 0
	})
}

// hasStrayDigit reports whether one sum alone needs the 28th place, while the others and the
// counts end four places or more before it. A flipped bit in the stored form does that, since no
// power of two is a multiple of ten. Miscounted values show in two sums at least, but for odds
// below 10^-20. The exception is a pair's sums of squares, since x and -x cancel in all the others.
func (s sums) hasStrayDigit() bool {
	const gap = 4
	if s.maxScale < commonScale || largestScale(s.counts) > commonScale-gap {
		return false
	}
	needMore, stray := 0, false
	for _, power := range s.powers {
		if !endsInZeros(power.units, power.degree*commonScale-power.places*(commonScale-gap)) {
			needMore++
			stray = !endsInZeros(power.units, power.degree) && (s.columns == oneColumn || power.places == 1)
		}
	}
	return needMore == 1 && stray
}
