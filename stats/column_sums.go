package stats

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/column"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// sumOf returns the exact sum of a column.
func sumOf(xs []dec128.Decimal) number {
	if sum := column.Sum(column.View(xs)); !sum.Lost() {
		return bigmath.Short(sum)
	}
	var limbs [4]uint64
	for _, x := range xs {
		accumulate(limbs[:], magnitude(new([3]uint64), x, commonScale), x.Sign() < 0)
	}
	return toNumber(limbs[:], commonScale)
}

// productsOf returns the exact sum of products of two columns of one length, at the
// largest scale that Mul would give a product.
func productsOf(xs, ys []dec128.Decimal) number {
	if sum := column.Dot(column.View(xs), column.View(ys)); !sum.Lost() {
		return bigmath.Short(sum)
	}
	var byScale [2*dec128.MaxScale + 1][4]uint64
	top := 0
	for i, x := range xs {
		y := ys[i]
		p := mul96.Mul(x.Coefficient(), y.Coefficient())
		accumulate(byScale[x.Scale()+y.Scale()][:], []uint64{p.Lo, p.Mid, p.Hi}, x.Sign() != y.Sign())
		top = max(top, x.Scale()+y.Scale())
	}
	sum := new(big.Int)
	var part, lifted big.Int
	for scale := range top + 1 {
		if limbs := &byScale[scale]; *limbs != [4]uint64{} {
			sum.Add(sum, lifted.Mul(setBig(&part, limbs[:]), fit.Pow10(top-scale)))
		}
	}
	return bigmath.Long(sum, top)
}

// spreadOf returns the spread of two columns of one length.
func spreadOf(xs, ys []dec128.Decimal) spread {
	return newSpread(int64(len(xs)), sumOf(xs), sumOf(ys), productsOf(xs, ys))
}

// ownSpread is spreadOf(xs, xs), with one pass fewer.
func ownSpread(xs []dec128.Decimal) spread {
	sum := sumOf(xs)
	return newSpread(int64(len(xs)), sum, sum, productsOf(xs, xs))
}
