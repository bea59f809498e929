package bench

import (
	"math/rand/v2"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
)

// closes returns the daily prices of a share in cents. They walk at random, by up to 2% a day.
func closes(n int, seed uint64) []string {
	random, price := rand.New(rand.NewPCG(seed, 0)), int64(15_000)
	texts := make([]string, n)
	for i := range texts {
		price += price * (random.Int64N(401) - 200) / 10_000
		texts[i] = dec128.MustNew(price, 2).String()
	}
	return texts
}

// A market has what a division makes of prices: values of 28 digits.
type market struct{ prices, ratios, returns, converted []dec128.Decimal }

func newMarket(n int, seed uint64) (m market) {
	all := parseAll(closes(n+1, seed), dec128.MustParse)
	m.prices = all[1:]
	for i, price := range m.prices {
		ratio := result(price.Div(all[i]))
		m.ratios, m.returns = append(m.ratios, ratio), append(m.returns, result(ratio.Sub(dec128.One)))
		m.converted = append(m.converted, result(price.Div(dec128.MustParse("1.0843"))))
	}
	return m
}

// Long returns single steps on values of 28 digits, and on prices where those take another path. They are timed
// against other checkouts of this library.
func Long() (contests []Contest) {
	const n, rows = 1024, 20
	m, index := newMarket(n, 1), newMarket(n, 2)
	out := make([]dec128.Decimal, n)
	pass := func(name, set string, all func()) {
		contests = append(contests, Contest{name, set, n, passes{Dec128: all}})
	}
	// A job takes long enough that an indirect call does not show.
	job := func(name, set string, step func(i int) (dec128.Decimal, error)) {
		pass(name, set, func() { each(n, func(i int) { out[i], _ = step(i) }) })
	}
	sets := []struct {
		name   string
		xs, ys []dec128.Decimal
	}{{"cents", m.prices, index.prices}, {"returns", m.returns, index.returns}, {"quotients", m.converted, index.converted}}

	job("Exp", "returns", func(i int) (dec128.Decimal, error) { return decmath.Exp(m.returns[i]) })
	job("Ln", "ratios", func(i int) (dec128.Decimal, error) { return decmath.Ln(m.ratios[i]) })
	job("Log10", "quotients", func(i int) (dec128.Decimal, error) { return decmath.Log10(m.converted[i]) })
	job("Pow", "ratios", func(i int) (dec128.Decimal, error) { return decmath.Pow(m.ratios[i], index.converted[i]) })
	job("Sqrt", "cents", func(i int) (dec128.Decimal, error) { return decmath.Sqrt(m.prices[i]) })
	job("Sqrt", "quotients", func(i int) (dec128.Decimal, error) { return decmath.Sqrt(m.converted[i]) })
	pass("Mul", "quotients", func() { each(n, func(i int) { out[i], _ = m.converted[i].Mul(index.ratios[i]) }) })
	pass("Mul", "returns", func() { each(n, func(i int) { out[i], _ = m.returns[i].Mul(index.returns[i]) }) })
	job("MulRound", "quotients", func(i int) (dec128.Decimal, error) {
		return m.converted[i].MulRound(index.ratios[i], 2, dec128.ToNearestEven)
	})
	job("MulAdd", "quotients", func(i int) (dec128.Decimal, error) { return m.converted[i].MulAdd(index.ratios[i], m.returns[i]) })

	floats := make([]float64, n)
	for i, price := range m.prices {
		floats[i] = price.Float64() / 1.0843
	}
	pass("FromFloat64", "computed", func() { each(n, func(i int) { out[i], _ = dec128.FromFloat64(floats[i]) }) })

	var totals money.Totals
	amounts, random := make([]money.Amount, n), rand.New(rand.NewPCG(3, 0))
	for i, price := range m.prices {
		amounts[i] = money.New(price, []money.Currency{money.USD, money.EUR, money.GBP, money.CHF, money.CAD}[random.IntN(5)])
	}
	pass("Totals.Add", "cents", func() { each(n, func(i int) { totals.Add(amounts[i]) }) })

	for _, set := range sets {
		ofWindow := func(name string, window *stats.Window[dec128.Decimal], statistic func() (dec128.Decimal, error)) {
			job("a step and "+name, set.name, func(i int) (dec128.Decimal, error) { window.Push(set.xs[i]); return statistic() })
		}
		forSums, forSpread, forMoments := stats.LastN[dec128.Decimal](rows), stats.LastN[dec128.Decimal](rows), stats.LastN[dec128.Decimal](rows)
		spread, moments := forSpread.Spread(stats.Value), forMoments.Moments(stats.Value)
		ofWindow("Mean", forSums, forSums.Sums(stats.Value).Mean)
		ofWindow("Variance", forSpread, spread.Variance)
		ofWindow("StdDev", forSpread, spread.StdDev)
		ofWindow("Skewness", forMoments, moments.Skewness)
		ofWindow("Kurtosis", forMoments, moments.Kurtosis)

		window := stats.LastN[stats.Pair](rows)
		pairs := window.Pairs(func(p stats.Pair) dec128.Decimal { return p.X }, func(p stats.Pair) dec128.Decimal { return p.Y })
		ofPairs := func(name string, statistic func() (dec128.Decimal, error)) {
			job("a step and "+name, set.name, func(i int) (dec128.Decimal, error) {
				window.Push(stats.Pair{X: set.xs[i], Y: set.ys[i]})
				return statistic()
			})
		}
		ofPairs("Correlation", pairs.Correlation)
		ofPairs("Beta", pairs.Beta)
		ofPairs("WeightedMean", pairs.WeightedMean)

		ofColumns := func(name string, statistic func(xs, ys []dec128.Decimal) (dec128.Decimal, error)) {
			job(name+" of 20", set.name, func(i int) (dec128.Decimal, error) {
				from := min(i, n-rows)
				return statistic(set.xs[from:][:rows], set.ys[from:][:rows])
			})
		}
		ofColumns("StdDev", func(xs, _ []dec128.Decimal) (dec128.Decimal, error) { return stats.StdDev(xs) })
		ofColumns("Dot", stats.Dot)
		ofColumns("Correlation", stats.Correlation)
	}

	job("Allocate by 20", "quotients", func(i int) (dec128.Decimal, error) {
		return result(m.prices[i].Allocate(m.converted[min(i, n-rows):][:rows], 2))[0], nil
	})
	return contests
}
