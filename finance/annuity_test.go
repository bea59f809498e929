package finance_test

import (
	"math"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

func TestAnnuitiesMatchTheModel(t *testing.T) {
	s := newSource(1)
	for range dectest.Rounds(1500) {
		periods := dectest.Pick(s.Source, 1, 2, 3, s.IntN(30)-1)
		judge.Annuity(t, s.annuity(periods), s.IntN(periods+3))
	}
	for range dectest.Rounds(10) {
		a := s.annuity(360)
		a.Rate = finance.Monthly(s.signed(2000, 4))
		judge.Annuity(t, a, 1+s.IntN(360))
	}
}

// The logarithms of NPER are near zero here, and the quotient magnifies their errors.
func TestPeriodsAtTinyRates(t *testing.T) {
	for _, r := range []finance.Rate{rate("1e-28", 1), rate("-1e-28", 365), rate("3e-28", math.MaxInt32)} {
		judge.Annuity(t, annuity(r, 3, "1000", "-7", "0"), 2)
		judge.Annuity(t, annuity(r, 3, "1000", "0", "-1000.0000000000000001"), 2)
	}
}

func TestRatesMatchTheModel(t *testing.T) {
	s := newSource(2)
	for range dectest.Rounds(600) {
		judge.Rates(t, finance.Rate{Nominal: s.nominal(), PerYear: dectest.Pick(s.Source, -1, 0, 1, 2, 2, 3, 4, 12, 29, 52)})
	}
	judge.Rates(t, finance.Rate{Nominal: num("0.05"), PerYear: 365})
	judge.Rates(t, finance.Rate{Nominal: num("14.5"), PerYear: 29}) // 1.5^29 has 29 places
	judge.Rates(t, finance.Rate{Nominal: num("-14.5"), PerYear: 29})
	judge.Rates(t, finance.Rate{Nominal: dec128.MaxValue, PerYear: 1})
}

// After a million periods, an annuity differs from a perpetuity by far less than the last place. Where the
// perpetuity is a tie, that difference alone decides the last digit.
func TestAMillionPeriods(t *testing.T) {
	long := func(nominal, present, payment, future string) finance.Annuity {
		return annuity(rate(nominal, 1), 1e6, present, payment, future)
	}
	const most = "79228162514264337593543950335"
	dectest.Expect(t, [][2]string{
		{text(long("0.005", "200000", "0", "0").PMT()), "-1000"},
		{text(long("0.005", "0", "-1000", "0").PV()), "200000"},
		{text(long("0.005", "200000", "-1000", "0").FV()), "-200000"},
		{text(long("0.005", "200000", "-999.99", "0").FV()), "!overflow"},
		{text(long("-0.005", "1", "-1000", "0").FV()), "200000"},
		{text(long("-0.005", "0", "1", "0").PV()), "!overflow"},
		{text(long("0.25", "100", "0", "0").IPMT(1e6)), "-5"},
		{text(long("0.25", "100", "0", "0").PPMT(1e6)), "-20"},
		{text(long("0.25", "100", "0", "0").PPMT(1)), "0"},
		{text(long(most, "1", "0", "0").PMT()), "-" + most},
		{text(long("0", "1", "0", "2").PMT()), "-0.000003"},
		{text(long("0.5", "1e-28", "0", "0").PMT()), "-0.0000000000000000000000000001"}, // just above half
		{text(long("0.5", "1e-28", "0", "-1e-28").PMT()), "0"},                          // exactly half
		{text(long("0.5", "3e-28", "0", "-3e-28").PMT()), "-0.0000000000000000000000000002"},
		{text(long("0.5", "3e-28", "0", "-4e-28").PMT()), "-0.0000000000000000000000000001"},
		{text(long("2", "0", "-3e-28", "0").PV()), "0.0000000000000000000000000001"}, // just below 1.5
	})
}

func TestPaymentDoesNotAllocate(t *testing.T) {
	a := finance.Annuity{Rate: finance.Monthly(num("0.0675")), Periods: 360, Present: num("300000")}
	if n := testing.AllocsPerRun(10, func() { _, _ = a.PMT() }); n != 0 {
		t.Errorf("PMT allocates %v times", n)
	}
}

// The rates are those of perpetuities. The second annuity also has a negative one.
func TestRateOfTheMostPeriods(t *testing.T) {
	long := func(present, payment, future string) string {
		return text(annuity(finance.Rate{}, 40_000, present, payment, future).RATE())
	}
	dectest.Expect(t, [][2]string{
		{long("200000", "-1000", "0"), "0.005"},
		{long("-200000", "1000", "-30000000"), "0.005"},
	})
}
