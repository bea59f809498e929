package stats

import (
	"math"
	"math/big"
	"sync"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
)

// Remove and the decoders refuse sums that no values can have. This file tells which those are.
//
// The spread of x with y is nΣxy - ΣxΣy. With the spreads A of x with x, C of y with y, and B of x with y, the
// sums of any values meet these conditions:
//
//	Σx² ≤ n × MaxValue², and so for y
//	A ≥ 0, C ≥ 0 and B² ≤ AC: no variance is negative, and no correlation beyond ±1
//	A = C = 0 for one row, and B² = AC for two, which lie on a line
//
// One column is the case y = x². There the second condition says that the kurtosis is at
// least 1 + skewness². It is also at most n - 2 + 1/(n-1), which it reaches where
// one value differs from all the rest. In spreads, n⁴ times the fourth central
// moment is n²C - 4nBΣx + 4A(Σx)² + A², and the kurtosis is that over A². So:
//
//	(n-1) (n²C - 4Σx (nB - AΣx)) ≤ (n-2)² A²

// A workspace holds the numbers of one check. Pooling it spares Remove from allocating.
type workspace struct {
	n, x, y, xx, yy, xy big.Int
	a, b, c             big.Int
	left, right, term   big.Int
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// largestPowers returns the square and the fourth power of MaxValue.
var largestPowers = sync.OnceValues(func() (square, fourth *big.Int) {
	largest := bigmath.Units(new(big.Int), dec128.MaxValue)
	square = new(big.Int).Mul(largest, largest)
	return square, new(big.Int).Mul(square, square)
})

// possible reports whether s meets the conditions above.
func (s sums) possible() bool { return s.n >= 0 && (s.clearlyPossible() || s.exactlyPossible()) }

func (s sums) exactlyPossible() bool {
	w := workspaces.Get().(*workspace)
	defer workspaces.Put(w)
	w.load(s)
	if w.n.Sign() == 0 {
		return w.x.Sign() == 0 && w.y.Sign() == 0 && w.xx.Sign() == 0 && w.yy.Sign() == 0 && w.xy.Sign() == 0
	}
	largestSquare, largestFourth := largestPowers()
	inRange := w.isAtMost(&w.xx, largestSquare, 2*s.scale())
	if s.columns == twoColumns {
		inRange = inRange && w.isAtMost(&w.yy, largestSquare, 2*s.scale())
	} else {
		inRange = inRange && w.isAtMost(&w.yy, largestFourth, 4*s.scale())
	}
	return inRange && w.spreadsAgree() && (s.columns == twoColumns || w.kurtosisIsBounded())
}

// isAtMost reports whether a sum at that scale is at most n times the largest term.
func (w *workspace) isAtMost(sum, largest *big.Int, scale int) bool {
	return sum.Cmp(w.left.Mul(w.term.Mul(&w.n, largest), fit.Pow10(scale))) <= 0
}

func (w *workspace) load(s sums) {
	order := [...]int{0, 1, 2, 3, 4}
	if s.columns == oneColumn {
		order = [...]int{0, 1, 1, 3, 2} // x, x², x², x⁴, x³
	}
	for i, z := range [...]*big.Int{&w.x, &w.y, &w.xx, &w.yy, &w.xy} {
		limbs.SetBig(z, s.powers[order[i]].units)
	}
	w.n.SetInt64(s.n)
	w.setSpread(&w.a, &w.x, &w.x, &w.xx)
	w.setSpread(&w.b, &w.x, &w.y, &w.xy)
	w.setSpread(&w.c, &w.y, &w.y, &w.yy)
}

func (w *workspace) setSpread(z, x, y, xy *big.Int) { z.Sub(w.left.Mul(&w.n, xy), w.right.Mul(x, y)) }

func (w *workspace) spreadsAgree() bool {
	slack := w.left.Mul(&w.a, &w.c).Cmp(w.right.Mul(&w.b, &w.b))
	switch n := w.n.Int64(); {
	case w.a.Sign() < 0 || w.c.Sign() < 0:
		return false
	case n == 1:
		return w.a.Sign() == 0 && w.c.Sign() == 0 && slack == 0
	case n == 2:
		return slack == 0
	}
	return slack >= 0
}

// kurtosisIsBounded checks the last condition. No product overwrites a factor of its own,
// since that would allocate.
func (w *workspace) kurtosisIsBounded() bool {
	n, left, right, term := w.n.Int64(), &w.left, &w.right, &w.term
	term.Sub(left.Mul(&w.n, &w.b), right.Mul(&w.a, &w.x))
	right.Lsh(right.Mul(term, &w.x), 2)
	left.Sub(left.Mul(&w.n, term.Mul(&w.n, &w.c)), right)
	fourth := term.Mul(left, right.SetInt64(n-1))
	root := left.Mul(&w.a, right.SetInt64(n-2))
	return fourth.Cmp(right.Mul(root, root)) <= 0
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
		if !endsInZeros(power.units, gap*power.degree) {
			needMore++
			stray = !endsInZeros(power.units, power.degree) && (s.columns == oneColumn || power.places == 1)
		}
	}
	return needMore == 1 && stray
}

// The fast path: most sums meet the conditions by far, and floats can tell that.
//
// A mean of powers is good to 2^-49 of itself. Moments about the mean are differences of
// those, so a variance must be a 2^18th of its mean square at least. In units of the
// variance, the terms of the fourth moment then stay below 2^40 and the kurtosis, and
// those of the others far below. No ratio is off by more than 2^-8 of the kurtosis, which
// is at least 1, and no correlation by more than 2^-28.
//
// The sums count units of the scale. A mean square in range is below 2^377 of those, so a float holds
// its square but not its cube.
const (
	leastSpread       = 0x1p-18
	kurtosisMargin    = 0x1p-6
	correlationMargin = 0x1p-20
	largestSquare     = 0x1p190 // a quarter of MaxValue²
)

// clearlyPossible reports true only if exactlyPossible would.
func (s sums) clearlyPossible() bool {
	if s.n < 3 {
		return false
	}
	n, limit := float64(s.n), largestSquare*math.Pow10(2*s.scale())
	var means [5]float64
	for i, power := range s.powers {
		means[i] = limbs.Float(power.units) / n
	}
	if s.columns == twoColumns {
		x, y, xx, yy, xy := means[0], means[1], means[2], means[3], means[4]
		covariance := xy - x*y
		return max(xx, yy) < limit && clearlySpread(x, xx) && clearlySpread(y, yy) &&
			covariance*covariance < (xx-x*x)*(yy-y*y)*(1-correlationMargin)
	}
	x, squares, cubes, fourths := means[0], means[1], means[2], means[3]
	variance := squares - x*x
	skewness := (cubes - x*(3*squares-2*x*x)) / (variance * math.Sqrt(variance))
	kurtosis := (fourths - x*(4*cubes-x*(6*squares-3*x*x))) / (variance * variance)
	return squares < limit && fourths < limit*limit && clearlySpread(x, squares) &&
		1+skewness*skewness < kurtosis*(1-kurtosisMargin) &&
		kurtosis*(1+kurtosisMargin) < n-2+1/(n-1)
}

func clearlySpread(mean, meanSquare float64) bool {
	return meanSquare-mean*mean > leastSpread*meanSquare
}
