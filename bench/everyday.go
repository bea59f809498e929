package bench

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

// A Kind is what the amounts of an everyday job look like.
type Kind string

// The kinds.
const (
	Typed     Kind = "typed"      // 5, 4.9 and 4.99 in one column, below 100,000
	HalfZeros Kind = "half zeros" // typed, but half of them are 0
	Quotients Kind = "quotients"  // the first operand is a quotient, with all the digits that its library keeps
	Places18  Kind = "18 places"  // from 0.01 to 10,000; govalues cannot hold them

	// These are beyond dec128. Half of the digits are places, and the rates have as many.
	Digits40  Kind = "40 digits"
	Digits300 Kind = "300 digits"
)

var wideDigits = map[Kind]int{Digits40: 40, Digits300: 300}

// Kinds lists the kinds that fit in dec128.
var Kinds = []Kind{Typed, HalfZeros, Quotients, Places18}

// Everyday returns the jobs that programs do with amounts of money, on each kind.
func Everyday() (contests []Contest) {
	for _, kind := range Kinds {
		contests = append(contests, newDay(kind).jobs()...)
	}
	return contests
}

func (y *day) jobs() []Contest {
	return slices.Concat(y.arithmetic(), y.formulas(), y.rounding(), y.conversions(), y.rows(), y.streams(), y.functions())
}

// The operations in one pass of a job on amounts, on slices, and of a slow one.
const (
	rowCount  = 512
	slowCount = 32
)

// each is inlined, and so is the literal that it is given: the loop makes direct calls.
func each(n int, step func(i int)) {
	for i := range n {
		step(i)
	}
}

// passes holds each contestant's way to do a job.
type passes = map[string]func()

// outputs are the places for one library's results.
type outputs[T any] struct {
	out     [pairs]T
	parts   [rowCount][]T
	ints    [pairs]int64
	floats  [pairs]float64
	bools   [pairs]bool
	strings [pairs]string
	bytes   [pairs][]byte
}

// amounts are one library's operands for the everyday jobs.
type amounts[T any] struct {
	outputs[T]
	a, b, c [pairs]T
	price   [pairs]T // never zero or negative
	count   [pairs]T // 1 to 12
	rate    [pairs]T // 0.0001 to 0.25
	growth  [pairs]T // 1 + rate
	// Slices of 2 to 20 from a, b, price and growth.
	xs, ys, prices, growths [rowCount][]T

	zero, hundred, satoshis, cent, nickel T
}

// A day holds every library's amounts of one kind.
type day struct {
	kind   Kind
	texts  []string
	floats [pairs]float64
	cents  [pairs]int64
	ours   *amounts[dec128.Decimal]
	shop   *amounts[shopspring.Decimal]
	u      *amounts[udecimal.Decimal]
	gov    *amounts[govalues.Decimal]
}

func newDay(kind Kind) *day {
	y := &day{
		kind: kind,
		ours: newAmounts(kind, dec128.MustParse, func(a, b dec128.Decimal) dec128.Decimal { return result(a.Div(b)) }),
		shop: newAmounts(kind, shopspring.RequireFromString, shopspring.Decimal.Div),
		u:    newAmounts(kind, udecimal.MustParse, udecimal.Decimal.MustDiv),
		gov:  newAmounts(kind, govalues.MustParse, func(a, b govalues.Decimal) govalues.Decimal { return result(a.Quo(b)) }),
	}
	for i, a := range y.u.a { // every library can read these
		y.texts, y.floats[i] = append(y.texts, a.String()), a.InexactFloat64()
		y.cents[i] = int64(y.floats[i] * 100)
	}
	return y
}

// result drops an error, as the jobs do: a test compares their results.
func result[T any](value T, _ error) T { return value }

func (k Kind) texts(seed uint64) []string {
	if n := wideDigits[k]; n > 0 {
		return Set{"", [2]int{n, n}, [2]int{n / 2, n / 2}}.texts(pairs, seed)
	}
	if k == Places18 {
		return Set{"", [2]int{17, 22}, [2]int{18, 18}}.texts(pairs, seed)
	}
	texts := Set{"", [2]int{1, 5}, [2]int{0, 0}}.texts(pairs, seed)
	random := rand.New(rand.NewPCG(seed, 1))
	for i := range texts {
		tenths, hundredths := strconv.Itoa(random.IntN(10)), strconv.Itoa(1+random.IntN(9))
		texts[i] += [...]string{"", "." + hundredths, "." + tenths + hundredths}[random.IntN(3)]
	}
	return texts
}

func newAmounts[T any](kind Kind, parse func(string) T, divide func(a, b T) T) *amounts[T] {
	m := &amounts[T]{zero: parse("0"), hundred: parse("100"), satoshis: parse("100000000"), cent: parse("0.01"), nickel: parse("0.05")}
	random := rand.New(rand.NewPCG(9, 0))
	for seed, column := range []*[pairs]T{&m.a, &m.b, &m.c} {
		for i, text := range kind.texts(uint64(seed)) {
			if kind == HalfZeros && random.IntN(2) == 0 {
				text = "0"
			}
			column[i] = parse(text)
		}
	}
	for i, text := range kind.texts(3) {
		if text[0] == '-' {
			text = text[1:]
		}
		points := 1 + random.Int64N(2500)
		m.price[i], m.count[i] = parse(text), parse(strconv.Itoa(1+random.IntN(12)))
		more := strings.Replace(text, ".", "", 1)[:wideDigits[kind]]
		m.rate[i], m.growth[i] = parse(dec128.MustNew(points, 4).String()+more), parse(dec128.MustNew(10_000+points, 4).String()+more)
		if kind == Quotients {
			m.a[i] = divide(m.a[i], m.growth[i])
		}
	}
	for i := range rowCount {
		from := i * (pairs/rowCount - 1)
		to := from + 2 + random.IntN(19)
		m.xs[i], m.ys[i], m.prices[i], m.growths[i] = m.a[from:to], m.b[from:to], m.price[from:to], m.growth[from:to]
	}
	return m
}

func (y *day) job(name string, size int, p passes) Contest {
	if y.kind == Places18 {
		delete(p, Govalues)
	}
	return Contest{name, string(y.kind), size, p}
}

// only returns the jobs if the day is of one of those kinds.
func (y *day) only(kinds []Kind, jobs ...Contest) []Contest {
	if slices.Contains(kinds, y.kind) {
		return jobs
	}
	return nil
}

// inCents lists the kinds that have no digit beyond the cent.
var inCents = []Kind{Typed, HalfZeros}
