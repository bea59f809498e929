package money_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

const (
	even = dec128.ToNearestEven
	away = dec128.ToNearestAway
)

var (
	dec    = dectest.Decimal
	amount = money.MustParse
	text   = judge.Amount

	unset money.Amount
	bare  = money.New(dec("5"), money.Currency{})
)

func errorOf[T any](_ T, err error) string { return text(unset, err) }

func rate(s string) money.Rate {
	r, err := money.ParseRate(s)
	if err != nil {
		panic(err)
	}
	return r
}

func TestSizes(t *testing.T) {
	dectest.Expect(t, [][2]string{{fmt.Sprint(unsafe.Sizeof(money.USD), unsafe.Sizeof(unset)), "8 24"}})
}

func TestEverydayCases(t *testing.T) {
	fee, _ := amount("287.93 USD").Mul(dec("0.0004"))
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(amount("19.99 USD").Sub(amount("19.99 USD"))), "0.00 USD <nil>"},
		{fmt.Sprint(amount("0 EUR").Add(amount("1 USD"))), "0 currency mismatch: EUR and USD"},
		{fmt.Sprint(amount("-7e28 JPY").Sub(amount("7e28 JPY"))), "0 decimal overflow"},
		{fmt.Sprint(amount("7e28 JPY").Add(amount("7e28 JPY"))), "0 decimal overflow"},
		{fmt.Sprint(fee), "0.115172 USD"},
		{fmt.Sprint(fee.MinorUnits()), "0 inexact decimal: 0.115172 USD is finer than its minor unit; round it first"},
		{text(fee.Round(even)), "0.12 USD"},
		{fmt.Sprint(amount("100 JPY").Split(3)), "[34 JPY 33 JPY 33 JPY] <nil>"},
		{fmt.Sprint(amount("-1 KWD").Split(3)), "[-0.334 KWD -0.333 KWD -0.333 KWD] <nil>"},
		{fmt.Sprint(amount("0.01 USD").Allocate(dectest.Decimals("0", "1", "1"))), "[0.00 USD 0.01 USD 0.00 USD] <nil>"},
		{text(amount("1.025 CHF").RoundCash(away)), "1.05 CHF"},
		{text(amount("12.495 SEK").RoundCash(away)), "12.00 SEK"},
		{text(rate("EUR/USD 1.0850").Convert(amount("250.00 USD"), even)), "230.41 EUR"},
		{text(money.Cross(amount("250.00 USD"), rate("EUR/USD 1.0850"), rate("EUR/JPY 162.40"), even)), "37419 JPY"},
		{fmt.Sprint(amount("-1.5 USD").Abs(), amount("1.5 USD").Neg(), amount("-1.5 USD").Sign(), amount("0.00 USD").IsZero()), "1.50 USD -1.50 USD -1 true"},
		{fmt.Sprint(amount("-92233720368547758.08 USD").Split(1)), "[-92233720368547758.08 USD] <nil>"},
		{errorOf(amount("1 USD").Split(0)), "!invalid"},
		{errorOf(amount("1 USD").Split(math.MaxInt)), "!invalid"},
		{text(money.FromUnitsNanos(math.MinInt64, -999_999_999, money.USD)), "-9223372036854775808.999999999 USD"},
		{text(money.FromUnitsNanos(0, -500_000_000, money.USD)), "-0.50 USD"},
		{text(money.FromUnitsNanos(1, -1, money.USD)), "!invalid"},
		{text(money.FromUnitsNanos(-1, 1, money.USD)), "!invalid"},
		{text(money.FromUnitsNanos(0, 1e9, money.USD)), "!invalid"},
		{text(money.FromUnitsNanos(0, -1e9, money.USD)), "!invalid"},
		{text(money.FromMinorUnits(0, currency("XAU"))), "!invalid"},
	})
}

