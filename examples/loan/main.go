// Loan prints the schedule of a loan, as a table or as CSV:
//
//	go run ./examples/loan -principal '200000 USD' -percent 6 -periods 360
package main

import (
	"encoding/csv"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/money"
)

func main() {
	loan, asCSV, err := parseFlags(os.Args[1:], os.Stderr)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return
	case err != nil: // it has been printed, with the usage
		os.Exit(2)
	}
	if err := printSchedule(os.Stdout, loan, asCSV); err != nil {
		fmt.Fprintln(os.Stderr, "loan:", err)
		os.Exit(1)
	}
}

func parseFlags(arguments []string, messages io.Writer) (loan finance.Loan, asCSV bool, err error) {
	loan = finance.Loan{Principal: money.MustParse("10000 USD"), Rate: finance.Monthly(dec128.MustParse("0.06")), Periods: 12}
	flags := flag.NewFlagSet("loan", flag.ContinueOnError)
	flags.SetOutput(messages)
	flags.Func("principal", "the `amount` lent, with its currency (default 10000 USD)", readAmount(&loan.Principal))
	flags.Func("percent", "the nominal yearly `rate`, such as 6.5 or 6.5% (default 6)", readPercent(&loan.Rate.Nominal))
	flags.Func("periods", "the `number` of installments (default 12)", readCount(&loan.Periods))
	flags.Func("per-year", "the `number` of installments in a year (default 12)", readCount(&loan.Rate.PerYear))
	flags.TextVar(&loan.Mode, "mode", dec128.ToNearestAway, "the rounding `mode` of the payment and the interest")
	flags.Func("payment", "the lender's own payment, as an `amount` with its currency", readAmount(&loan.Payment))
	flags.BoolVar(&loan.EqualPrincipal, "equal-principal", false, "repay equal parts of the principal")
	flags.BoolVar(&asCSV, "csv", false, "print CSV instead of a table")
	if err = flags.Parse(arguments); err == nil && flags.NArg() > 0 {
		err = fmt.Errorf("unexpected argument %q", flags.Arg(0))
		fmt.Fprintln(messages, err)
		flags.Usage()
	}
	return loan, asCSV, err
}

// readAmount refuses more places than the currency has, since 250.000 EUR more likely means thousands.
func readAmount(a *money.Amount) func(string) error {
	return func(text string) (err error) {
		*a, err = money.Parse(text)
		if c := a.Currency(); err == nil && c.Digits() >= 0 && a.Decimal().Scale() > c.Digits() {
			return fmt.Errorf("%v has %d places: write no more, and nothing between the thousands", c, c.Digits())
		}
		return err
	}
}

func readPercent(rate *dec128.Decimal) func(string) error {
	return func(text string) error {
		c := dec128.Context{Mode: dec128.Exact}
		percent := c.Check(dec128.ParseExact(strings.TrimSuffix(strings.TrimSpace(text), "%")))
		*rate = c.Div(percent, dec128.FromInt64(100))
		return c.Err()
	}
}

// readCount reads decimal digits, where flag.IntVar would take 036 for octal.
func readCount(n *int) func(string) error {
	return func(text string) (err error) {
		*n, err = strconv.Atoi(strings.TrimSpace(text))
		return err
	}
}

func printSchedule(out io.Writer, loan finance.Loan, asCSV bool) error {
	schedule, err := loan.Schedule()
	if err != nil {
		return err
	}
	rows := [][]string{{"number", "payment", "interest", "principal", "balance", "currency"}}
	for _, in := range schedule {
		rows = append(rows, row(strconv.Itoa(in.Number), in.Payment, in.Interest, in.Principal, in.Balance))
	}
	if asCSV {
		return csv.NewWriter(out).WriteAll(rows)
	}

	var c money.Context
	var paid, interest, principal money.Amount
	for _, in := range schedule {
		paid, interest, principal = c.Add(paid, in.Payment), c.Add(interest, in.Interest), c.Add(principal, in.Principal)
	}
	if c.Err() != nil {
		return c.Err()
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, cells := range append(rows, row("total", paid, interest, principal, schedule[len(schedule)-1].Balance)) {
		fmt.Fprintln(table, strings.Join(cells, "\t")+"\t")
	}
	return table.Flush()
}

// row returns the cells of amounts of one currency.
func row(label string, amounts ...money.Amount) []string {
	cells := []string{label}
	for _, amount := range amounts {
		cells = append(cells, amount.Decimal().StringFixed(uint(amount.Currency().Digits())))
	}
	return append(cells, amounts[0].Currency().String())
}
