package bench

import "github.com/quagmt/udecimal"

// What a user of udecimal writes for the jobs that it has no function for.

func udecimalSum(xs []udecimal.Decimal) udecimal.Decimal {
	sum := xs[0]
	for _, x := range xs[1:] {
		sum = sum.Add(x)
	}
	return sum
}

func udecimalDot(xs, ys []udecimal.Decimal) (sum udecimal.Decimal) {
	for i, x := range xs {
		sum = sum.Add(x.Mul(ys[i]))
	}
	return sum
}

func udecimalProduct(xs []udecimal.Decimal) udecimal.Decimal {
	product := xs[0]
	for _, x := range xs[1:] {
		product = product.Mul(x)
	}
	return product
}

func udecimalWeightedMean(xs, weights []udecimal.Decimal) udecimal.Decimal {
	return result(udecimalDot(xs, weights).Div(udecimalSum(weights)))
}

func udecimalVariance(xs []udecimal.Decimal) udecimal.Decimal {
	n, sum := uint64(len(xs)), udecimalSum(xs)
	return result(udecimalDot(xs, xs).Mul64(n).Sub(sum.Mul(sum)).Div64(n*n - n))
}

func udecimalBeta(ys, xs []udecimal.Decimal) udecimal.Decimal {
	n, x, y := uint64(len(xs)), udecimalSum(xs), udecimalSum(ys)
	return result(udecimalDot(xs, ys).Mul64(n).Sub(x.Mul(y)).Div(udecimalDot(xs, xs).Mul64(n).Sub(x.Mul(x))))
}

func udecimalAllocate(amount udecimal.Decimal, weights []udecimal.Decimal) []udecimal.Decimal {
	parts, total, left := make([]udecimal.Decimal, len(weights)), udecimalSum(weights), amount
	for i, w := range weights[1:] {
		parts[i+1] = result(amount.Mul(w).Div(total)).Trunc(2)
		left = left.Sub(parts[i+1])
	}
	parts[0] = left
	return parts
}

func udecimalSplit(amount udecimal.Decimal, n int) []udecimal.Decimal {
	each := result(amount.Div64(uint64(n))).Trunc(2)
	return repeatAfter(amount.Sub(each.Mul64(uint64(n-1))), each, n)
}

func udecimalMovingAverage(xs, means []udecimal.Decimal) {
	var sum udecimal.Decimal
	for i, x := range xs {
		if sum = sum.Add(x); i >= movingRows {
			sum = sum.Sub(xs[i-movingRows])
		}
		means[i], _ = sum.Div64(uint64(min(i+1, movingRows)))
	}
}
