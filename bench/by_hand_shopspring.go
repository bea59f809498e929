package bench

import shopspring "github.com/shopspring/decimal"

// What a user of shopspring writes for the jobs that it has no function for.

func shopspringDot(xs, ys []shopspring.Decimal) (sum shopspring.Decimal) {
	for i, x := range xs {
		sum = sum.Add(x.Mul(ys[i]))
	}
	return sum
}

func shopspringSum(xs []shopspring.Decimal) shopspring.Decimal {
	return shopspring.Sum(xs[0], xs[1:]...)
}

func shopspringProduct(xs []shopspring.Decimal) shopspring.Decimal {
	product := xs[0]
	for _, x := range xs[1:] {
		product = product.Mul(x)
	}
	return product
}

func shopspringWeightedMean(xs, weights []shopspring.Decimal) shopspring.Decimal {
	return shopspringDot(xs, weights).Div(shopspringSum(weights))
}

func shopspringVariance(xs []shopspring.Decimal) shopspring.Decimal {
	n, sum := shopspring.NewFromInt(int64(len(xs))), shopspringSum(xs)
	return n.Mul(shopspringDot(xs, xs)).Sub(sum.Mul(sum)).Div(n.Mul(n).Sub(n))
}

func shopspringBeta(ys, xs []shopspring.Decimal) shopspring.Decimal {
	n, x, y := shopspring.NewFromInt(int64(len(xs))), shopspringSum(xs), shopspringSum(ys)
	return n.Mul(shopspringDot(xs, ys)).Sub(x.Mul(y)).Div(n.Mul(shopspringDot(xs, xs)).Sub(x.Mul(x)))
}

func shopspringAllocate(amount shopspring.Decimal, weights []shopspring.Decimal) []shopspring.Decimal {
	parts, total, left := make([]shopspring.Decimal, len(weights)), shopspringSum(weights), amount
	for i, w := range weights[1:] {
		parts[i+1], _ = amount.Mul(w).QuoRem(total, 2)
		left = left.Sub(parts[i+1])
	}
	parts[0] = left
	return parts
}

func shopspringSplit(amount shopspring.Decimal, n int) []shopspring.Decimal {
	each, left := amount.QuoRem(shopspring.NewFromInt(int64(n)), 2)
	return repeatAfter(each.Add(left), each, n)
}

func shopspringMovingAverage(xs, means []shopspring.Decimal) {
	var sum shopspring.Decimal
	for i, x := range xs {
		if sum = sum.Add(x); i >= movingRows {
			sum = sum.Sub(xs[i-movingRows])
		}
		means[i] = sum.Div(shopspring.NewFromInt(int64(min(i+1, movingRows))))
	}
}
