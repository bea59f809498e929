package main

import (
	"fmt"
	"io"
	"strings"
	"testing"
)

func run(arguments ...string) (string, error) {
	var out strings.Builder
	o, err := parseFlags(arguments, io.Discard)
	if err == nil {
		err = printSchedule(&out, o)
	}
	return out.String(), err
}

// At 1% a month, the exact payment of 1,000 over three months is 340.0221.
func TestSchedules(t *testing.T) {
	for want, arguments := range map[string][]string{
		`
  number  payment  interest  principal  balance  currency
       1   340.02     10.00     330.02   669.98       EUR
       2   340.02      6.70     333.32   336.66       EUR
       3   340.03      3.37     336.66     0.00       EUR
   total  1020.07     20.07    1000.00     0.00       EUR
`: {"-principal", "1000 EUR", "-percent", "12", "-periods", "3"},
		`
number,payment,interest,principal,balance,currency
1,364,30,334,666,JPY
2,352,19,333,333,JPY
3,342,9,333,0,JPY
`: {"-principal", "1000 JPY", "-percent", "12", "-periods", "3", "-per-year", "4", "-equal-principal", "-mode", "ToZero", "-csv"},
		`
number,payment,interest,principal,balance,currency
1,6000.00,0.00,6000.00,4000.00,USD
2,4000.00,0.00,4000.00,0.00,USD
`: {"-percent", "0", "-payment", "6000 USD", "-csv"},
		// At 50% a half year, the payments are worth 250 / 1.5 + 1,250 / 2.25, which is the 722.22 that the fees leave.
		`
  number        date  payment  interest  principal  balance  currency
       1  2025-07-31   250.00    250.00       0.00  1000.00       EUR
       2  2026-01-31  1250.00    250.00    1000.00     0.00       EUR
   total              1500.00    500.00    1000.00     0.00       EUR

APR  100.00% (United States)
APRC 125.00% (European Union)
`: {"-principal", "1000 EUR", "-percent", "50", "-periods", "2", "-per-year", "2", "-interest-only", "1", "-start", "2025-01-31", "-day-count", "30/360", "-fees", "277.78 EUR"},
		// The 43 days earn 43.
		`
number,date,payment,interest,principal,balance,currency
1,2025-03-01,3643,43,3600,0,JPY
`: {"-principal", "3600 JPY", "-percent", "10", "-periods", "1", "-start", "2025-01-17", "-first-payment", "2025-03-01", "-day-count", "act/360", "-csv"},
		// The interest is 0.005, and by default a tie goes up.
		`
number,payment,interest,principal,balance,currency
1,1.01,0.01,1.00,0.00,USD
`: {"-principal", "1 USD", "-periods", "1", "-csv"},
	} {
		if got, err := run(arguments...); "\n"+got != want || err != nil {
			t.Errorf("loan %q prints\n%s%v, want%s", arguments, got, err, want)
		}
	}
}

func TestFlagsAreReadAsPeopleWriteThem(t *testing.T) {
	o, err := parseFlags([]string{"-periods", "036", "-per-year", "012", "-percent", "6.5 %", "-principal", "250.000 KWD"}, io.Discard)
	loan := o.loan
	if got, want := fmt.Sprint(loan.Periods, loan.Rate.PerYear, loan.Rate.Nominal, loan.Principal, err), "36 12 0.065 250.000 KWD <nil>"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestBadFlagsPrintNoSchedule(t *testing.T) {
	for _, arguments := range [][]string{
		{"-principal", "1000"}, {"-principal", "0.001 USD"}, {"-percent", "6%%"}, {"-percent", "1e-28"}, {"-periods", "0"},
		{"-per-year", "-1"}, {"-mode", "up and away"}, {"-payment", "1 USD"}, {"-payment", "900 EUR"}, {"360"},
		{"-principal", "250.000 EUR"}, {"-principal", "250.000 JPY"}, {"-payment", "1.000 USD"}, {"-periods", "0x24"}, {"-percent", "6,5"},
		{"-per-year", "0"}, {"-fees", "5 USD"}, {"-day-count", "ACT/365"}, {"-first-payment", "2025-03-01"}, {"-start", "01/02/2025"},
		{"-start", "2025-02-30"}, {"-start", "0001-01-01"}, {"-start", "2025-01-31", "-fees", "5 EUR"}, {"-start", "2025-01-31", "-day-count", "30/365"},
		{"-start", "2025-01-31", "-first-payment", "2025-01-30"}, {"-balloon", "10001 USD"},
	} {
		if got, err := run(arguments...); got != "" || err == nil {
			t.Errorf("loan %q prints %q, %v, want only an error", arguments, got, err)
		}
	}
}