// Every operation on two amounts has one rule for their currencies.
func TestCurrenciesMustAgree(t *testing.T) {
	dollar, paddedZero := amount("1 USD"), money.New(dec("0.00"), money.Currency{})
	for _, c := range []struct {
		a, b money.Amount
		want string // the currency of the result, or the error
	}{
		{unset, dollar, "USD"}, {dollar, unset, "USD"}, {paddedZero, dollar, "USD"}, {unset, unset, ""},
		{amount("0 EUR"), dollar, "!mismatch"}, {dollar, amount("0 EUR"), "!mismatch"}, {dollar, money.New(dec("1"), register("USDC", 6)), "!mismatch"},
		{bare, dollar, "!invalid"}, {dollar, bare, "!invalid"}, {bare, bare, "!invalid"}, {unset, bare, "!invalid"}, {bare, bare.Neg(), "!invalid"},
	} {
		outcome := func(a money.Amount, err error) string {
			if err != nil {
				return text(a, err)
			}
			return a.Currency().String()
		}
		got := []string{outcome(c.a.Add(c.b)), outcome(c.a.Sub(c.b)), outcome(money.Sum(c.a, c.b)), outcome(money.Sum(unset, c.a, unset, c.b)),
			outcome(money.Min(c.a, c.b)), outcome(money.Max(c.a, c.b))}
		if strings.HasPrefix(c.want, "!") {
			got = append(got, errorOf(c.a.Cmp(c.b)), errorOf(c.a.Ratio(c.b)))
		}
		if slices.ContainsFunc(got, func(one string) bool { return one != c.want }) {
			t.Errorf("%#v and %#v: got %q, want %q", c.a, c.b, got, c.want)
		}
	}
	dectest.Expect(t, [][2]string{
		{text(unset.Sub(amount("5 JPY"))), "-5 JPY"},
		{fmt.Sprint(unset.Cmp(dollar)), "-1 <nil>"},
		{text(money.Sum()), "0"},
		{fmt.Sprint(amount("0 EUR").Equal(amount("0 USD")), unset.Equal(amount("0 USD")), amount("0 USD").Equal(unset), unset.Equal(dollar)), "false true true false"},
		{fmt.Sprint(bare.Equal(amount("5 USD")), amount("5.0 USD").Equal(amount("5 USD"))), "false true"},
	})
}

// An empty total can be taxed and shared, and stays empty. Any other number needs its currency.
func TestAmountsWithoutACurrency(t *testing.T) {
	r := rate("EUR/USD 1.0850")
	for a, want := range map[money.Amount]string{unset: "0", bare: "!invalid"} {
		_, _, nanosErr := a.UnitsNanos()
		for i, got := range []string{
			text(a.Round(even)), text(a.RoundCash(even)), text(a.RoundToMultiple(dec("0.05"), even)), text(a.MulRound(dec("1.1"), even)), text(a.DivRound(dec("3"), even)),
			text(a.MulDivRound(dec("1"), dec("3"), even)), text(r.Convert(a, even)), text(money.Cross(a, r, r, even)),
			errorOf(a.Split(2)), errorOf(a.Allocate(dectest.Decimals("1"))), errorOf(a.Prorate(nil)), errorOf(a.MinorUnits()), errorOf(0, nanosErr),
			text(money.FromMinorUnits(int64(a.Sign()), money.Currency{})), text(money.FromUnitsNanos(0, int32(a.Sign()), money.Currency{})),
			errorOf(a.MarshalText()), errorOf(a.MarshalJSON()), errorOf(a.MarshalBinary()), errorOf(a.Value()), errorOf(0, new(money.Totals).Add(a)),
		} {
			if got != want {
				t.Errorf("%s\nwith a = %#v: got %s, want %s", dectest.Row(i), a, got, want)
			}
		}
	}
	if _, _, err := bare.MarshalBSONValue(); err == nil {
		t.Error("BSON took a number without a currency")
	}
}

