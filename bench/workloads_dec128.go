package bench

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
	"github.com/decimal/decimal/stats"
)

func dec128Tasks() tasks {
	type decimal = dec128.Decimal
	h, whole, one := newHistory(dec128.MustParse), dec128.FromInt64, dec128.One
	return tasks{
		rollingReturns: func() float64 {
			var c dec128.Context
			var mean, deviation decimal
			window := stats.LastN[decimal](movingRows)
			sums := window.Spread(stats.Value)
			for i := 1; i < days; i++ {
				window.Push(c.Sub(c.Div(h.prices[i], h.prices[i-1]), one))
				if i >= movingRows {
					mean, deviation = result(sums.Mean()), result(sums.StdDev())
				}
			}
			return mean.Float64() + deviation.Float64()
		},
		macd: func() float64 {
			var c dec128.Context
			weight := func(rows int64) decimal { return c.Div(whole(2), whole(rows+1)) }
			fastWeight, slowWeight, signalWeight := weight(12), weight(26), weight(9)
			fast, slow, signal := h.prices[0], h.prices[0], dec128.Zero
			for _, price := range h.prices {
				fast = c.Add(fast, c.Mul(fastWeight, c.Sub(price, fast)))
				slow = c.Add(slow, c.Mul(slowWeight, c.Sub(price, slow)))
				signal = c.Add(signal, c.Mul(signalWeight, c.Sub(c.Sub(fast, slow), signal)))
			}
			return signal.Float64()
		},
		rsi: func() float64 {
			var c dec128.Context
			var index decimal
			gain, loss, rows, older, hundred := one, one, whole(rsiRows), whole(rsiRows-1), whole(100)
			for i := 1; i < days; i++ {
				change := c.Sub(h.prices[i], h.prices[i-1])
				gain, loss = c.Mul(gain, older), c.Mul(loss, older)
				if change.IsNegative() {
					loss = c.Sub(loss, change)
				} else {
					gain = c.Add(gain, change)
				}
				gain, loss = c.Div(gain, rows), c.Div(loss, rows)
				index = c.Sub(hundred, c.Div(hundred, c.Add(one, c.Div(gain, loss))))
			}
			return index.Float64()
		},
		bollinger: func() float64 {
			var c dec128.Context
			var lower, upper decimal
			window, two := stats.LastN[decimal](movingRows), whole(2)
			sums := window.Spread(stats.Value)
			for i, price := range h.prices {
				window.Push(price)
				if i >= movingRows {
					mean, width := result(sums.Mean()), c.Mul(two, result(sums.PopulationStdDev()))
					lower, upper = c.Sub(mean, width), c.Add(mean, width)
				}
			}
			return lower.Float64() * upper.Float64()
		},
		riskReport: func() float64 {
			var c dec128.Context
			own, market := make([]decimal, days-1), make([]decimal, days-1)
			for i := range own {
				own[i], _ = decmath.Ln(c.Div(h.prices[i+1], h.prices[i]))
				market[i], _ = decmath.Ln(c.Div(h.index[i+1], h.index[i]))
			}
			volatility := c.Mul(result(stats.StdDev(own)), result(decmath.Sqrt(whole(tradingDays))))
			return volatility.Float64() + result(stats.Beta(own, market)).Float64()
		},
		backtest: func() float64 {
			var c dec128.Context
			var shares, peak, worst decimal
			cash, fee, half := dec128.MustParse(startingCash), dec128.MustParse(feeRate), dec128.MustParse("0.5")
			for _, price := range h.prices {
				equity := c.Add(cash, c.Mul(shares, price))
				peak = dec128.Max(peak, equity)
				worst = dec128.Max(worst, c.Div(c.Sub(peak, equity), peak))
				wanted := c.Div(c.Mul(equity, half), price)
				cost := c.Mul(c.Sub(wanted, shares), price)
				cash, shares = c.Sub(c.Sub(cash, cost), c.Mul(cost.Abs(), fee)), wanted
			}
			return cash.Float64() * worst.Float64()
		},
		billingRun: func() float64 {
			var c dec128.Context
			var total decimal
			month, discount, tax := whole(31), dec128.MustParse(discountRate), dec128.MustParse(taxRate)
			for i, price := range h.prices {
				net := c.DivRound(c.Mul(price, h.counts[i]), month, 2)
				net = c.Sub(net, c.MulRound(net, discount, 2))
				total = c.Add(total, c.Add(net, c.MulRound(net, tax, 2)))
			}
			return total.Float64()
		},
		loanSchedule: func() float64 {
			var c dec128.Context
			var paid decimal
			for range days / loanMonths {
				balance, rate := dec128.MustParse(loanAmount), c.Div(dec128.MustParse(yearlyRate), whole(12))
				growth, _ := decmath.PowInt(c.Add(one, rate), loanMonths)
				payment := c.DivRound(c.Mul(c.Mul(balance, rate), growth), c.Sub(growth, one), 2)
				for range loanMonths {
					interest := c.MulRound(balance, rate, 2)
					balance, paid = c.Sub(c.Add(balance, interest), payment), c.Add(paid, interest)
				}
			}
			return paid.Float64()
		},
		presentValue: func() float64 {
			var c dec128.Context
			var total decimal
			rate, year := dec128.MustParse(yearlyRate).Neg(), whole(365)
			for i, flow := range h.prices {
				factor, _ := decmath.Exp(c.Mul(rate, c.Div(whole(int64(i)), year)))
				total = c.Add(total, c.Mul(flow, factor))
			}
			return total.Float64()
		},
		floatFeed: func() float64 {
			var c dec128.Context
			var turnover, volume, average decimal
			for i, f := range h.floats {
				price, _ := dec128.FromFloat64(f)
				turnover, volume = c.Add(turnover, c.Mul(price, h.counts[i])), c.Add(volume, h.counts[i])
				average = c.Div(turnover, volume)
			}
			return average.Float64()
		},
		orderJSON: h.encodeOrders,
	}
}
