// Loan prints the schedule of a loan, as a table or as CSV. With a start, the rows have dates, and the APR follows the table:
//
//	go run ./examples/loan -principal '200000 USD' -percent 6 -periods 360
//	go run ./examples/loan -start 2025-01-17 -first-payment 2025-03-01 -day-count ACT/360 -fees '150 USD'
package main

import (
	"encoding/csv"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/money"
)

func main() {
	o, err := parseFlags(os.Args[1:], os.Stderr)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return
	case err != nil: // it has been printed, with the usage
		os.Exit(2)
	}
	if err := printSchedule(os.Stdout, o); err != nil {
		fmt.Fprintln(os.Stderr, "loan:", err)
		os.Exit(1)
	}
}

type options struct {
	loan  finance.Loan
	fees  money.Amount
	asCSV bool
}

func parseFlags(arguments []string, messages io.Writer) (o options, err error) {
	o.loan = finance.Loan{Principal: money.MustParse("10000 USD"), Rate: finance.Monthly(dec128.MustParse("0.06")), Periods: 12}
	loan := &o.loan
	flags := flag.NewFlagSet("loan", flag.ContinueOnError)
	flags.SetOutput(messages)
	flags.Func("principal", "the `amount` lent, with its currency (default 10000 USD)", readAmount(&loan.Principal))
	flags.Func("percent", "the nominal yearly `rate`, such as 6.5 or 6.5% (default 6)", readPercent(&loan.Rate.Nominal))
	flags.Func("periods", "the `number` of installments (default 12)", readCount(&loan.Periods))
	flags.Func("per-year", "the `number` of installments in a year (default 12)", readCount(&loan.Rate.PerYear))
	flags.TextVar(&loan.Mode, "mode", dec128.ToNearestAway, "the rounding `mode` of the payment and the interest")
	flags.Func("payment", "the lender's own payment, as an `amount` with its currency", readAmount(&loan.Payment))
	flags.BoolVar(&loan.EqualPrincipal, "equal-principal", false, "repay equal parts of the principal")
	flags.Func("interest-only", "the `number` of first installments that repay nothing", readCount(&loan.InterestOnly))
	flags.Func("balloon", "the `amount` that the last installment repays beyond the others", readAmount(&loan.Balloon))
	flags.Func("start", "the `date` when the money is lent, such as 2025-01-31", readDate(&loan.Start))
	flags.Func("first-payment", "the `date` of the first installment (default one period after -start)", readDate(&loan.FirstPayment))
	flags.TextVar(&loan.DayCount, "day-count", finance.Actual365, "the `name` of the day count, such as ACT/360 or 30/360")
	flags.Func("fees", "the `amount` of the fees that count for the APR, paid at the start", readAmount(&o.fees))
	flags.BoolVar(&o.asCSV, "csv", false, "print only the schedule, as CSV")
	if err = flags.Parse(arguments); err != nil {
		return o, err
	}
	flags.Visit(func(f *flag.Flag) {
		if loan.Start.IsZero() && slices.Contains([]string{"first-payment", "day-count", "fees"}, f.Name) {
			err = fmt.Errorf("-%s needs -start", f.Name)
		}
	})
	if flags.NArg() > 0 {
		err = fmt.Errorf("unexpected argument %q", flags.Arg(0))
	}
	if err != nil {
		fmt.Fprintln(messages, err)
		flags.Usage()
	}
	return o, err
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

// readDate takes only the order of ISO 8601, since 01/02/2025 is another day in another country.
func readDate(date *time.Time) func(string) error {
	return func(text string) (err error) {
		if *date, err = time.Parse(time.DateOnly, strings.TrimSpace(text)); err != nil || date.IsZero() {
			return errors.New("want a day of the calendar, as year-month-day, such as 2025-01-31")
		}
		return nil
	}
}

func printSchedule(out io.Writer, o options) error {
	schedule, err := o.loan.Schedule()
	if err != nil {
		return err
	}
	row := func(number, date string, cells ...string) []string {
		if o.loan.Start.IsZero() {
			return append([]string{number}, cells...)
		}
		return append([]string{number, date}, cells...)
	}
	rows := [][]string{row("number", "date", "payment", "interest", "principal", "balance", "currency")}
	for _, in := range schedule {
		rows = append(rows, row(strconv.Itoa(in.Number), in.Date.Format(time.DateOnly), cells(in.Payment, in.Interest, in.Principal, in.Balance)...))
	}
	if o.asCSV {
		return csv.NewWriter(out).WriteAll(rows)
	}

	var c money.Context
	var paid, interest, principal money.Amount
	for _, in := range schedule {
		paid, interest, principal = c.Add(paid, in.Payment), c.Add(interest, in.Interest), c.Add(principal, in.Principal)
	}
	rates, err := annualRates(o)
	if err := errors.Join(c.Err(), err); err != nil {
		return err
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, cells := range append(rows, row("total", "", cells(paid, interest, principal, schedule[len(schedule)-1].Balance)...)) {
		fmt.Fprintln(table, strings.Join(cells, "\t")+"\t")
	}
	fmt.Fprint(table, rates)
	return table.Flush()
}

// cells returns those of amounts of one currency.
func cells(amounts ...money.Amount) (texts []string) {
	for _, amount := range amounts {
		texts = append(texts, amount.Decimal().StringFixed(uint(amount.Currency().Digits())))
	}
	return append(texts, amounts[0].Currency().String())
}

// annualRates returns the lines that follow the table of a loan with dates.
func annualRates(o options) (string, error) {
	if o.loan.Start.IsZero() {
		return "", nil
	}
	credit, err := o.loan.Credit(o.fees)
	if err != nil {
		return "", err
	}
	c, hundred := dec128.Context{Mode: dec128.ToNearestAway}, dec128.FromInt64(100)
	apr, aprc := c.MulRound(c.Check(credit.APR()), hundred, 2), c.MulRound(c.Check(credit.APRC()), hundred, 2)
	return fmt.Sprintf("\nAPR  %v%% (United States)\nAPRC %v%% (European Union)\n", apr, aprc), c.Err()
}
