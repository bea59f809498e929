package finance_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/money"
)

// at returns a function that writes a result to as many places as a source prints.
func at(places int) func(dec128.Decimal, error) string {
	return func(d dec128.Decimal, err error) string {
		if err != nil {
			return text(d, err)
		}
		return text(d.Rescale(places, dec128.ToNearestAway))
	}
}

// These are from the help pages of LibreOffice Calc 7.4.
func TestExamplesOfLibreOffice(t *testing.T) {
	dated := flows("2001-01-01", "-10000", "2001-02-01", "2000", "2001-03-15", "2500", "2001-05-12", "5000", "2001-08-10", "1000")
	dectest.Expect(t, [][2]string{
		{at(2)(annuity(rate("0.0199", 12), 36, "25000", "0", "0").PMT()), "-715.96"},
		{at(2)(annuity(rate("0.08", 12), 48, "0", "500", "20000").PV()), "-35019.37"},
		{at(2)(annuity(rate("0.04", 1), 2, "2500", "750", "0").FV()), "-4234.00"},
		{at(2)(annuity(rate("0.06", 1), 0, "2600", "153.75", "0").NPER()), "-12.02"},
		{at(4)(annuity(finance.Rate{}, 3, "900", "-10", "0").RATE()), "-0.7563"},
		{at(2)(annuity(rate("0.05", 1), 7, "15000", "0", "0").IPMT(5)), "-352.97"},
		{at(2)(due(annuity(rate("0.0875", 12), 36, "5000", "0", "8000")).PPMT(1)), "-350.99"},
		{at(6)(rate("0.0525", 4).Effective()), "0.053543"},
		{at(4)(nominal("0.135", 12)), "0.1273"},
		{at(2)(finance.NPV(rate("0.0875", 1), nums("0", "10", "20", "30"))), "49.43"},
		{at(4)(finance.IRR(nums("-10000", "3500", "7600", "1000"))), "0.1133"},
		{at(4)(finance.XIRR(dated)), "0.1828"},
		{at(2)(finance.XNPV(num("0.06"), dated[0].Date, dated)), "323.02"},
		{at(2)(finance.Thirty360US.YearFraction(date("2008-01-01"), date("2008-07-01"))), "0.50"},
	})
}

// These are from Excel's function reference, as the tests of other spreadsheets quote it.
func TestExamplesOfExcel(t *testing.T) {
	dated := flows("2008-01-01", "-10000", "2008-03-01", "2750", "2008-10-30", "4250", "2009-02-15", "3250", "2009-04-01", "2750")
	project := nums("-120000", "39000", "30000", "21000", "37000", "46000")
	dectest.Expect(t, [][2]string{
		{at(2)(annuity(rate("0.08", 12), 10, "10000", "0", "0").PMT()), "-1037.03"},
		{at(2)(due(annuity(rate("0.08", 12), 10, "10000", "0", "0")).PMT()), "-1030.16"},
		{at(2)(annuity(rate("0.06", 12), 216, "0", "0", "50000").PMT()), "-129.08"},
		{at(2)(annuity(rate("0.08", 12), 240, "0", "500", "0").PV()), "-59777.15"},
		{at(2)(due(annuity(rate("0.06", 12), 10, "-500", "-200", "0")).FV()), "2581.40"},
		{at(7)(due(annuity(rate("0.12", 12), 0, "-1000", "-100", "10000")).NPER()), "59.6738657"},
		{at(8)(annuity(rate("0.12", 12), 0, "-1000", "-100", "0").NPER()), "-9.57859404"},
		{at(4)(annuity(finance.Rate{}, 48, "8000", "-200", "0").RATE()), "0.0077"},
		{at(2)(annuity(rate("0.1", 1), 3, "8000", "0", "0").IPMT(3)), "-292.45"},
		{at(2)(annuity(rate("0.08", 1), 10, "200000", "0", "0").PPMT(10)), "-27598.05"},
		{at(2)(finance.NPV(rate("0.1", 1), nums("0", "-10000", "3000", "4200", "6800"))), "1188.44"},
		{at(3)(finance.IRR(nums("-70000", "12000", "15000", "18000", "21000"))), "-0.021"},
		{at(3)(finance.IRR(nums("-70000", "12000", "15000"))), "-0.444"},
		{at(2)(finance.MIRR(project, rate("0.1", 1), rate("0.12", 1))), "0.13"},
		{at(2)(finance.MIRR(project[:4], rate("0.1", 1), rate("0.12", 1))), "-0.05"},
		{at(2)(finance.XNPV(num("0.09"), dated[0].Date, dated)), "2086.65"},
		{at(4)(finance.XIRR(dated)), "0.3734"},
	})
}

