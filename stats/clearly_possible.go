package stats

import "github.com/decimal/decimal/internal/limbs"

// Most sums are far from breaking the laws in possible.go, and floats can tell that.
//
// A mean of powers is good to 2^-49 of itself. Moments about the mean are differences of
// those, so a variance must be a 2^18th of its mean square at least. In units of the
// variance, the terms of the fourth moment then stay below 2^40 and the kurtosis, and
// those of the others far below. No ratio is off by more than 2^-8 of the kurtosis, which
// is at least 1, and no correlation by more than 2^-28.
const (
	leastSpread       = 0x1p-18
	kurtosisMargin    = 0x1p-6
	correlationMargin = 0x1p-20
	largestSquare     = 0x1p190 // is in range at any scale, and so is its square
)

// clearlyPossible reports true only if exactlyPossible would.
func (s sums) clearlyPossible() bool {
	if s.n < 3 {
		return false
	}
	n := float64(s.n)
	var means [5]float64
	for i, power := range s.powers {
		means[i] = limbs.Float(power.units) / n
	}
	if s.columns == twoColumns {
		x, y, xx, yy, xy := means[0], means[1], means[2], means[3], means[4]
		covariance := xy - x*y
		return clearlySpread(x, xx) && clearlySpread(y, yy) && covariance*covariance < (xx-x*x)*(yy-y*y)*(1-correlationMargin)
	}
	x, squares, cubes, fourths := means[0], means[1], means[2], means[3]
	variance := squares - x*x
	third := cubes - x*(3*squares-2*x*x)
	kurtosis := (fourths - x*(4*cubes-x*(6*squares-3*x*x))) / (variance * variance)
	return clearlySpread(x, squares) && fourths < largestSquare*largestSquare &&
		1+third*third/(variance*variance*variance) < kurtosis*(1-kurtosisMargin) &&
		kurtosis*(1+kurtosisMargin) < n-2+1/(n-1)
}

func clearlySpread(mean, meanSquare float64) bool {
	return meanSquare-mean*mean > leastSpread*meanSquare && meanSquare < largestSquare
}
