package bench

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
)

// Unrivalled returns jobs that no peer has a call for. They are timed against other checkouts of this
// library, to see what their fast paths gain.
func Unrivalled() (contests []Contest) {
	for _, kind := range Kinds {
		contests = append(contests, newDay(kind).unrivalled()...)
	}
	return contests
}

func (y *day) unrivalled() []Contest {
	const ledgerSize, columnScale = 128, 18
	d, dollars := y.ours, money.MustParseCurrency("USD")
	var ledger [pairs]money.Amount
	var held stats.Accumulator
	for i, a := range d.a {
		ledger[i] = money.New(a, dollars)
		held.Add(a)
	}
	job := func(name string, size int, pass func()) Contest { return y.job(name, size, passes{Dec128: pass}) }
	return []Contest{
		job("Int128", pairs, func() { each(pairs, func(i int) { d.ints[i], _, _ = d.b[i].Int128(columnScale) }) }),
		job("FromInt128", pairs, func() {
			each(pairs, func(i int) { d.out[i], _ = dec128.FromInt128(y.cents[i]>>63, uint64(y.cents[i]), 2) })
		}),
		job("money.Sum", pairs/ledgerSize, func() {
			each(pairs/ledgerSize, func(i int) { d.out[i] = result(money.Sum(ledger[i*ledgerSize:][:ledgerSize]...)).Decimal() })
		}),
		job("Accumulator.Add", pairs, func() {
			var sums stats.Accumulator
			each(pairs, func(i int) { sums.Add(d.a[i]) })
			d.ints[0] = sums.Count()
		}),
		job("Remove and Add", rowCount, func() {
			each(rowCount, func(i int) { d.bools[i] = held.Remove(d.a[i]) == nil; held.Add(d.a[i]) })
		}),
		job("Sum of a column", pairs, func() { d.out[0], _ = dec128.Sum(d.a[:]...) }),
		job("Variance of a column", pairs, func() { d.out[0], _ = stats.Variance(d.a[:]) }),
	}
}
