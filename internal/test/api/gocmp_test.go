package api

import (
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/decimal/decimal/columns"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
)

// A comparison has go-cmp judge some values of one type. The first two are equal, and each other one differs from them.
type comparison func(*testing.T)

func comparisonOf[T any](all map[string]comparison, values ...T) {
	type holder struct {
		Field T
		Slice []*T
	}
	all[reflect.TypeFor[T]().String()] = func(t *testing.T) {
		for i, v := range values {
			w := values[0]
			if diff := cmp.Diff(holder{v, []*T{&v, nil}}, holder{w, []*T{&w, nil}}); (diff == "") != (i < 2) || cmp.Equal(w, v) != (i < 2) {
				t.Errorf("value %d beside the first: %q", i, diff)
			}
		}
	}
}

func each[T any](from func(string) T, texts ...string) (values []T) {
	for _, text := range texts {
		values = append(values, from(text))
	}
	return values
}

func comparisons() map[string]comparison {
	all, dec := map[string]comparison{}, dectest.Decimal
	comparisonOf(all, each(dec, "1.5", "1.50", "-1.5")...)
	comparisonOf(all, each(dectest.FromText[dec128.Number], "1.5", "1.50", "2")...)
	comparisonOf(all, each(dectest.FromText[dec128.Rounded], "1.5", "1.50", "2")...)
	comparisonOf(all, each(dectest.FromText[dec128.NullDecimal], "0", "0.00", "2", "")...)
	comparisonOf(all, each(dectest.FromText[dec128.NullNumber], "0", "0.00", "2", "")...)
	comparisonOf(all, each(dectest.FromText[money.Amount], "5 USD", "5.00 USD", "5 EUR", "6 USD", "")...)
	comparisonOf(all, each(dectest.FromText[money.Minor], "5 USD", "5.00 USD", "5 EUR")...)
	comparisonOf(all, each(dectest.FromText[money.Number], "5 USD", "5.00 USD", "5 EUR")...)
	comparisonOf(all, each(dectest.FromText[money.Currency], "USD", "usd", "EUR", "")...)
	comparisonOf(all, each(dectest.FromText[money.Rate], "EUR/USD 1.25", "EUR/USD 1.2500", "USD/EUR 0.8", "GBP/USD 1.25", "EUR/CHF 1.25", "EUR/USD 1.26", "")...)
	comparisonOf(all, each(dectest.FromText[money.Rates], "via EUR: EUR/USD 1.25, EUR/CHF 1", "via EUR: EUR/CHF 1.0, EUR/USD 1.25", "via USD: EUR/USD 1.25, EUR/CHF 1", "via EUR: EUR/USD 1.25", "")...)
	comparisonOf(all, each(dectest.FromText[money.Totals], "5 EUR, 1 USD", "1.000 USD, 5 EUR, 0 JPY", "5 EUR", "5 EUR, 2 USD", "5 EUR, 1 USD, 1 JPY", "")...)
	comparisonOf(all, each(locale.MustLookup, "de-CH", "de_ch.UTF-8", "de", "en")...)
	comparisonOf(all, locale.RowError{Row: 1, Err: fmt.Errorf("%w", io.EOF)}, locale.RowError{Row: 1, Err: io.EOF}, locale.RowError{Row: 2, Err: io.EOF}, locale.RowError{Row: 1})
	comparisonOf(all, columns.IndexError{Index: 1, Err: fmt.Errorf("%w", io.EOF)}, columns.IndexError{Index: 1, Err: io.EOF}, columns.IndexError{Index: 2, Err: io.EOF})
	comparisonOf(all, dec128.ParseError{Input: "x", Err: io.EOF}, dec128.ParseError{Input: "x", Err: io.EOF}, dec128.ParseError{Input: "y", Err: io.EOF}, dec128.ParseError{Input: "x"})
	comparisonOf(all, *dotnet.Invariant(), *dotnet.Invariant(), dotnet.NumberFormat{})
	comparisonOf(all, each(func(s string) finance.Rate { return finance.Monthly(dec(s)) }, "0.5", "0.50", "2")...)
	comparisonOf(all, each(func(s string) finance.Annuity { return finance.Annuity{Present: dec(s)} }, "1.5", "1.50", "2")...)
	comparisonOf(all, each(func(s string) finance.Flow { return finance.Flow{Amount: dec(s)} }, "1.5", "1.50", "2")...)
	comparisonOf(all, each(func(s string) finance.Loan { return finance.Loan{Principal: money.MustParse(s)} }, "5 USD", "5.00 USD", "5 EUR")...)
	comparisonOf(all, each(func(s string) finance.RateChange { return finance.RateChange{Nominal: dec(s)} }, "1.5", "1.50", "2")...)
	comparisonOf(all, each(func(s string) finance.Prepayment { return finance.Prepayment{Amount: money.MustParse(s)} }, "5 USD", "5.00 USD", "5 EUR")...)
	comparisonOf(all, each(func(s string) finance.Credit { return finance.Credit{Financed: dec(s)} }, "1.5", "1.50", "2")...)
	comparisonOf(all, each(dectest.FromText[finance.Accrual], "1/2 USD", "0.50 USD", "1/2 EUR")...)
	comparisonOf(all, each(func(s string) finance.Installment { return finance.Installment{Balance: money.MustParse(s)} }, "5 USD", "5.00 USD", "5 EUR")...)

	var failed, rounded dec128.Context
	failed.Check(dec128.Zero, io.EOF)
	rounded.Div(dec128.One, dec("3"))
	comparisonOf(all, dec128.Context{}, dec128.Context{}, dec128.Context{Precision: 1}, dec128.Context{Mode: dec128.Exact}, failed, rounded)
	comparisonOf(all, each(func(s string) (c dotnet.Context) { c.Check(dec128.Parse(s)); return c }, "x", "x", "y", "1")...)
	priced := each(func(s string) (c money.Context) { c.Check(money.Parse(s)); return c }, "1 USD", "2 USD", "x")
	comparisonOf(all, append(priced, money.Context{Mode: dec128.Exact})...)

	comparisonOf(all, each(func(s string) stats.Pair { return stats.Pair{X: dec(s)} }, "1.5", "1.50", "2")...)
	columns := []string{"1 2.5", "2.500 1.0", "1 2.5 0", "1.5 2", "-1 -2.5", ""}
	comparisonOf(all, each(func(column string) (a stats.Accumulator) {
		for _, x := range each(dec, strings.Fields(column)...) {
			a.Add(x)
		}
		return a
	}, columns...)...)
	comparisonOf(all, each(func(column string) (a stats.PairAccumulator) {
		for _, x := range each(dec, strings.Fields(column)...) {
			a.Add(stats.Pair{X: dec128.One, Y: x})
		}
		return a
	}, columns...)...)
	return all
}

func TestGoCmpComparesByValue(t *testing.T) {
	for name, compare := range comparisons() {
		t.Run(name, compare)
	}
}

func TestEveryStructIsComparedWithGoCmp(t *testing.T) {
	// These are no values: they refer to rows that are moving, and can be neither stored nor compared.
	covered := append(slices.Collect(maps.Keys(comparisons())),
		"stats.Window", "stats.Top", "stats.Sums", "stats.Spread", "stats.Moments", "stats.Pairs", "stats.Extremes", "stats.MovingMedian")
	covered = append(covered, "decimal.Decimal", "decimal.NullDecimal") // in integration/dropin, since they are another module's
	for _, line := range strings.Split(readFile(t, root+"/api.txt"), "\n") {
		if name, isStruct := strings.CutSuffix(line, " type"); isStruct && !slices.Contains(covered, name) {
			t.Errorf("%s has no comparison", name)
		}
	}
}
