package stats

import (
	"math/big"
	"sync"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
)

// The sums of real data obey these laws, whatever the data. With the spreads
// A of x, C of y, and B of x with y:
//
//	Σx² ≤ n × MaxValue², and so for y
//	A ≥ 0, C ≥ 0 and B² ≤ AC: no variance is negative, and no correlation beyond ±1
//	A = C = 0 for one row, and B² = AC for two, which lie on a line
//
// One column is the case y = x². There the second law says that the kurtosis is at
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

// possible reports whether s obeys the laws above.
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

// kurtosisIsBounded checks the last law. No product overwrites a factor of its own,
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
	if s.top < commonScale || largestScale(s.counts) > commonScale-gap {
		return false
	}
	long, stray := 0, false
	for _, power := range s.powers {
		if !endsInZeros(power.units, gap*power.degree) {
			long++
			stray = !endsInZeros(power.units, power.degree) && (s.columns == oneColumn || power.places == 1)
		}
	}
	return long == 1 && stray
}
