package bench

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"strings"

	rhymond "github.com/Rhymond/go-money"
	bojanz "github.com/bojanz/currency"
	gvdecimal "github.com/govalues/decimal"
	gvmoney "github.com/govalues/money"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

// The contestants that pair a number with a currency.
const (
	Money         = "money"
	GoMoney       = "go-money"
	Bojanz        = "bojanz"
	GovaluesMoney = "govalues/money"
)

// A ledger has the same amounts in one library's type, and room for results.
type ledger[A any] struct {
	in, out []A
	shares  []A
	json    [][]byte
}

func newLedger[A any](texts []string, parse func(number, code string) (A, error)) *ledger[A] {
	l := &ledger[A]{out: make([]A, pairs)}
	for _, text := range texts {
		number, code, _ := strings.Cut(text, " ")
		a, err := parse(number, code)
		if err != nil {
			panic(err)
		}
		data, _ := json.Marshal(a)
		l.in, l.json = append(l.in, a), append(l.json, data)
	}
	return l
}

func (l *ledger[A]) marshal() {
	for i := range pairs {
		l.json[i], _ = json.Marshal(&l.in[i])
	}
}

func (l *ledger[A]) unmarshal() {
	for i := range pairs {
		json.Unmarshal(l.json[i], &l.out[i])
	}
}

// ledgers are amounts in euros of 3 to 9 digits, of which one in five is negative.
type ledgers struct {
	texts    []string
	numbers  *ledger[dec128.Decimal]
	ours     *ledger[money.Amount]
	rhymond  *ledger[*rhymond.Money]
	bojanz   *ledger[bojanz.Amount]
	govalues *ledger[gvmoney.Amount]
}

func newLedgers() ledgers {
	random := rand.New(rand.NewPCG(17, 128))
	texts := make([]string, pairs+1)
	for i := range texts {
		size := int64(1000) << random.IntN(20)
		texts[i] = dec128.MustNew(random.Int64N(size)-size/5, 2).String() + " EUR"
	}
	return ledgers{
		texts:   texts,
		numbers: newLedger(texts, func(number, _ string) (dec128.Decimal, error) { return dec128.Parse(number) }),
		ours:    newLedger(texts, func(number, code string) (money.Amount, error) { return money.Parse(number + " " + code) }),
		rhymond: newLedger(texts, func(number, code string) (*rhymond.Money, error) {
			cents, err := dec128.MustParse(number).MinorUnits(2)
			return rhymond.New(cents, code), err
		}),
		bojanz:   newLedger(texts, bojanz.NewAmount),
		govalues: newLedger(texts, func(number, code string) (gvmoney.Amount, error) { return gvmoney.ParseAmount(code, number) }),
	}
}

// Amounts returns the jobs of package money beside its peers. go-money has no decimal factor and no
// parser, so it multiplies its cents in floats, and sits out parsing. govalues/money has no JSON.
func Amounts() []Contest {
	l := newLedgers()
	return []Contest{
		l.contest("add", l.add()), l.contest("tax", l.tax()), l.contest("split in 3", l.split()),
		l.contest("convert", l.convert()), l.contest("parse", l.parse()),
		l.contest("json.Marshal", map[string]func(){Money: l.ours.marshal, GoMoney: l.rhymond.marshal, Bojanz: l.bojanz.marshal}),
		l.contest("json.Unmarshal", map[string]func(){Money: l.ours.unmarshal, GoMoney: l.rhymond.unmarshal, Bojanz: l.bojanz.unmarshal}),
	}
}

// CurrencyCheck returns adding amounts beside adding their numbers.
func CurrencyCheck() []Contest {
	l := newLedgers()
	n, a := l.numbers, l.ours
	return []Contest{
		l.contest("add", map[string]func(){
			Money: l.add()[Money],
			Dec128: func() {
				for i := range pairs {
					n.out[i], _ = n.in[i].Add(n.in[i+1])
				}
			},
		}),
		l.contest("running total", map[string]func(){
			Money: func() {
				var total money.Amount
				for _, amount := range a.in[:pairs] {
					total, _ = total.Add(amount)
				}
				a.out[0] = total
			},
			Dec128: func() {
				var total dec128.Decimal
				for _, number := range n.in[:pairs] {
					total, _ = total.Add(number)
				}
				n.out[0] = total
			},
		}),
	}
}

func (ledgers) contest(operation string, passes map[string]func()) Contest {
	return Contest{Operation: operation, Set: "amounts", Size: pairs, Passes: passes}
}

