package bench

import govalues "github.com/govalues/decimal"

func govaluesTasks() tasks {
	type decimal = govalues.Decimal
	h, parse := newHistory(govalues.MustParse), govalues.MustParse
	whole := func(n int64) decimal { return govalues.MustNew(n, 0) }
	one := whole(1)
	float := func(d decimal) float64 { f, _ := d.Float64(); return f }
	// moments returns the mean and the deviation of a window, from its running sums.
	moments := func(sum, squares decimal, correction int64) (mean, deviation decimal) {
		mean = result(sum.Quo(whole(movingRows)))
		return mean, result(result(result(squares.Sub(result(sum.Mul(mean)))).Quo(whole(movingRows - correction))).Sqrt())
	}
	return tasks{
		rollingReturns: func() float64 {
			var sum, squares, mean, deviation decimal
			returns := make([]decimal, days)
			for i := 1; i < days; i++ {
				r := result(result(h.prices[i].Quo(h.prices[i-1])).Sub(one))
				returns[i], sum, squares = r, result(sum.Add(r)), result(squares.Add(result(r.Mul(r))))
				if i >= movingRows {
					old := returns[i-movingRows]
					sum, squares = result(sum.Sub(old)), result(squares.Sub(result(old.Mul(old))))
					mean, deviation = moments(sum, squares, 1)
				}
			}
			return float(mean) + float(deviation)
		},
		macd: func() float64 {
			weight := func(rows int64) decimal { return result(whole(2).Quo(whole(rows + 1))) }
			fastWeight, slowWeight, signalWeight := weight(12), weight(26), weight(9)
			fast, slow, signal := h.prices[0], h.prices[0], whole(0)
			for _, price := range h.prices {
				fast = result(fast.Add(result(fastWeight.Mul(result(price.Sub(fast))))))
				slow = result(slow.Add(result(slowWeight.Mul(result(price.Sub(slow))))))
				signal = result(signal.Add(result(signalWeight.Mul(result(result(fast.Sub(slow)).Sub(signal))))))
			}
			return float(signal)
		},
		rsi: func() float64 {
			var index decimal
			gain, loss, older, hundred := one, one, whole(rsiRows-1), whole(100)
			for i := 1; i < days; i++ {
				change := result(h.prices[i].Sub(h.prices[i-1]))
				gain, loss = result(gain.Mul(older)), result(loss.Mul(older))
				if change.Sign() < 0 {
					loss = result(loss.Sub(change))
				} else {
					gain = result(gain.Add(change))
				}
				gain, loss = result(gain.Quo(whole(rsiRows))), result(loss.Quo(whole(rsiRows)))
				index = result(hundred.Sub(result(hundred.Quo(result(one.Add(result(gain.Quo(loss))))))))
			}
			return float(index)
		},
		bollinger: func() float64 {
			var sum, squares, lower, upper decimal
			two := whole(2)
			for i, price := range h.prices {
				sum, squares = result(sum.Add(price)), result(squares.Add(result(price.Mul(price))))
				if i >= movingRows {
					old := h.prices[i-movingRows]
					sum, squares = result(sum.Sub(old)), result(squares.Sub(result(old.Mul(old))))
					mean, deviation := moments(sum, squares, 0)
					width := result(two.Mul(deviation))
					lower, upper = result(mean.Sub(width)), result(mean.Add(width))
				}
			}
			return float(lower) * float(upper)
		},
		riskReport: func() float64 {
			var y, x, yy, xx, xy decimal
			for i := 1; i < days; i++ {
				own, market := result(result(h.prices[i].Quo(h.prices[i-1])).Log()), result(result(h.index[i].Quo(h.index[i-1])).Log())
				y, x = result(y.Add(own)), result(x.Add(market))
				yy, xx, xy = result(yy.Add(result(own.Mul(own)))), result(xx.Add(result(market.Mul(market)))), result(xy.Add(result(market.Mul(own))))
			}
			spread := func(a, b, ab decimal) decimal { return result(ab.Sub(result(result(a.Mul(b)).Quo(whole(days - 1))))) }
			volatility := result(result(result(spread(y, y, yy).Quo(whole(days - 2))).Sqrt()).Mul(result(whole(tradingDays).Sqrt())))
			return float(volatility) + float(result(spread(x, y, xy).Quo(spread(x, x, xx))))
		},
		backtest: func() float64 {
			var shares, peak, worst decimal
			cash, fee, half := parse(startingCash), parse(feeRate), parse("0.5")
			for _, price := range h.prices {
				equity := result(cash.Add(result(shares.Mul(price))))
				peak = peak.Max(equity)
				worst = worst.Max(result(result(peak.Sub(equity)).Quo(peak)))
				wanted := result(result(equity.Mul(half)).Quo(price))
				cost := result(result(wanted.Sub(shares)).Mul(price))
				cash, shares = result(result(cash.Sub(cost)).Sub(result(cost.Abs().Mul(fee)))), wanted
			}
			return float(cash) * float(worst)
		},
		billingRun: func() float64 {
			var total decimal
			discount, tax := parse(discountRate), parse(taxRate)
			for i, price := range h.prices {
				net := result(result(price.Mul(h.counts[i])).Quo(whole(31))).Round(2)
				net = result(net.Sub(result(net.Mul(discount)).Round(2)))
				total = result(total.Add(result(net.Add(result(net.Mul(tax)).Round(2)))))
			}
			return float(total)
		},
		loanSchedule: func() float64 {
			var paid decimal
			for range days / loanMonths {
				balance, rate := parse(loanAmount), result(parse(yearlyRate).Quo(whole(12)))
				growth := result(result(one.Add(rate)).PowInt(loanMonths))
				payment := result(result(result(balance.Mul(rate)).Mul(growth)).Quo(result(growth.Sub(one)))).Round(2)
				for range loanMonths {
					interest := result(balance.Mul(rate)).Round(2)
					balance, paid = result(result(balance.Add(interest)).Sub(payment)), result(paid.Add(interest))
				}
			}
			return float(paid)
		},
		presentValue: func() float64 {
			var total decimal
			rate := parse(yearlyRate).Neg()
			for i, flow := range h.prices {
				factor := result(result(rate.Mul(result(whole(int64(i)).Quo(whole(365))))).Exp())
				total = result(total.Add(result(flow.Mul(factor))))
			}
			return float(total)
		},
		floatFeed: func() float64 {
			var turnover, volume, average decimal
			for i, f := range h.floats {
				price := result(govalues.NewFromFloat64(f))
				turnover, volume = result(turnover.Add(result(price.Mul(h.counts[i])))), result(volume.Add(h.counts[i]))
				average = result(turnover.Quo(volume))
			}
			return float(average)
		},
		orderJSON: h.encodeOrders,
	}
}