func TestRates(t *testing.T) {
	eurUSD, eurJPY, none := rate(" eur/usd\t1.0850 "), rate("EUR/JPY 162.40"), money.Rate{}
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(eurUSD, eurUSD.Base(), eurUSD.Quote(), eurUSD.Price()), "EUR/USD 1.0850 EUR USD 1.0850"},
		{fmt.Sprint(eurUSD.Convert(amount("1 GBP"), even)), "0 currency mismatch: GBP is neither side of EUR/USD 1.0850"},
		{text(money.Cross(amount("1 JPY"), eurUSD, eurJPY, even)), "!mismatch"},
		{text(money.Cross(amount("1 EUR"), eurUSD, eurJPY, even)), "!mismatch"},
		{text(none.Convert(amount("1 USD"), even)), "!invalid"},
		{text(none.Convert(unset, even)), "!invalid"},
		{text(money.Cross(amount("1 USD"), eurUSD, none, even)), "!invalid"},
		{text(money.Cross(unset, eurUSD, none, even)), "!invalid"},
		{errorOf(money.NewRate(money.Currency{}, money.USD, dec("1"))), "!invalid"},
		{errorOf(money.NewRate(money.USD, money.Currency{}, dec("1"))), "!invalid"},
		// The exact result is 792281625142643375935439503.3524, and the largest with cents ends in .35.
		{text(money.Cross(amount("79228162514264337593543950256 EUR"), rate("EUR/GBP 0.01"), rate("GBP/USD 1.000000000000000000000000001"), even)), "792281625142643375935439503.35 USD"},
		{text(money.Cross(amount("79228162514264337593543950256 EUR"), rate("EUR/GBP 0.01"), rate("GBP/USD 1.000000000000000000000000001"), dec128.AlwaysAway)), "!overflow"},
	})
	for s, want := range map[string]string{
		"": "!syntax", "EUR/USD": "!syntax", "EURUSD 1.08": "!syntax", "EUR/USD 1,08": "!syntax", "EUR/USD 1 2": "!syntax", "EUR/USD 1e-29": "!inexact",
		"EUR/UDS 1.08": "!invalid", "/USD 1": "!invalid", "EUR/EUR 1": "!invalid", "EUR/USD 0": "!invalid", "EUR/USD -1": "!invalid",
		"EUR/USD 1" + strings.Repeat(" ", 1<<20): "!syntax",
	} {
		if got := errorOf(money.ParseRate(s)); got != want {
			t.Errorf("%.30q: got %s, want %s", s, got, want)
		}
	}
}

func TestConvertTo(t *testing.T) {
	r := rate("EUR/USD 1.25")
	dectest.Expect(t, [][2]string{
		{text(r.ConvertTo(amount("0.01 EUR"), money.USD)), "0.0125 USD"},
		{text(r.ConvertTo(amount("0.01 USD"), money.EUR)), "0.008 EUR"},
		{text(r.ConvertTo(amount("1.0050 USD"), money.USD)), "1.0050 USD"},
		{text(r.ConvertTo(amount("5 EUR"), money.EUR)), "5 EUR"},
		{text(r.ConvertTo(unset, money.EUR)), "0 EUR"},
		{text(r.ConvertTo(bare, money.EUR)), "!invalid"},
		{text(r.ConvertTo(amount("1 GBP"), money.USD)), "!mismatch"},
		{text(r.ConvertTo(amount("1 USD"), money.GBP)), "!mismatch"},
		{text(r.ConvertTo(amount("1 GBP"), money.GBP)), "!mismatch"},
		{text(r.ConvertTo(unset, money.Currency{})), "!mismatch"},
		{text(money.Rate{}.ConvertTo(unset, money.Currency{})), "!mismatch"},
		{fmt.Sprint(money.Rate{}.ConvertTo(amount("1 USD"), money.EUR)), "0 currency mismatch: EUR is neither side of the zero Rate"},
	})
}

func TestCompareSortsByCodeAndThenValue(t *testing.T) {
	want := []money.Amount{unset, bare, failed, amount("7 EUR"), amount("-1 USD"), amount("0 USD"), amount("2.50 USD"), amount("10 USD"), money.New(dec("-9"), register("USDC", 6))}
	for i, a := range want {
		for j, b := range want {
			if got := money.Compare(a, b); got != cmp.Compare(i, j) {
				t.Errorf("Compare(%v, %v) = %d", a, b, got)
			}
		}
	}
}

func anyCurrency(s dectest.Source) money.Currency {
	return dectest.Pick(s, money.USD, money.USD, money.JPY, money.CHF, money.DKK, money.HUF, money.SEK, eth, currency("KWD"), currency("XAU"))
}

