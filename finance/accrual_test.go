package finance_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/money"
)

func TestAccrualsMatchTheModel(t *testing.T) {
	s := newSource(15)
	for range dectest.Rounds(300) {
		var a judge.Accrual
		for range 8 {
			from := s.day()
			a.Add(t, finance.DayCount(s.IntN(7)), s.amount(), s.nominal(), from, from.AddDate(0, 0, dectest.Pick(s.Source, 1, -1, s.IntN(500))))
			if s.IntN(3) == 0 {
				a.Post(t, dec128.RoundingMode(s.IntN(9)))
			}
		}
	}
}

// Each night reads the accrual, adds a day, posts whole cents, and stores it again, in JSON and in SQL by turns.
func TestAYearOfNightsLosesNothing(t *testing.T) {
	for mode := range dec128.Exact {
		var c money.Context
		var stored finance.Accrual
		paid := money.Zero(money.USD)
		for day := date("2025-01-01"); day.Year() == 2025; day = day.AddDate(0, 0, 1) {
			var a finance.Accrual
			data, errWrite := json.Marshal(stored)
			errRead := json.Unmarshal(data, &a)
			if day.Day()%2 == 0 {
				column, err := stored.Value()
				errWrite, errRead = err, a.Scan(column)
			}
			errAdd := a.Add(finance.Actual365, money.MustParse("100 USD"), num("0.015"), day, day.AddDate(0, 0, 1))
			paid = c.Add(paid, c.Check(a.Post(mode)))
			if err := errors.Join(errWrite, errRead, errAdd, c.Err()); err != nil {
				t.Fatal(err)
			}
			stored = a
		}
		dectest.Expect(t, [][2]string{{fmt.Sprint(paid, " and ", stored), "1.50 USD and 0 USD"}})
	}
}

func TestAnEmptyAccrual(t *testing.T) {
	var a finance.Accrual
	errAdd := a.Add(finance.Actual360, money.Amount{}, num("0.05"), date("2025-01-01"), date("2025-02-01"))
	posted, errPost := a.Post(dec128.ToZero)
	column, errValue := a.Value()
	if err := errors.Join(errAdd, errPost, errValue); err != nil || !a.IsZero() || posted != (money.Amount{}) || column != nil {
		t.Errorf("%q posts %#v, and is stored as %v: %v", a, posted, column, err)
	}
}

func TestAccrualFromText(t *testing.T) {
	read := func(text string) string {
		a := dectest.FromText[finance.Accrual]("7 JPY")
		if err := a.UnmarshalText([]byte(text)); err != nil {
			return fmt.Sprint(dectest.ErrorText(err), " ", a)
		}
		return a.String()
	}
	fromJSON := func(data string) string {
		a := dectest.FromText[finance.Accrual]("7 JPY")
		err := json.Unmarshal([]byte(data), &a)
		return fmt.Sprintf("%q %v", a, err != nil)
	}
	dectest.Expect(t, [][2]string{
		{read(" -6/1460 USD\n"), "-3/730 USD"},
		{read("0.0041 USD"), "41/10000 USD"},
		{read("-0.50 EUR"), "-1/2 EUR"},
		{read("010/020 EUR"), "1/2 EUR"},
		{read("792281625142643375935439503.35 USD"), "15845632502852867518708790067/20 USD"},
		{read(""), ""},
		{read("792281625142643375935439503.351 USD"), "!overflow 7 JPY"},
		{read("1/7 USD"), "!invalid 7 JPY"},
		{read("0." + strings.Repeat("0", 70) + "1 USD"), "!invalid 7 JPY"},
		{read("1 XAU"), "!invalid 7 JPY"},
		{fromJSON(`"3\/730 USD"`), `"3/730 USD" false`},
		{fromJSON(`null`), `"" false`},
		{fromJSON(`{}`), `"7 JPY" true`},
		{fromJSON(`0.5`), `"7 JPY" true`},
	})
	for _, text := range []string{"1/0 USD", "1/-2 USD", "1.5/3 USD", "1e9 USD", "0x10 USD", "1_0 USD", "1,5 EUR", ".-5 USD", "1/2/3 USD", "3/730", "USD", "1 USD 2", "1 GBp"} {
		if got := read(text); !strings.HasPrefix(got, "!") || !strings.HasSuffix(got, " 7 JPY") {
			t.Errorf("%q is read as %s", text, got)
		}
	}
	if err := new(finance.Accrual).Scan(0.5); !errors.Is(err, dec128.ErrInvalid) {
		t.Errorf("Scan of a float: %v", err)
	}
}
