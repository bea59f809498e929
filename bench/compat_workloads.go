package bench

import (
	compat "github.com/decimal/decimal/compat/decimal"
	shopspring "github.com/shopspring/decimal"
)

// dropIn has the methods that the workloads call. One source serves both libraries, as it does for a program that
// moves. That costs each call an indirection, which weighs more on the faster library.
type dropIn[T any] interface {
	Add(T) T
	Sub(T) T
	Mul(T) T
	Div(T) T
	Pow(T) T
	DivRound(T, int32) T
	Round(int32) T
	RoundBank(int32) T
	Truncate(int32) T
	GreaterThan(T) bool
	IsNegative() bool
	StringFixed(int32) string
}

// A program is a workload of so many rows, which returns its figure.
type program struct {
	name string
	fits bool // all its numbers fit in dec128
	run  func() string
}

const programRows = 360

// DropInWorkloads returns whole programs on compat/decimal and on shopspring: those whose numbers all fit, or the others.
func DropInWorkloads(fitting bool) (contests []Contest) {
	ours, theirs := programs(compat.RequireFromString), programs(shopspring.RequireFromString)
	for i, p := range ours {
		if p.fits == fitting {
			contests = append(contests, Contest{p.name, "360 rows", programRows, passes{Compat: func() { p.run() }, Shopspring: func() { theirs[i].run() }}})
		}
	}
	return contests
}

func programs[T dropIn[T]](parse func(string) T) []program {
	m, tokens, texts := newAmounts(Typed, parse, T.Div), newAmounts(Places18, parse, T.Div), Typed.texts(0)
	one, monthly, principal := parse("1"), parse("0.065").Div(parse("12")), parse("250000")
	rows := func(start T, step func(state T, i int) T) func() string {
		return func() string {
			state := start
			for i := range programRows {
				state = step(state, i)
			}
			return state.StringFixed(8)
		}
	}
	payment, alpha, thirteen, fourteen := parse("1580.17"), parse("2").Div(parse("13")), parse("13"), parse("14")
	fee, pool, term := parse("0.997"), parse("100000.000000000000000000"), parse("360")
	return []program{
		{"Invoice, with discount and tax", true, rows(m.zero, func(total T, i int) T {
			line := m.price[i].Mul(m.count[i])
			net := line.Sub(line.Mul(m.rate[i]).Round(2))
			return total.Add(net).Add(net.Mul(m.rate[i+1]).RoundBank(2))
		})},
		{"Ledger, read from text", true, rows(m.zero, func(balance T, i int) T {
			if balance = balance.Add(parse(texts[i])); balance.IsNegative() {
				return balance.Sub(m.nickel)
			}
			return balance
		})},
		{"Loan table in cents", true, rows(principal, func(balance T, _ int) T {
			return balance.Sub(payment.Sub(balance.Mul(monthly).Round(2)))
		})},
		{"Highest unit price", true, rows(m.zero, func(highest T, i int) T {
			if unit := m.price[i].DivRound(m.count[i], 4); unit.GreaterThan(highest) {
				return unit
			}
			return highest
		})},
		{"Smoothing by division, as in RSI", true, rows(m.zero, func(mean T, i int) T {
			return mean.Mul(thirteen).Add(m.price[i]).Div(fourteen)
		})},
		{"Average that feeds on itself", false, rows(m.price[0], func(mean T, i int) T {
			return mean.Add(m.price[i].Sub(mean).Mul(alpha))
		})},
		{"The same, rounded to 16 places", false, rows(m.price[0], func(mean T, i int) T {
			return mean.Add(m.price[i].Sub(mean).Mul(alpha)).Round(16)
		})},
		{"Loan table with unrounded powers", false, rows(m.zero, func(total T, i int) T {
			whole, paid := one.Add(monthly).Pow(term), one.Add(monthly).Pow(m.count[i].Mul(m.count[i+1]))
			return total.Add(principal.Mul(whole.Sub(paid)).Div(whole.Sub(one)).Round(2))
		})},
		{"Compounding without rounding", false, rows(principal, func(balance T, i int) T { return balance.Mul(m.growth[i]) })},
		{"Swaps of tokens with 18 places", false, rows(pool, func(reserve T, i int) T {
			in := tokens.price[i].Mul(fee)
			return reserve.Sub(in.Mul(reserve).Div(pool.Add(in)).Truncate(18)).Add(tokens.price[i+1])
		})},
	}
}