func TestAmountsMatchModel(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(1)
	for range dectest.Rounds(6000) {
		c := anyCurrency(s)
		d, e := s.Pair()
		judge.AmountArithmetic(t, c, d, e, s.Either(), dec128.RoundingMode(s.IntN(9)))
		a := money.New(dectest.Pick(s, d, s.At(s.IntN(max(c.Digits(), 0)+1))), c)
		judge.AmountUnits(t, a)
		judge.AmountShares(t, a, []dec128.Decimal{e.Abs(), dec128.Zero, s.Amount(), dec128.One, dec128.One, dec128.One, e.Abs()}[:s.IntN(8)])
		judge.AmountRoundTrips(t, a)
	}
}

func TestSumMatchesModel(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(2)
	for range dectest.Rounds(1500) {
		ds := s.Column(1 + s.IntN(dectest.Pick(s, 4, 40, 150)))
		if s.IntN(4) == 0 {
			d := s.Decimal()
			ds = slices.Concat([]dec128.Decimal{d, s.Decimal()}, ds, []dec128.Decimal{d.Neg()})
		}
		judge.AmountSum(t, anyCurrency(s), ds)
	}
}

// Aligned at 28 places, these amounts need more than the 176 bits of the fast path for many.
func TestSumOfManyThatAreFarApart(t *testing.T) {
	amounts := slices.Repeat([]money.Amount{amount("1e26 USD"), amount("1e-28 USD")}, 20)
	if got := text(money.Sum(amounts...)); got != "2000000000000000000000000000.0 USD" {
		t.Errorf("got %s", got)
	}
}

func TestASumThatWouldLoseAUnitOverflows(t *testing.T) {
	wei := func(s string) money.Amount { return money.New(dec(s), eth) }
	third, _ := amount("1 USD").Div(dec("3"))
	for _, c := range []struct {
		a, b money.Amount
		want string
	}{
		{wei("79000000000.000000000000000001"), wei("1000000000"), "!overflow"},
		{wei("-79000000000.000000000000000009"), wei("-1000000000"), "!overflow"},
		{wei("1e12"), wei("1e-18"), "!overflow"},
		{amount("1e27 USD"), amount("0.01 USD"), "!overflow"},
		{amount("1e28 USD"), amount("0.0051 USD"), "!overflow"},
		{amount("1e28 USD"), amount("0.005 USD"), "10000000000000000000000000000 USD"},
		{wei("79000000000.000000000000000001"), wei("1000000000.000000000000000009"), "80000000000.00000000000000001 ETH"},
		{wei("78000000000.000000000000000001"), wei("1000000000"), "79000000000.000000000000000001 ETH"},
		{wei("1e20"), wei("1e20"), "200000000000000000000 ETH"},
		{amount("1000 USD"), third, "1000.3333333333333333333333333 USD"},
		{amount("1e28 XAU"), amount("0.1 XAU"), "10000000000000000000000000000 XAU"},
	} {
		totals := totalsOf(t, c.a)
		inTotals := errorOf(0, totals.Add(c.b))
		if inTotals == "0" {
			inTotals = text(totals.Of(c.a.Currency()), nil)
		}
		padded := append(make([]money.Amount, 40), c.a, c.b)
		got := []string{text(c.a.Add(c.b)), text(c.b.Sub(c.a.Neg())), text(money.Sum(c.a, c.b)), text(money.Sum(padded...)), inTotals}
		if slices.ContainsFunc(got, func(one string) bool { return one != c.want }) {
			t.Errorf("%v + %v: got %q, want %s", c.a, c.b, got, c.want)
		}
	}
}