// These are from the documentation of numpy-financial 1.0.0. Its last flows lose money, and have three rates. It takes
// the one that is nearest to zero, and IRR the loss.
func TestExamplesOfNumpyFinancial(t *testing.T) {
	rates, err := finance.IRRs(nums("-5", "10.5", "1", "-8", "1"))
	if len(rates) != 3 {
		t.Fatalf("IRRs = %v, %v", rates, err)
	}
	dectest.Expect(t, [][2]string{
		{at(8)(annuity(rate("0.06", 12), 120, "-100", "-100", "0").FV()), "16569.87435405"},
		{at(8)(annuity(rate("0.075", 12), 180, "200000", "0", "0").PMT()), "-1854.02472001"},
		{at(8)(annuity(rate("0.07", 12), 0, "8000", "-150", "0").NPER()), "64.07334877"},
		{at(8)(annuity(rate("0.04", 12), 120, "0", "-100", "15692.93").PV()), "-649.26771385"},
		{at(2)(annuity(rate("0.0824", 12), 12, "2500", "0", "0").IPMT(7)), "-8.76"},
		{at(2)(annuity(rate("0.0824", 12), 12, "2500", "0", "0").PPMT(12)), "-216.26"},
		{at(5)(finance.NPV(rate("0.08", 1), nums("-40000", "5000", "8000", "12000", "30000"))), "3065.22267"},
		{at(5)(finance.IRR(nums("-100", "39", "59", "55", "20"))), "0.28095"},
		{at(4)(finance.IRR(nums("-100", "0", "0", "74"))), "-0.0955"},
		{at(4)(finance.IRR(nums("-100", "100", "0", "-7"))), "-0.0833"},
		{at(5)(finance.IRR(nums("-100", "100", "0", "7"))), "0.06206"},
		{at(4)(rates[1], nil), "0.0886"},
	})
}

// These are ISDA's examples, as the tests of QuantLib quote them. Those of Actual/Actual are interest on 10,000 at 10%.
func TestExamplesOfISDA(t *testing.T) {
	for _, row := range [][3]string{
		{"2003-11-01", "2004-05-01", "497.72"},
		{"1999-02-01", "1999-07-01", "410.96"},
		{"1999-07-01", "2000-07-01", "1001.38"},
		{"2002-08-15", "2003-07-15", "915.07"},
		{"2003-07-15", "2004-01-15", "504.00"},
		{"1999-07-30", "2000-01-30", "503.89"},
		{"2000-01-30", "2000-06-30", "415.30"},
	} {
		interest, err := finance.ActualActual.Interest(money.MustParse("10000 GBP"), num("0.1"), date(row[0]), date(row[1]), dec128.ToNearestAway)
		if got := text(interest.Decimal(), err); got != row[2] {
			t.Errorf("interest from %s to %s = %s, want %s", row[0], row[1], got, row[2])
		}
	}
	for c, rows := range map[finance.DayCount][]string{
		finance.Thirty360: {
			"2006-08-20 2007-02-20 180", "2006-08-31 2007-02-28 178", "2007-02-28 2007-08-31 183", "2007-08-31 2008-02-29 179",
			"2008-02-29 2008-08-31 182", "2006-01-31 2006-02-28 28", "2006-02-28 2006-03-03 5", "2006-09-30 2006-10-31 30",
			"2007-02-26 2008-02-29 363", "2008-02-29 2009-02-28 359", "2008-02-28 2008-03-31 33",
		},
		finance.Thirty360E: {
			"2006-08-20 2007-02-20 180", "2006-08-31 2007-02-28 178", "2007-02-28 2007-08-31 182", "2007-08-31 2008-02-29 179",
			"2008-02-29 2008-08-31 181", "2006-01-31 2006-02-28 28", "2006-02-28 2006-03-03 5", "2006-09-30 2006-10-31 30",
			"2007-02-26 2008-02-29 363", "2008-02-29 2009-02-28 359", "2008-02-28 2008-03-31 32",
		},
		finance.Thirty360EISDA: {
			"2006-08-20 2007-02-20 180", "2006-08-31 2007-02-28 180", "2007-02-28 2007-08-31 180", "2006-01-31 2006-02-28 30",
			"2006-02-28 2006-03-03 3", "2006-02-14 2006-02-28 16", "2007-08-31 2008-02-28 178", "2008-02-28 2008-08-31 182",
			"2007-02-28 2008-02-28 358", "2008-02-29 2009-02-28 360", "2008-02-29 2008-03-31 30",
		},
	} {
		for _, row := range rows {
			fields := strings.Fields(row)
			if got, err := c.Days(date(fields[0]), date(fields[1])); fmt.Sprint(got) != fields[2] {
				t.Errorf("%v of %s: got %d, %v", c, row, got, err)
			}
		}
	}
	// A day earns 1 here. Every half year has 180 days but the last, which ends with the maturity on 29 February 2012.
	schedule, err := finance.Loan{
		Principal: money.MustParse("3600 EUR"), Rate: rate("0.1", 2), Periods: 12, InterestOnly: 11,
		Start: date("2006-02-28"), FirstPayment: date("2006-08-31"), DayCount: finance.Thirty360EISDA,
	}.Schedule()
	var days []string
	for _, row := range schedule {
		days = append(days, row.Interest.Decimal().Normalize().String())
	}
	dectest.Expect(t, [][2]string{{fmt.Sprint(days, err), "[180 180 180 180 180 180 180 180 180 180 180 179] <nil>"}})
}

func TestExamplesOfTheRegulators(t *testing.T) {
	for _, v := range dectest.Vectors(t, "apr") {
		c := finance.Credit{Start: date(v.Args[0]), Financed: num(v.Args[1]), FirstPayment: date(v.Args[2]), PerYear: int(dectest.Int(v.Args[3]))}
		for run := range strings.FieldsSeq(v.Args[4]) {
			count, amount, _ := strings.Cut(run, "x")
			c.Payments = append(c.Payments, slices.Repeat(nums(amount), int(dectest.Int(count)))...)
		}
		rate, err := map[string]func() (dec128.Decimal, error){"APR": c.APR, "APRC": c.APRC}[v.Op]()
		percent, _ := rate.Shift(2)
		v.Check(t, at(num(v.Want).Scale())(percent, err))
	}
}