func (l ledgers) add() map[string]func() {
	m, r, b, g := l.ours, l.rhymond, l.bojanz, l.govalues
	return map[string]func(){
		Money: func() {
			for i := range pairs {
				m.out[i], _ = m.in[i].Add(m.in[i+1])
			}
		},
		GoMoney: func() {
			for i := range pairs {
				r.out[i], _ = r.in[i].Add(r.in[i+1])
			}
		},
		Bojanz: func() {
			for i := range pairs {
				b.out[i], _ = b.in[i].Add(b.in[i+1])
			}
		},
		GovaluesMoney: func() {
			for i := range pairs {
				g.out[i], _ = g.in[i].Add(g.in[i+1])
			}
		},
	}
}

func (l ledgers) tax() map[string]func() {
	const percent = "0.0825"
	m, r, b, g := l.ours, l.rhymond, l.bojanz, l.govalues
	rate, govaluesRate := dec128.MustParse(percent), gvdecimal.MustParse(percent)
	floatRate := rate.Float64()
	return map[string]func(){
		Money: func() {
			for i := range pairs {
				m.out[i], _ = m.in[i].MulRound(rate, dec128.ToNearestEven)
			}
		},
		GoMoney: func() {
			for i := range pairs {
				r.out[i] = rhymond.New(int64(math.RoundToEven(float64(r.in[i].Amount())*floatRate)), r.in[i].Currency().Code)
			}
		},
		Bojanz: func() {
			for i := range pairs {
				tax, _ := b.in[i].Mul(percent)
				b.out[i] = tax.RoundTo(bojanz.DefaultDigits, bojanz.RoundHalfEven)
			}
		},
		GovaluesMoney: func() {
			for i := range pairs {
				tax, _ := g.in[i].Mul(govaluesRate)
				g.out[i] = tax.RoundToCurr()
			}
		},
	}
}

func (l ledgers) split() map[string]func() {
	m, r, b, g := l.ours, l.rhymond, l.bojanz, l.govalues
	return map[string]func(){
		Money: func() {
			for i := range pairs {
				m.shares, _ = m.in[i].Split(3)
			}
		},
		GoMoney: func() {
			for i := range pairs {
				r.shares, _ = r.in[i].Split(3)
			}
		},
		Bojanz: func() {
			for i := range pairs {
				b.shares, _ = b.in[i].Split(3)
			}
		},
		GovaluesMoney: func() {
			for i := range pairs {
				g.shares, _ = g.in[i].Split(3)
			}
		},
	}
}

func (l ledgers) convert() map[string]func() {
	const price = "1.0850"
	m, r, b, g := l.ours, l.rhymond, l.bojanz, l.govalues
	rate, _ := money.NewRate(money.EUR, money.USD, dec128.MustParse(price))
	govaluesRate, floatRate := gvmoney.MustParseExchRate("EUR", "USD", price), rate.Price().Float64()
	return map[string]func(){
		Money: func() {
			for i := range pairs {
				m.out[i], _ = rate.Convert(m.in[i], dec128.ToNearestEven)
			}
		},
		GoMoney: func() {
			for i := range pairs {
				r.out[i] = rhymond.New(int64(math.RoundToEven(float64(r.in[i].Amount())*floatRate)), rhymond.USD)
			}
		},
		Bojanz: func() {
			for i := range pairs {
				dollars, _ := b.in[i].Convert("USD", price)
				b.out[i] = dollars.RoundTo(bojanz.DefaultDigits, bojanz.RoundHalfEven)
			}
		},
		GovaluesMoney: func() {
			for i := range pairs {
				dollars, _ := govaluesRate.Conv(g.in[i])
				g.out[i] = dollars.RoundToCurr()
			}
		},
	}
}

// The peers are given the number and the code apart, as they want them.
func (l ledgers) parse() map[string]func() {
	m, b, g := l.ours, l.bojanz, l.govalues
	numbers, codes := make([]string, pairs), make([]string, pairs)
	for i := range pairs {
		numbers[i], codes[i], _ = strings.Cut(l.texts[i], " ")
	}
	return map[string]func(){
		Money: func() {
			for i := range pairs {
				m.out[i], _ = money.Parse(l.texts[i])
			}
		},
		Bojanz: func() {
			for i := range pairs {
				b.out[i], _ = bojanz.NewAmount(numbers[i], codes[i])
			}
		},
		GovaluesMoney: func() {
			for i := range pairs {
				g.out[i], _ = gvmoney.ParseAmount(codes[i], numbers[i])
			}
		},
	}
}
