package bench

import "github.com/cockroachdb/apd/v3"

// Users of apd reuse their variables, and collect errors in an ErrDecimal.
func apdTasks() tasks {
	type decimal = apd.Decimal
	h, c := newHistory(parseApd), apd.MakeErrDecimal(apdContext)
	whole := func(n int64) *decimal { return apd.New(n, 0) }
	parse := func(text string) *decimal { d := parseApd(text); return &d }
	cents := func(z *decimal) *decimal { return c.Quantize(z, z, -2) }
	one, rows := whole(1), whole(movingRows)
	// moments sets the mean and the deviation of a window, from its running sums.
	moments := func(mean, deviation, sum, squares, divisor *decimal) {
		c.Mul(deviation, sum, c.Quo(mean, sum, rows))
		c.Sqrt(deviation, c.Quo(deviation, c.Sub(deviation, squares, deviation), divisor))
	}
	return tasks{
		rollingReturns: func() float64 {
			var sum, squares, mean, deviation, t decimal
			returns, divisor := make([]decimal, days), whole(movingRows-1)
			for i := 1; i < days; i++ {
				r := c.Sub(&returns[i], c.Quo(&t, &h.prices[i], &h.prices[i-1]), one)
				c.Add(&sum, &sum, r)
				c.Add(&squares, &squares, c.Mul(&t, r, r))
				if i >= movingRows {
					old := &returns[i-movingRows]
					moments(&mean, &deviation, c.Sub(&sum, &sum, old), c.Sub(&squares, &squares, c.Mul(&t, old, old)), divisor)
				}
			}
			return result(mean.Float64()) + result(deviation.Float64())
		},
		macd: func() float64 {
			var fast, slow, signal, t decimal
			weight := func(rows int64) *decimal { return c.Quo(new(decimal), whole(2), whole(rows+1)) }
			fastWeight, slowWeight, signalWeight := weight(12), weight(26), weight(9)
			slow.Set(fast.Set(&h.prices[0]))
			for i := range h.prices {
				c.Add(&fast, &fast, c.Mul(&t, fastWeight, c.Sub(&t, &h.prices[i], &fast)))
				c.Add(&slow, &slow, c.Mul(&t, slowWeight, c.Sub(&t, &h.prices[i], &slow)))
				c.Add(&signal, &signal, c.Mul(&t, signalWeight, c.Sub(&t, c.Sub(&t, &fast, &slow), &signal)))
			}
			return result(signal.Float64())
		},
		rsi: func() float64 {
			var index, change decimal
			gain, loss, rows, older, hundred := whole(1), whole(1), whole(rsiRows), whole(rsiRows-1), whole(100)
			for i := 1; i < days; i++ {
				c.Mul(gain, gain, older)
				c.Mul(loss, loss, older)
				if c.Sub(&change, &h.prices[i], &h.prices[i-1]).Negative {
					c.Sub(loss, loss, &change)
				} else {
					c.Add(gain, gain, &change)
				}
				c.Quo(&index, c.Quo(gain, gain, rows), c.Quo(loss, loss, rows))
				c.Sub(&index, hundred, c.Quo(&index, hundred, c.Add(&index, one, &index)))
			}
			return result(index.Float64())
		},
		bollinger: func() float64 {
			var sum, squares, mean, width, lower, upper, t decimal
			two := whole(2)
			for i := range h.prices {
				c.Add(&sum, &sum, &h.prices[i])
				c.Add(&squares, &squares, c.Mul(&t, &h.prices[i], &h.prices[i]))
				if i >= movingRows {
					old := &h.prices[i-movingRows]
					moments(&mean, &width, c.Sub(&sum, &sum, old), c.Sub(&squares, &squares, c.Mul(&t, old, old)), rows)
					c.Sub(&lower, &mean, c.Mul(&width, two, &width))
					c.Add(&upper, &mean, &width)
				}
			}
			return result(lower.Float64()) * result(upper.Float64())
		},
		riskReport: func() float64 {
			var own, market, y, x, yy, xx, xy, t decimal
			for i := 1; i < days; i++ {
				c.Add(&y, &y, c.Ln(&own, c.Quo(&t, &h.prices[i], &h.prices[i-1])))
				c.Add(&x, &x, c.Ln(&market, c.Quo(&t, &h.index[i], &h.index[i-1])))
				c.Add(&yy, &yy, c.Mul(&t, &own, &own))
				c.Add(&xx, &xx, c.Mul(&t, &market, &market))
				c.Add(&xy, &xy, c.Mul(&t, &market, &own))
			}
			spread := func(a, b, ab *decimal) *decimal { return c.Sub(ab, ab, c.Quo(&t, c.Mul(&t, a, b), whole(days-1))) }
			volatility := c.Mul(&yy, c.Sqrt(&yy, c.Quo(&yy, spread(&y, &y, &yy), whole(days-2))), c.Sqrt(&t, whole(tradingDays)))
			return result(volatility.Float64()) + result(c.Quo(&xy, spread(&x, &y, &xy), spread(&x, &x, &xx)).Float64())
		},
		backtest: func() float64 {
			var shares, peak, worst, equity, wanted, cost, t decimal
			cash, fee, half := parse(startingCash), parse(feeRate), parse("0.5")
			for i := range h.prices {
				price := &h.prices[i]
				if c.Add(&equity, cash, c.Mul(&t, &shares, price)).Cmp(&peak) > 0 {
					peak.Set(&equity)
				}
				if c.Quo(&t, c.Sub(&t, &peak, &equity), &peak).Cmp(&worst) > 0 {
					worst.Set(&t)
				}
				c.Quo(&wanted, c.Mul(&t, &equity, half), price)
				c.Mul(&cost, c.Sub(&t, &wanted, &shares), price)
				c.Sub(cash, c.Sub(cash, cash, &cost), c.Mul(&t, t.Abs(&cost), fee))
				shares.Set(&wanted)
			}
			return result(cash.Float64()) * result(worst.Float64())
		},
		billingRun: func() float64 {
			var total, net, t decimal
			month, discount, tax := whole(31), parse(discountRate), parse(taxRate)
			for i := range h.prices {
				cents(c.Quo(&net, c.Mul(&t, &h.prices[i], &h.counts[i]), month))
				c.Sub(&net, &net, cents(c.Mul(&t, &net, discount)))
				c.Add(&total, &total, c.Add(&t, &net, cents(c.Mul(&t, &net, tax))))
			}
			return result(total.Float64())
		},
		loanSchedule: func() float64 {
			var paid, rate, growth, payment, interest decimal
			for range days / loanMonths {
				balance := parse(loanAmount)
				c.Pow(&growth, c.Add(&growth, one, c.Quo(&rate, parse(yearlyRate), whole(12))), whole(loanMonths))
				c.Mul(&payment, c.Mul(&payment, balance, &rate), &growth)
				cents(c.Quo(&payment, &payment, c.Sub(&growth, &growth, one)))
				for range loanMonths {
					c.Add(&paid, &paid, cents(c.Mul(&interest, balance, &rate)))
					c.Sub(balance, c.Add(balance, balance, &interest), &payment)
				}
			}
			return result(paid.Float64())
		},
		presentValue: func() float64 {
			var total, factor, t decimal
			rate, year := parse("-"+yearlyRate), whole(365)
			for i := range h.prices {
				c.Exp(&factor, c.Mul(&t, rate, c.Quo(&t, t.SetInt64(int64(i)), year)))
				c.Add(&total, &total, c.Mul(&t, &h.prices[i], &factor))
			}
			return result(total.Float64())
		},
		floatFeed: func() float64 {
			var turnover, volume, average, t decimal
			for i, f := range h.floats {
				c.Add(&turnover, &turnover, c.Mul(&t, result(t.SetFloat64(f)), &h.counts[i]))
				c.Quo(&average, &turnover, c.Add(&volume, &volume, &h.counts[i]))
			}
			return result(average.Float64())
		},
		orderJSON: h.encodeOrders,
	}
}
