package finance_test

import (
	"errors"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/money"
)

func errOf[T any](_ T, err error) error { return err }

func TestBadInputIsNamed(t *testing.T) {
	good, total := rate("0.12", 12), rate("-12", 12)
	mortgage := annuity(good, 12, "1000", "-5", "0")
	loan := func(change func(*finance.Loan)) error {
		l := finance.Loan{Principal: money.MustParse("1000 USD"), Rate: good, Periods: 12}
		change(&l)
		return errOf(l.Schedule())
	}
	lent := func(a money.Amount) error { return loan(func(l *finance.Loan) { l.Principal = a }) }
	paid := func(a money.Amount) error { return loan(func(l *finance.Loan) { l.Payment = a }) }
	day, far := date("2024-01-01"), time.Unix(math.MaxInt64, 0)
	interest := func(a money.Amount) error {
		return errOf(finance.Actual360.Interest(a, dec128.One, day, day, dec128.ToZero))
	}
	var c money.Context
	failed, gold, bare := c.Div(money.MustParse("1 USD"), dec128.Zero), money.MustParse("1 XAU"), money.New(dec128.One, money.Currency{})
	tooMany, tooManyDated := make([]dec128.Decimal, 1e6+1), make([]finance.Flow, 1e6+1)

	usd, later, never := money.MustParse("100 USD"), date("2024-03-10"), time.Time{}
	dated := func(change func(*finance.Loan)) finance.Loan {
		l := finance.Loan{Principal: money.MustParse("1000 USD"), Rate: good, Periods: 12, Start: day}
		change(&l)
		return l
	}
	terms := func(change func(*finance.Loan)) error { return errOf(dated(change).Schedule()) }
	changed := func(changes ...finance.RateChange) error {
		return terms(func(l *finance.Loan) { l.RateChanges = changes })
	}
	prepaid := func(prepayments ...finance.Prepayment) error {
		return terms(func(l *finance.Loan) { l.Prepayments = prepayments })
	}
	plain, undated := dated(func(*finance.Loan) {}), dated(func(l *finance.Loan) { l.Start = never })
	credit := func(change func(*finance.Credit)) finance.Credit {
		c := finance.Credit{Start: day, Financed: num("100"), FirstPayment: later, PerYear: 12, Payments: nums("60", "60")}
		change(&c)
		return c
	}
	apr := func(change func(*finance.Credit)) error { return errOf(credit(change).APR()) }
	aprc := func(change func(*finance.Credit)) error { return errOf(credit(change).APRC()) }
	accrue := func(a money.Amount, from time.Time) error {
		accrual := dectest.FromText[finance.Accrual]("1/365 USD")
		return accrual.Add(finance.Actual360, a, dec128.One, from, later)
	}

	for i, row := range []struct {
		err, is error
		says    string
	}{
		{errOf(finance.NPV(good, nil)), dec128.ErrInvalid, "flows is 0"},
		{errOf(finance.XNPV(dec128.One, day, nil)), dec128.ErrInvalid, "flows is 0"},
		{errOf(finance.IRR(nil)), finance.ErrNoRate, "no flows"},
		{errOf(finance.XIRR(nil)), finance.ErrNoRate, "no flows"},
		{errOf(finance.MIRR(nil, good, good)), finance.ErrNoRate, "no flows"},
		{errOf(finance.IRR(nums("1", "2"))), finance.ErrNoRate, "both a positive and a negative"},
		{errOf(finance.MIRR(nums("-1", "0"), good, good)), finance.ErrNoRate, "both a positive and a negative"},
		{errOf(annuity(good, 12, "1000", "5", "0").RATE()), finance.ErrNoRate, "both a positive and a negative"},
		{errOf(finance.IRR(nums("0", "0"))), finance.ErrNoRate, "zero at every rate"},
		{errOf(finance.IRR(nums("-1", "1", "-1"))), finance.ErrNoRate, "same sign at every rate"},
		{errOf(finance.NPV(total, nums("1"))), dec128.ErrInvalid, "-100%"},
		{errOf(finance.XNPV(num("-1"), day, flows("2024-01-01", "1"))), dec128.ErrInvalid, "-100%"},
		{errOf(finance.MIRR(nums("-1", "2"), good, total)), dec128.ErrInvalid, "-100%"},
		{errOf(nominal("-1", 12)), dec128.ErrInvalid, "-100%"},
		{loan(func(l *finance.Loan) { l.Rate = total }), dec128.ErrInvalid, "-100%"},
		{errOf(mortgage.NPER()), dec128.ErrInvalid, "payments of -5"},
		{errOf(annuity(good, 0, "1000", "-10", "0").NPER()), dec128.ErrInvalid, "payments of -10"},
		{errOf(mortgage.IPMT(0)), dec128.ErrInvalid, "period is 0, want from 1 to 12"},
		{errOf(mortgage.PPMT(13)), dec128.ErrInvalid, "period is 13, want from 1 to 12"},
		{errOf(annuity(good, 0, "1", "0", "0").PMT()), dec128.ErrInvalid, "Periods is 0"},
		{errOf(annuity(good, 0, "1", "0", "-1").RATE()), dec128.ErrInvalid, "Periods is 0"},
		{errOf(annuity(good, 1e6+1, "1", "0", "0").FV()), dec128.ErrInvalid, "Periods is 1000001"},
		{errOf(annuity(good, 40_001, "1", "-1", "0").RATE()), dec128.ErrInvalid, "want from 1 to 40000"},
		{loan(func(l *finance.Loan) { l.Periods = 40_001 }), dec128.ErrInvalid, "want from 1 to 40000"},
		{errOf(rate("0.1", 1e6+1).Effective()), dec128.ErrInvalid, "PerYear is 1000001"},
		{errOf(nominal("0.1", -1)), dec128.ErrInvalid, "perYear is -1"},
		{errOf(finance.NPV(good, tooMany)), dec128.ErrInvalid, "flows is 1000001"},
		{errOf(finance.IRR(tooMany)), dec128.ErrInvalid, "flows is 1000001"},
		{errOf(finance.XIRR(tooManyDated)), dec128.ErrInvalid, "flows is 1000001"},
		{lent(money.MustParse("10.005 USD")), dec128.ErrInvalid, "10.005 USD is finer"},
		{lent(money.MustParse("10.5 JPY")), dec128.ErrInexact, "Principal: "},
		{lent(money.MustParse("-1 USD")), dec128.ErrInvalid, "not positive"},
		{lent(money.Amount{}), dec128.ErrInvalid, "not positive"},
		{lent(gold), dec128.ErrInvalid, "no minor unit"},
		{lent(bare), dec128.ErrInvalid, "no currency"},
		{lent(failed), dec128.ErrInvalid, "failed"},
		{paid(money.MustParse("100 EUR")), money.ErrMismatch, "EUR"},
		{paid(money.MustParse("100.001 USD")), dec128.ErrInvalid, "Payment: "},
		{paid(money.MustParse("9.99 USD")), dec128.ErrInvalid, "never repays the loan, whose interest for a period is 10.00 USD"},
		{paid(money.MustParse("0 USD")), dec128.ErrInvalid, "not positive"},
		{paid(failed), dec128.ErrInvalid, "failed"},
		{loan(func(l *finance.Loan) { l.Payment, l.EqualPrincipal = l.Principal, true }), dec128.ErrInvalid, "both"},
		{loan(func(l *finance.Loan) { l.Mode = 99 }), dec128.ErrInvalid, "mode"},
		{loan(func(l *finance.Loan) { l.Mode, l.EqualPrincipal = 99, true }), dec128.ErrInvalid, "mode"},
		{loan(func(l *finance.Loan) { l.Rate.PerYear = 0 }), dec128.ErrInvalid, "Rate.PerYear is 0"},
		{loan(func(l *finance.Loan) { l.InterestOnly = 12 }), dec128.ErrInvalid, "InterestOnly is 12, want from 0 to 11"},
		{loan(func(l *finance.Loan) { l.InterestOnly = -1 }), dec128.ErrInvalid, "InterestOnly is -1"},
		{loan(func(l *finance.Loan) { l.Balloon = money.MustParse("1000.01 USD") }), dec128.ErrInvalid, "Balloon of 1000.01 USD cannot be reached"},
		{loan(func(l *finance.Loan) { l.Balloon, l.Rate = l.Principal, rate("-0.01", 12) }), dec128.ErrInvalid, "Balloon of 1000.00 USD cannot be reached"},
		{loan(func(l *finance.Loan) { l.Balloon, l.Payment = usd, usd }), dec128.ErrInvalid, "Balloon of 100.00 USD cannot be reached"},
		{loan(func(l *finance.Loan) { l.Balloon = usd.Neg() }), dec128.ErrInvalid, "-100.00 USD is negative"},
		{loan(func(l *finance.Loan) { l.Balloon = money.MustParse("5 EUR") }), money.ErrMismatch, "Balloon"},
		{loan(func(l *finance.Loan) { l.Balloon = failed }), dec128.ErrInvalid, "Balloon"},
		{loan(func(l *finance.Loan) { l.FirstPayment = day }), dec128.ErrInvalid, "Start is not set, and a loan with FirstPayment"},
		{loan(func(l *finance.Loan) { l.DayCount = finance.Actual360 }), dec128.ErrInvalid, "a loan with DayCount"},
		{loan(func(l *finance.Loan) { l.RateChanges = []finance.RateChange{{Date: day}} }), dec128.ErrInvalid, "a loan with RateChanges"},
		{loan(func(l *finance.Loan) { l.Prepayments = []finance.Prepayment{{Date: day}} }), dec128.ErrInvalid, "a loan with Prepayments"},
		{terms(func(l *finance.Loan) { l.Rate.PerYear = 24 }), dec128.ErrInvalid, "Rate.PerYear is 24"},
		{terms(func(l *finance.Loan) { l.DayCount = 7 }), dec128.ErrInvalid, "DayCount(7)"},
		{terms(func(l *finance.Loan) { l.Start = far }), dec128.ErrInvalid, "Start is"},
		{terms(func(l *finance.Loan) { l.FirstPayment = day }), dec128.ErrInvalid, "FirstPayment is 2024-01-01, which is not after the Start"},
		{terms(func(l *finance.Loan) { l.Rate, l.FirstPayment = rate("-0.5", 12), date("2026-01-01") }), dec128.ErrInvalid, "Rate.Nominal"},
		{errOf(dated(func(l *finance.Loan) { l.Periods = 0 }).Payoff(later)), dec128.ErrInvalid, "Periods is 0"},
		{errOf(dated(func(l *finance.Loan) { l.Mode = dec128.Exact }).Payoff(later)), dec128.ErrInexact, "inexact"},
		{changed(finance.RateChange{}), dec128.ErrInvalid, "its Date is not set"},
		{changed(finance.RateChange{Date: date("2023-12-31")}), dec128.ErrInvalid, "before the Start"},
		{changed(finance.RateChange{Date: date("2025-01-02")}), dec128.ErrInvalid, "after the last installment on 2025-01-01"},
		{changed(finance.RateChange{Date: later}, finance.RateChange{Date: later}), dec128.ErrInvalid, "RateChanges[1]"},
		{changed(finance.RateChange{Date: later}, finance.RateChange{Date: day}), dec128.ErrInvalid, "RateChanges[1]"},
		{changed(finance.RateChange{Date: later, Nominal: num("-12")}), dec128.ErrInvalid, "RateChanges[0]"},
		{prepaid(finance.Prepayment{Amount: usd}), dec128.ErrInvalid, "its Date is not set"},
		{prepaid(finance.Prepayment{Date: later}), dec128.ErrInvalid, "Prepayments[0]: its Amount"},
		{prepaid(finance.Prepayment{Date: later, Amount: money.MustParse("5 EUR")}), money.ErrMismatch, "Prepayments[0]: its Amount"},
		{prepaid(finance.Prepayment{Date: later, Amount: money.MustParse("0.001 USD")}), dec128.ErrInvalid, "finer"},
		{prepaid(finance.Prepayment{Date: later, Amount: usd}, finance.Prepayment{Date: day, Amount: usd}), dec128.ErrInvalid, "Prepayments[1]"},
		{prepaid(finance.Prepayment{Date: day, Amount: money.MustParse("1000.01 USD")}), dec128.ErrInvalid, "above the balance of 1000.00 USD"},
		{prepaid(finance.Prepayment{Date: date("2025-01-01"), Amount: usd}), dec128.ErrInvalid, "above the balance of 0.00 USD"},
		{terms(func(l *finance.Loan) {
			l.Balloon, l.Prepayments = usd, []finance.Prepayment{{Date: day, Amount: money.MustParse("950 USD"), Recast: true}}
		}), dec128.ErrInvalid, "Balloon of 100.00 USD cannot be reached from the balance of 50.00 USD"},
		{errOf(plain.Payoff(never)), dec128.ErrInvalid, "payoff is not set"},
		{errOf(plain.Payoff(date("2023-12-31"))), dec128.ErrInvalid, "before the Start"},
		{errOf(undated.Payoff(day)), dec128.ErrInvalid, "Start"},
		{errOf(undated.Credit(usd)), dec128.ErrInvalid, "Start"},
		{errOf(plain.Credit(plain.Principal)), dec128.ErrInvalid, "leave nothing"},
		{errOf(plain.Credit(usd.Neg())), dec128.ErrInvalid, "fees"},
		{errOf(plain.Credit(money.MustParse("5 EUR"))), money.ErrMismatch, "fees"},
		{errOf(dated(func(l *finance.Loan) { l.Prepayments = []finance.Prepayment{{Date: day, Amount: usd}} }).Credit(usd)), dec128.ErrInvalid, "Prepayments"},
		{apr(func(c *finance.Credit) { c.Start = never }), dec128.ErrInvalid, "Start is not set"},
		{aprc(func(c *finance.Credit) { c.FirstPayment = never }), dec128.ErrInvalid, "FirstPayment is not set"},
		{apr(func(c *finance.Credit) { c.Start = later }), dec128.ErrInvalid, "FirstPayment"},
		{aprc(func(c *finance.Credit) { c.FirstPayment = date("2124-01-02") }), dec128.ErrInvalid, "more than 100 years"},
		{apr(func(c *finance.Credit) { c.PerYear = 0 }), dec128.ErrInvalid, "PerYear is 0"},
		{aprc(func(c *finance.Credit) { c.PerYear = 24 }), dec128.ErrInvalid, "PerYear is 24"},
		{apr(func(c *finance.Credit) { c.Financed = dec128.Zero }), dec128.ErrInvalid, "Financed is 0"},
		{apr(func(c *finance.Credit) { c.Payments = nil }), dec128.ErrInvalid, "Payments is 0"},
		{apr(func(c *finance.Credit) { c.Payments = tooMany }), dec128.ErrInvalid, "Payments is 1000001"},
		{aprc(func(c *finance.Credit) { c.Payments = nums("60", "-60") }), dec128.ErrInvalid, "Payments[1]"},
		{apr(func(c *finance.Credit) { c.Payments = nums("0", "0") }), finance.ErrNoRate, "both a positive and a negative"},
		{apr(func(c *finance.Credit) { c.DueDay = 31 }), dec128.ErrInvalid, "DueDay"},
		{apr(func(c *finance.Credit) { c.DueDay = 266 }), dec128.ErrInvalid, "DueDay"},
		{accrue(money.MustParse("5 EUR"), day), money.ErrMismatch, "EUR"},
		{accrue(failed, day), dec128.ErrInvalid, "failed"},
		{accrue(bare, day), dec128.ErrInvalid, "no currency"},
		{accrue(gold, day), dec128.ErrInvalid, "no minor unit"},
		{accrue(usd, never), dec128.ErrInvalid, "from is not set"},
		{errOf(new(finance.Accrual).Post(nil)), dec128.ErrInvalid, "mode"},
		{errOf(finance.Thirty360.Days(day, never)), dec128.ErrInvalid, "to is not set"},
		{errOf(finance.Actual365.YearFraction(never.In(time.FixedZone("west", -3600)), day)), dec128.ErrInvalid, "from is not set"},
		{errOf(finance.Actual360.Interest(usd, dec128.One, never, day, dec128.ToZero)), dec128.ErrInvalid, "from is not set"},
		{errOf(finance.XIRRs([]finance.Flow{{Date: day}, {}})), dec128.ErrInvalid, "flows[1]"},
		{errOf(finance.XNPV(dec128.One, never, []finance.Flow{{Date: day}})), dec128.ErrInvalid, "not set"},
		{errOf(finance.IRRs(nil)), finance.ErrNoRate, "no flows"},
		{interest(gold), dec128.ErrInvalid, "no minor unit"},
		{interest(bare), dec128.ErrInvalid, "no currency"},
		{interest(failed), dec128.ErrInvalid, "failed"},
		{errOf(finance.DayCount(7).Days(day, day)), dec128.ErrInvalid, "DayCount(7)"},
		{errOf(finance.DayCount(-1).YearFraction(day, day)), dec128.ErrInvalid, "DayCount(-1)"},
		{errOf(finance.ActualActual.YearFraction(day, far)), dec128.ErrInvalid, "1,000,000 years"},
		{errOf(finance.XIRR([]finance.Flow{{Date: far}})), dec128.ErrInvalid, "1,000,000 years"},
		{errOf(finance.XNPV(dec128.One, day, []finance.Flow{{Date: far}})), dec128.ErrInvalid, "1,000,000 years"},
		{errOf(finance.Actual365.Days(day.AddDate(-1_000_100, 0, 0), day)), dec128.ErrInvalid, "1,000,000 years"},
		{errOf(finance.DayCount(7).Interest(money.MustParse("1 USD"), dec128.One, day, day, dec128.ToZero)), dec128.ErrInvalid, "DayCount(7)"},
		{loan(func(l *finance.Loan) { l.Rate = rate("7e28", 1) }), dec128.ErrOverflow, "overflow"},
		{loan(func(l *finance.Loan) { l.Rate, l.EqualPrincipal = rate("7e28", 1), true }), dec128.ErrOverflow, "installment 1: the interest"},
		{loan(func(l *finance.Loan) {
			l.Principal, l.Rate, l.Periods, l.EqualPrincipal = money.MustParse("7e28 JPY"), rate("1", 1), 1, true
		}), dec128.ErrOverflow, "installment 1: the payment"},
	} {
		if !errors.Is(row.err, row.is) || !strings.Contains(row.err.Error(), row.says) || strings.Contains(row.err.Error(), dec128.ErrInvalid.Error()) {
			t.Errorf("%s: got %v, want %v that says %q", dectest.Row(i), row.err, row.is, row.says)
		}
	}
}
