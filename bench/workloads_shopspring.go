package bench

import shopspring "github.com/shopspring/decimal"

// A value that feeds on its own products is rounded to 16 places, as Div rounds, since it would grow without end.
func shopspringTasks() tasks {
	type decimal = shopspring.Decimal
	h, parse := newHistory(shopspring.RequireFromString), shopspring.RequireFromString
	whole := func(n int64) decimal { return shopspring.NewFromInt(n) }
	one := whole(1)
	// moments returns the mean and the deviation of a window, from its running sums.
	moments := func(sum, squares decimal, correction int64) (mean, deviation decimal) {
		mean = sum.Div(whole(movingRows))
		return mean, result(squares.Sub(sum.Mul(mean)).Div(whole(movingRows - correction)).Sqrt())
	}
	return tasks{
		rollingReturns: func() float64 {
			var sum, squares, mean, deviation decimal
			returns := make([]decimal, days)
			for i := 1; i < days; i++ {
				r := h.prices[i].Div(h.prices[i-1]).Sub(one)
				returns[i], sum, squares = r, sum.Add(r), squares.Add(r.Mul(r))
				if i >= movingRows {
					old := returns[i-movingRows]
					sum, squares = sum.Sub(old), squares.Sub(old.Mul(old))
					mean, deviation = moments(sum, squares, 1)
				}
			}
			return mean.InexactFloat64() + deviation.InexactFloat64()
		},
		macd: func() float64 {
			weight := func(rows int64) decimal { return whole(2).Div(whole(rows + 1)) }
			fastWeight, slowWeight, signalWeight := weight(12), weight(26), weight(9)
			fast, slow, signal := h.prices[0], h.prices[0], whole(0)
			for _, price := range h.prices {
				fast = fast.Add(fastWeight.Mul(price.Sub(fast))).Round(16)
				slow = slow.Add(slowWeight.Mul(price.Sub(slow))).Round(16)
				signal = signal.Add(signalWeight.Mul(fast.Sub(slow).Sub(signal))).Round(16)
			}
			return signal.InexactFloat64()
		},
		rsi: func() float64 {
			var index decimal
			gain, loss, older, hundred := one, one, whole(rsiRows-1), whole(100)
			for i := 1; i < days; i++ {
				change := h.prices[i].Sub(h.prices[i-1])
				gain, loss = gain.Mul(older), loss.Mul(older)
				if change.Sign() < 0 {
					loss = loss.Sub(change)
				} else {
					gain = gain.Add(change)
				}
				gain, loss = gain.Div(whole(rsiRows)), loss.Div(whole(rsiRows))
				index = hundred.Sub(hundred.Div(one.Add(gain.Div(loss))))
			}
			return index.InexactFloat64()
		},
		bollinger: func() float64 {
			var sum, squares, lower, upper decimal
			two := whole(2)
			for i, price := range h.prices {
				sum, squares = sum.Add(price), squares.Add(price.Mul(price))
				if i >= movingRows {
					old := h.prices[i-movingRows]
					sum, squares = sum.Sub(old), squares.Sub(old.Mul(old))
					mean, deviation := moments(sum, squares, 0)
					width := two.Mul(deviation)
					lower, upper = mean.Sub(width), mean.Add(width)
				}
			}
			return lower.InexactFloat64() * upper.InexactFloat64()
		},
		riskReport: func() float64 {
			var y, x, yy, xx, xy decimal
			for i := 1; i < days; i++ {
				own, market := result(h.prices[i].Div(h.prices[i-1]).Ln(16)), result(h.index[i].Div(h.index[i-1]).Ln(16))
				y, x = y.Add(own), x.Add(market)
				yy, xx, xy = yy.Add(own.Mul(own)), xx.Add(market.Mul(market)), xy.Add(market.Mul(own))
			}
			spread := func(a, b, ab decimal) decimal { return ab.Sub(a.Mul(b).Div(whole(days - 1))) }
			volatility := result(spread(y, y, yy).Div(whole(days - 2)).Sqrt()).Mul(result(whole(tradingDays).Sqrt()))
			return volatility.InexactFloat64() + spread(x, y, xy).Div(spread(x, x, xx)).InexactFloat64()
		},
		backtest: func() float64 {
			var shares, peak, worst decimal
			cash, fee, half := parse(startingCash), parse(feeRate), parse("0.5")
			for _, price := range h.prices {
				equity := cash.Add(shares.Mul(price))
				peak = shopspring.Max(peak, equity)
				worst = shopspring.Max(worst, peak.Sub(equity).Div(peak))
				wanted := equity.Mul(half).Div(price)
				cost := wanted.Sub(shares).Mul(price)
				cash, shares = cash.Sub(cost).Sub(cost.Abs().Mul(fee)), wanted
			}
			return cash.InexactFloat64() * worst.InexactFloat64()
		},
		billingRun: func() float64 {
			var total decimal
			discount, tax := parse(discountRate), parse(taxRate)
			for i, price := range h.prices {
				net := price.Mul(h.counts[i]).Div(whole(31)).RoundBank(2)
				net = net.Sub(net.Mul(discount).RoundBank(2))
				total = total.Add(net.Add(net.Mul(tax).RoundBank(2)))
			}
			return total.InexactFloat64()
		},
		loanSchedule: func() float64 {
			var paid decimal
			for range days / loanMonths {
				balance, rate := parse(loanAmount), parse(yearlyRate).Div(whole(12))
				growth := result(one.Add(rate).PowInt32(loanMonths)).Round(16)
				payment := balance.Mul(rate).Mul(growth).Div(growth.Sub(one)).RoundBank(2)
				for range loanMonths {
					interest := balance.Mul(rate).RoundBank(2)
					balance, paid = balance.Add(interest).Sub(payment), paid.Add(interest)
				}
			}
			return paid.InexactFloat64()
		},
		presentValue: func() float64 {
			var total decimal
			rate := parse(yearlyRate).Neg()
			for i, flow := range h.prices {
				factor := result(rate.Mul(whole(int64(i)).Div(whole(365))).ExpTaylor(16))
				total = total.Add(flow.Mul(factor))
			}
			return total.InexactFloat64()
		},
		floatFeed: func() float64 {
			var turnover, volume, average decimal
			for i, f := range h.floats {
				price := shopspring.NewFromFloat(f)
				turnover, volume = turnover.Add(price.Mul(h.counts[i])), volume.Add(h.counts[i])
				average = turnover.Div(volume)
			}
			return average.InexactFloat64()
		},
		orderJSON: h.encodeOrders,
	}
}