func TestProrateByRefusesBadWeights(t *testing.T) {
	dollar := amount("1 USD")
	for _, a := range []money.Amount{amount("10 USD"), amount("0 USD"), unset} {
		dectest.Expect(t, [][2]string{
			{errorOf(a.ProrateBy([]money.Amount{dollar, failed, dollar})), "!invalid"},
			{errorOf(a.ProrateBy([]money.Amount{failed, failed})), "!invalid"},
			{errorOf(a.ProrateBy([]money.Amount{dollar, bare})), "!invalid"},
			{errorOf(a.ProrateBy([]money.Amount{dollar, unset, amount("0 EUR")})), "!mismatch"},
		})
	}
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(amount("10 EUR").ProrateBy([]money.Amount{unset, dollar, amount("3 USD")})), "[0.00 EUR 2.50 EUR 7.50 EUR] <nil>"},
		{errorOf(dollar.ProrateBy(nil)), "!invalid"},
	})
}

func TestZeroIsStoredWithItsCurrency(t *testing.T) {
	data, err := money.Zero(money.USD).MarshalJSON()
	dectest.Expect(t, [][2]string{
		{fmt.Sprint(string(data), err), `{"amount":"0.00","currency":"USD"}<nil>`},
		{fmt.Sprint(money.Zero(money.JPY).Value()), "0 JPY<nil>"},
		{text(money.Zero(currency("KWD")), nil), "0.000 KWD"},
		{text(money.Zero(currency("XAU")), nil), "0 XAU"},
		{fmt.Sprint(money.Zero(money.Currency{}) == unset), "true"},
	})
}

func anyPrice(s dectest.Source) dec128.Decimal {
	return dec128.Max(dectest.Pick(s, s.Either().Abs(), dec128.MustNew(s.Int64N(2e6), 4), dec128.MustNew(s.Int64N(30), 1), dec("1."+s.Digits(27))), dec("1e-28"))
}

func TestConversionMatchesModel(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(3)
	for range dectest.Rounds(6000) {
		route := [3]money.Currency{anyCurrency(s), dectest.Pick(s, money.EUR, currency("XDR")), anyCurrency(s)}
		judge.Conversion(t, route, s.Either(), [2]dec128.Decimal{anyPrice(s), anyPrice(s)}, dec128.RoundingMode(s.IntN(9)))
	}
}

func TestEverydayWorkAllocatesNothing(t *testing.T) {
	a, b, d, wei := amount("287.93 CHF"), amount("0.115172 CHF"), dec("0.0825"), money.New(dec("1e-18"), eth).String()
	third, _ := a.Div(dec("3"))
	many, thirds := slices.Repeat([]money.Amount{a, b}, 500), slices.Repeat([]money.Amount{third}, 100)
	toUSD, toJPY, fromEUR, fromJPY := rate("CHF/USD 1.1234567890123457"), rate("USD/JPY 149.87654321098765"), rate("EUR/CHF 0.9345678901234"), rate("JPY/EUR 0.006157635467980")
	var totals money.Totals
	for name, operation := range map[string]func(){
		"arithmetic": func() {
			a.Add(b)
			unset.Sub(a)
			a.Mul(d)
			a.Div(d)
			a.Ratio(b)
			a.Cmp(b)
			a.Equal(b)
		},
		"sums": func() { money.Sum(a, b); money.Sum(many...); money.Sum(thirds...); totals.Add(a) },
		"rounding": func() {
			b.Round(even)
			b.RoundCash(even)
			a.MulRound(d, even)
			a.DivRound(d, even)
			a.MulDivRound(d, d, even)
		},
		"units": func() {
			a.MinorUnits()
			a.UnitsNanos()
			money.FromMinorUnits(5, money.USD)
			money.FromUnitsNanos(1, 5, money.USD)
		},
		"Convert": func() { toUSD.Convert(a, even); fromEUR.Convert(a, even) },
		"Cross": func() {
			money.Cross(a, toUSD, toJPY, even)
			money.Cross(a, fromEUR, fromJPY, even)
			money.Cross(a, toUSD, toUSD, even)
		},
		"Parse": func() {
			money.Parse("19.99 USD")
			money.Parse(" usd  1e3 ")
			money.Parse(wei)
			money.ParseCurrency("eur")
			money.ParseRate("EUR/USD 1.0850")
		},
	} {
		if n := testing.AllocsPerRun(5, operation); n > 0 {
			t.Errorf("%s allocates %v times", name, n)
		}
	}
}
