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

	for i, row := range []struct {
		err, is error
		says    string
	}{
		{errOf(finance.NPV(good, nil)), dec128.ErrInvalid, "0 flows"},
		{errOf(finance.XNPV(dec128.One, nil)), dec128.ErrInvalid, "0 flows"},
		{errOf(finance.IRR(nil)), finance.ErrNoRate, "no flows"},
		{errOf(finance.XIRR(nil)), finance.ErrNoRate, "no flows"},
		{errOf(finance.MIRR(nil, good, good)), finance.ErrNoRate, "no flows"},
		{errOf(finance.IRR(nums("1", "2"))), finance.ErrNoRate, "both a positive and a negative"},
		{errOf(finance.MIRR(nums("-1", "0"), good, good)), finance.ErrNoRate, "both a positive and a negative"},
		{errOf(annuity(good, 12, "1000", "5", "0").RATE()), finance.ErrNoRate, "both a positive and a negative"},
		{errOf(finance.IRR(nums("0", "0"))), finance.ErrNoRate, "zero at every rate"},
		{errOf(finance.IRR(nums("-1", "1", "-1"))), finance.ErrNoRate, "same sign at every rate"},
		{errOf(finance.NPV(total, nums("1"))), dec128.ErrInvalid, "-100%"},
		{errOf(finance.XNPV(num("-1"), flows("2024-01-01", "1"))), dec128.ErrInvalid, "-100%"},
		{errOf(finance.MIRR(nums("-1", "2"), good, total)), dec128.ErrInvalid, "-100%"},
		{errOf(nominal("-1", 12)), dec128.ErrInvalid, "-100%"},
		{loan(func(l *finance.Loan) { l.Rate = total }), dec128.ErrInvalid, "-100%"},
		{errOf(mortgage.NPER()), dec128.ErrInvalid, "payments of -5"},
		{errOf(annuity(good, 0, "1000", "-10", "0").NPER()), dec128.ErrInvalid, "payments of -10"},
		{errOf(mortgage.IPMT(0)), dec128.ErrInvalid, "period 0, want from 1 to 12"},
		{errOf(mortgage.PPMT(13)), dec128.ErrInvalid, "period 13, want from 1 to 12"},
		{errOf(annuity(good, 0, "1", "0", "0").PMT()), dec128.ErrInvalid, "0 periods"},
		{errOf(annuity(good, 0, "1", "0", "-1").RATE()), dec128.ErrInvalid, "0 periods"},
		{errOf(annuity(good, 1e6+1, "1", "0", "0").FV()), dec128.ErrInvalid, "1000001 periods"},
		{errOf(annuity(good, math.MaxInt, "1", "-1", "0").RATE()), dec128.ErrInvalid, "periods, want from 1 to 1000000"},
		{loan(func(l *finance.Loan) { l.Periods = math.MaxInt }), dec128.ErrInvalid, "periods, want from 1 to 1000000"},
		{errOf(rate("0.1", 1e6+1).Effective()), dec128.ErrInvalid, "1000001 periods a year"},
		{errOf(nominal("0.1", -1)), dec128.ErrInvalid, "-1 periods a year"},
		{errOf(finance.NPV(good, tooMany)), dec128.ErrInvalid, "1000001 flows"},
		{errOf(finance.IRR(tooMany)), dec128.ErrInvalid, "1000001 flows"},
		{errOf(finance.XIRR(tooManyDated)), dec128.ErrInvalid, "1000001 flows"},
		{lent(money.MustParse("10.005 USD")), dec128.ErrInvalid, "principal 10.005 USD is finer"},
		{lent(money.MustParse("10.5 JPY")), dec128.ErrInexact, "principal 10.5 JPY is finer"},
		{lent(money.MustParse("-1 USD")), dec128.ErrInvalid, "not positive"},
		{lent(money.Amount{}), dec128.ErrInvalid, "not positive"},
		{lent(gold), dec128.ErrInvalid, "no minor unit"},
		{lent(bare), dec128.ErrInvalid, "no currency"},
		{lent(failed), dec128.ErrInvalid, "failed"},
		{paid(money.MustParse("100 EUR")), money.ErrMismatch, "EUR"},
		{paid(money.MustParse("100.001 USD")), dec128.ErrInvalid, "payment 100.001 USD is finer"},
		{paid(money.MustParse("9.99 USD")), dec128.ErrInvalid, "never repays the loan, whose first interest is 10.00 USD"},
		{paid(money.MustParse("0 USD")), dec128.ErrInvalid, "not positive"},
		{paid(failed), dec128.ErrInvalid, "failed"},
		{loan(func(l *finance.Loan) { l.Payment, l.EqualPrincipal = l.Principal, true }), dec128.ErrInvalid, "both"},
		{loan(func(l *finance.Loan) { l.Mode = 99 }), dec128.ErrInvalid, "mode"},
		{loan(func(l *finance.Loan) { l.Mode, l.EqualPrincipal = 99, true }), dec128.ErrInvalid, "mode"},
		{interest(gold), dec128.ErrInvalid, "no minor unit"},
		{interest(bare), dec128.ErrInvalid, "no currency"},
		{interest(failed), dec128.ErrInvalid, "failed"},
		{errOf(finance.DayCount(6).Days(day, day)), dec128.ErrInvalid, "DayCount(6)"},
		{errOf(finance.DayCount(-1).YearFraction(day, day)), dec128.ErrInvalid, "DayCount(-1)"},
		{errOf(finance.ActualActual.YearFraction(day, far)), dec128.ErrInvalid, "1,000,000 years"},
		{errOf(finance.XIRR([]finance.Flow{{Date: far}})), dec128.ErrInvalid, "1,000,000 years"},
		{errOf(finance.XNPV(dec128.One, []finance.Flow{{Date: far}})), dec128.ErrInvalid, "1,000,000 years"},
		{errOf(finance.Actual365.Days(day.AddDate(-1_000_100, 0, 0), day)), dec128.ErrInvalid, "1,000,000 years"},
		{errOf(finance.DayCount(6).Interest(money.MustParse("1 USD"), dec128.One, day, day, dec128.ToZero)), dec128.ErrInvalid, "DayCount(6)"},
		{loan(func(l *finance.Loan) { l.Rate = rate("7e28", 1) }), dec128.ErrOverflow, "overflow"},
		{loan(func(l *finance.Loan) { l.Rate, l.EqualPrincipal = rate("7e28", 1), true }), dec128.ErrOverflow, "interest of installment 1:"},
		{loan(func(l *finance.Loan) {
			l.Principal, l.Rate, l.Periods, l.EqualPrincipal = money.MustParse("7e28 JPY"), rate("1", 1), 1, true
		}), dec128.ErrOverflow, "payment of installment 1:"},
	} {
		if !errors.Is(row.err, row.is) || !strings.Contains(row.err.Error(), row.says) {
			t.Errorf("%s: got %v, want %v that says %q", dectest.Row(i), row.err, row.is, row.says)
		}
	}
}
