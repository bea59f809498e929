package bench

import "github.com/quagmt/udecimal"

func udecimalTasks() tasks {
	type decimal = udecimal.Decimal
	h, parse := newHistory(udecimal.MustParse), udecimal.MustParse
	whole := func(n int64) decimal { return udecimal.MustFromInt64(n, 0) }
	one := whole(1)
	// moments returns the mean and the deviation of a window, from its running sums.
	moments := func(sum, squares decimal, correction uint64) (mean, deviation decimal) {
		mean = result(sum.Div64(movingRows))
		return mean, result(result(squares.Sub(sum.Mul(mean)).Div64(movingRows - correction)).Sqrt())
	}
	return tasks{
		rollingReturns: func() float64 {
			var sum, squares, mean, deviation decimal
			returns := make([]decimal, days)
			for i := 1; i < days; i++ {
				r := result(h.prices[i].Div(h.prices[i-1])).Sub(one)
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
			weight := func(rows int64) decimal { return result(whole(2).Div(whole(rows + 1))) }
			fastWeight, slowWeight, signalWeight := weight(12), weight(26), weight(9)
			fast, slow, signal := h.prices[0], h.prices[0], whole(0)
			for _, price := range h.prices {
				fast = fast.Add(fastWeight.Mul(price.Sub(fast)))
				slow = slow.Add(slowWeight.Mul(price.Sub(slow)))
				signal = signal.Add(signalWeight.Mul(fast.Sub(slow).Sub(signal)))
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
				gain, loss = result(gain.Div64(rsiRows)), result(loss.Div64(rsiRows))
				index = hundred.Sub(result(hundred.Div(one.Add(result(gain.Div(loss))))))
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
		backtest: func() float64 {
			var shares, peak, worst decimal
			cash, fee, half := parse(startingCash), parse(feeRate), parse("0.5")
			for _, price := range h.prices {
				equity := cash.Add(shares.Mul(price))
				peak = udecimal.Max(peak, equity)
				worst = udecimal.Max(worst, result(peak.Sub(equity).Div(peak)))
				wanted := result(equity.Mul(half).Div(price))
				cost := wanted.Sub(shares).Mul(price)
				cash, shares = cash.Sub(cost).Sub(cost.Abs().Mul(fee)), wanted
			}
			return cash.InexactFloat64() * worst.InexactFloat64()
		},
		billingRun: func() float64 {
			var total decimal
			discount, tax := parse(discountRate), parse(taxRate)
			for i, price := range h.prices {
				net := result(price.Mul(h.counts[i]).Div64(31)).RoundBank(2)
				net = net.Sub(net.Mul(discount).RoundBank(2))
				total = total.Add(net.Add(net.Mul(tax).RoundBank(2)))
			}
			return total.InexactFloat64()
		},
		loanSchedule: func() float64 {
			var paid decimal
			for range days / loanMonths {
				balance, rate := parse(loanAmount), result(parse(yearlyRate).Div64(12))
				growth := result(one.Add(rate).PowInt32(loanMonths))
				payment := result(balance.Mul(rate).Mul(growth).Div(growth.Sub(one))).RoundBank(2)
				for range loanMonths {
					interest := balance.Mul(rate).RoundBank(2)
					balance, paid = balance.Add(interest).Sub(payment), paid.Add(interest)
				}
			}
			return paid.InexactFloat64()
		},
		floatFeed: func() float64 {
			var turnover, volume, average decimal
			for i, f := range h.floats {
				price := result(udecimal.NewFromFloat64(f))
				turnover, volume = turnover.Add(price.Mul(h.counts[i])), volume.Add(h.counts[i])
				average = result(turnover.Div(volume))
			}
			return average.InexactFloat64()
		},
		orderJSON: h.encodeOrders,
	}
}
