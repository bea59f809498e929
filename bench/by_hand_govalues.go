package bench

import govalues "github.com/govalues/decimal"

// What a user of govalues writes for the jobs that it has no function for.

func govaluesCents(x govalues.Decimal) int64 {
	whole, cents, _ := x.Int64(2)
	return 100*whole + cents
}

func govaluesIsMultiple(x, lot govalues.Decimal) bool {
	_, rest, _ := x.QuoRem(lot)
	return rest.IsZero()
}

func govaluesRunningTotal(xs []govalues.Decimal) (sum govalues.Decimal) {
	for _, x := range xs {
		sum, _ = sum.Add(x)
	}
	return sum
}

func govaluesDot(xs, ys []govalues.Decimal) (sum govalues.Decimal) {
	for i, x := range xs {
		sum, _ = sum.AddMul(x, ys[i])
	}
	return sum
}

func govaluesWeightedMean(xs, weights []govalues.Decimal) govalues.Decimal {
	return result(govaluesDot(xs, weights).Quo(result(govalues.Sum(weights...))))
}

// govaluesSpread returns n Σxy - Σx Σy.
func govaluesSpread(xs, ys []govalues.Decimal, x, y govalues.Decimal) govalues.Decimal {
	return result(result(govaluesDot(xs, ys).Mul(govalues.MustNew(int64(len(xs)), 0))).SubMul(x, y))
}

func govaluesVariance(xs []govalues.Decimal) govalues.Decimal {
	n, sum := int64(len(xs)), result(govalues.Sum(xs...))
	return result(govaluesSpread(xs, xs, sum, sum).Quo(govalues.MustNew(n*n-n, 0)))
}

func govaluesBeta(ys, xs []govalues.Decimal) govalues.Decimal {
	x, y := result(govalues.Sum(xs...)), result(govalues.Sum(ys...))
	return result(govaluesSpread(xs, ys, x, y).Quo(govaluesSpread(xs, xs, x, x)))
}

func govaluesAllocate(amount govalues.Decimal, weights []govalues.Decimal) []govalues.Decimal {
	parts, total, left := make([]govalues.Decimal, len(weights)), result(govalues.Sum(weights...)), amount
	for i, w := range weights[1:] {
		parts[i+1] = result(result(amount.Mul(w)).Quo(total)).Trunc(2)
		left, _ = left.Sub(parts[i+1])
	}
	parts[0] = left
	return parts
}

func govaluesSplit(amount govalues.Decimal, n int) []govalues.Decimal {
	each := result(amount.Quo(govalues.MustNew(int64(n), 0))).Trunc(2)
	return repeatAfter(result(amount.SubMul(each, govalues.MustNew(int64(n-1), 0))), each, n)
}

func govaluesMovingAverage(xs, means []govalues.Decimal) {
	var sum govalues.Decimal
	for i, x := range xs {
		if sum, _ = sum.Add(x); i >= movingRows {
			sum, _ = sum.Sub(xs[i-movingRows])
		}
		means[i], _ = sum.Quo(govalues.MustNew(int64(min(i+1, movingRows)), 0))
	}
}
