package stats

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/column"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// sumOf returns the exact sum of a column at the common scale.
func sumOf(xs []dec128.Decimal) *big.Int {
	sum, term := new(big.Int), new(big.Int)
	// Sum rounds only to 28 digits or more, so a shorter total is exact.
	if d, err := dec128.Sum(xs...); err == nil && d.Digits() < 28 {
		return sum.Mul(bigmath.Units(term, d), fit.Pow10(commonScale-d.Scale()))
	}
	var limbs [4]uint64
	for _, x := range xs {
		accumulate(limbs[:], magnitude(new([3]uint64), x), x.Sign() < 0)
	}
	return toBig(limbs[:])
}

// productsOf returns the exact sum of products of two columns of one length, at
// twice the common scale, and the largest scale that Mul would give a product.
func productsOf(xs, ys []dec128.Decimal) (sum *big.Int, scale int) {
	var byScale [2*dec128.MaxScale + 1][4]uint64
	for len(xs) > 0 {
		n := min(len(xs), column.BlockSize)
		blockX, blockY := xs[:n], ys[:n]
		xs, ys = xs[n:], ys[n:]
		if x, y := blockX[0], blockY[0]; x.Coefficient().Hi|y.Coefficient().Hi == 0 {
			if dot, ok := column.Dot(column.View(blockX), column.View(blockY)); ok {
				sign := uint64(int64(dot.Hi) >> 63)
				accumulate(byScale[x.Scale()+y.Scale()][:], []uint64{dot.Lo, dot.Hi, sign, sign}, false)
				scale = max(scale, x.Scale()+y.Scale())
				continue
			}
		}
		for i, x := range blockX {
			y := blockY[i]
			p := mul96.Mul(x.Coefficient(), y.Coefficient())
			accumulate(byScale[x.Scale()+y.Scale()][:], []uint64{p.Lo, p.Mid, p.Hi}, x.Sign() != y.Sign())
			scale = max(scale, x.Scale()+y.Scale())
		}
	}
	sum = new(big.Int)
	for s, limbs := range byScale[:scale+1] {
		if limbs != [4]uint64{} {
			sum.Add(sum, times(toBig(limbs[:]), fit.Pow10(2*commonScale-s)))
		}
	}
	return sum, scale
}

// spreadOf returns the spread of two columns of one length.
func spreadOf(xs, ys []dec128.Decimal) spread {
	products, _ := productsOf(xs, ys)
	return newSpread(int64(len(xs)), sumOf(xs), sumOf(ys), products)
}

// ownSpread is spreadOf(xs, xs), with one pass fewer.
func ownSpread(xs []dec128.Decimal) spread {
	squares, _ := productsOf(xs, xs)
	sum := sumOf(xs)
	return newSpread(int64(len(xs)), sum, sum, squares)
}
