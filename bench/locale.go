package bench

import (
	bojanz "github.com/bojanz/currency"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

// Locale is the contestant that writes and reads amounts for people.
const Locale = "locale"

// Locales returns writing and reading amounts in euros, beside bojanz/currency's formatter. Each
// library reads what it wrote.
func Locales() []Contest { return newLedgers().locales() }

func (l ledgers) locales() (contests []Contest) {
	m, b := l.ours, l.bojanz
	for _, tag := range []string{"en-US", "de-DE", "fr-CH", "ar-EG"} {
		ours, theirs := locale.MustLookup(tag), bojanz.NewFormatter(bojanz.NewLocale(tag))
		ourTexts, theirTexts := make([]string, pairs), make([]string, pairs)
		write := map[string]func(){
			Locale: func() {
				for i := range pairs {
					ourTexts[i] = ours.FormatAmount(m.in[i], locale.Symbol)
				}
			},
			Bojanz: func() {
				for i := range pairs {
					theirTexts[i] = theirs.Format(b.in[i])
				}
			},
		}
		read := map[string]func(){
			Locale: func() {
				for i := range pairs {
					m.out[i], _ = ours.ParseAmount(ourTexts[i], money.EUR)
				}
			},
			Bojanz: func() {
				for i := range pairs {
					b.out[i], _ = theirs.Parse(theirTexts[i], "EUR")
				}
			},
		}
		write[Locale]()
		write[Bojanz]()
		contests = append(contests, Contest{"FormatAmount", tag, pairs, write}, Contest{"ParseAmount", tag, pairs, read})
	}
	return contests
}

// TenTimes is the contestant that reads a column of ten times the length.
const TenTimes = "ten times the cells"

// WrittenColumns returns reading a column whose locale is unknown. Only its last cell tells the decimal mark.
func WrittenColumns() []Contest {
	const size = 100_000
	german, amounts := locale.MustLookup("de"), newLedgers().ours.in
	cells := make([]string, 10*size)
	for i := range cells {
		cents, _ := amounts[i%pairs].MinorUnits()
		cells[i] = german.Format(dec128.FromInt64(cents%1e6)) + " €"
	}
	cells[len(cells)-1] = "0,5 €"
	read := func(cells []string) func() {
		return func() {
			if _, err := locale.ParseColumn(cells); err != nil {
				panic(err)
			}
		}
	}
	return []Contest{{"ParseColumn", "100000", size, map[string]func(){Locale: read(cells[9*size:]), TenTimes: read(cells)}}}
}
