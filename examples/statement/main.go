// Statement totals one column of a CSV file, as a bank or a spreadsheet saves it.
//
//	statement [flags] file column
//
// The column is a name, or a number from 1. The total goes to standard output, and what was used and
// left out to standard error. Where a guess could change the total, it refuses and names a flag.
//
// Each step has its files:
//
//	read the rows                  rows.go
//	find the table among them      table.go, header.go, align.go, remarks.go
//	choose the rows that count     count.go, labels.go
//	find debits and currencies     signs.go, currency.go
//
// For all of those, text.go and words.go tell what a field holds.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
)

func main() {
	log.SetFlags(0)
	o, err := parseOptions(os.Args[1:], os.Stderr)
	if errors.Is(err, flag.ErrHelp) {
		return
	} else if err != nil {
		os.Exit(2)
	}
	file, err := os.Open(o.file)
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	if err := run(file, *o, os.Stdout, os.Stderr); err != nil {
		log.Fatalf("%s: %v", o.file, err)
	}
}

func run(file io.Reader, o options, totals, notes io.Writer) error {
	text, err := readText(file, o.encoding)
	if err != nil {
		return err
	}
	t, err := findTable(text, o)
	if err != nil {
		return err
	}
	for _, step := range []func() error{t.readAmounts, t.dropSummaries, t.applySigns, t.findCurrencies, t.checkFractions} {
		if err := step(); err != nil {
			return err
		}
	}
	currencies, sums, err := addUp(t.rows)
	if err != nil {
		return err
	}
	t.note("rows added: %d", len(t.rows))
	t.report.print(notes)
	_, err = io.WriteString(totals, formatTotals(currencies, sums))
	return err
}

// formatTotals returns the bare total, or a line for each currency if there are several.
func formatTotals(currencies []string, sums map[string]dec128.Decimal) string {
	switch len(currencies) {
	case 0:
		return "0\n"
	case 1:
		return fmt.Sprintln(sums[currencies[0]])
	}
	var b strings.Builder
	for _, currency := range currencies {
		fmt.Fprintln(&b, sums[currency], currency)
	}
	return b.String()
}

// readAmounts gives each row its amount, and leaves out those that have none.
func (t *table) readAmounts() error {
	values, err := t.parse(t.rows, t.column)
	if refused := new(locale.RowError); errors.As(err, &refused) {
		r := &t.rows[refused.Row-1]
		if t.locale == nil && strings.Contains(err.Error(), "decimal mark") {
			return r.errorf("%w; -locale says how the amounts are written", refused.Err)
		}
		return r.errorf("%w; -skip %d leaves the line out", refused.Err, r.line)
	} else if err != nil {
		return err
	}
	return t.filter(func(i int, r *row) (string, error) {
		if r.amount = values[i].Decimal; !values[i].Valid {
			return "no amount", nil
		}
		return "", nil
	})
}

// parse reads a column of numbers as a whole, so that one cell can tell the decimal mark of another.
func (t *table) parse(rows []row, column int) ([]dec128.NullDecimal, error) {
	cells := make([]string, len(rows))
	for i, r := range rows {
		cells[i] = r.at(column)
	}
	if t.locale != nil {
		return t.locale.ParseColumn(cells)
	}
	return locale.ParseColumn(cells)
}

// addUp returns the exact sum for each currency, and the currencies in the order of the file.
func addUp(rows []row) (currencies []string, sums map[string]dec128.Decimal, err error) {
	c, sums := dec128.Context{Mode: dec128.Exact}, make(map[string]dec128.Decimal)
	for _, r := range rows {
		sum, seen := sums[r.currency]
		if !seen {
			currencies = append(currencies, r.currency)
		}
		if sums[r.currency] = c.Add(sum, r.amount); c.Err() != nil {
			return nil, nil, r.errorf("the total does not fit: %w", c.Err())
		}
	}
	return currencies, sums, nil
}
