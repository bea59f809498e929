// Total adds up one column of a CSV file. It never drops a row or changes a sign by itself: where the file leaves a
// doubt, it names the line, and the flag that settles it.
//
//	total [flags] FILE COLUMN
package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"strconv"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
)

type options struct {
	column, by, encoding string
	skip, keep           lines
	parse                func(cells []string) ([]dec128.NullDecimal, error)
}

func main() {
	log.SetFlags(0)
	if err := run(os.Args[1:], os.Stdout); err != nil && !errors.Is(err, flag.ErrHelp) {
		log.Fatal("total: ", err)
	}
}

func run(arguments []string, out io.Writer) error {
	o := options{skip: lines{}, keep: lines{}, parse: locale.ParseColumn}
	flags := flag.NewFlagSet("total [flags] FILE COLUMN", flag.ContinueOnError)
	flags.StringVar(&o.by, "by", "", "total each value of this `column` apart")
	flags.StringVar(&o.encoding, "encoding", "utf-8", "the `encoding` of a file without a byte-order mark")
	flags.Func("skip", "`lines` to leave out, such as 2,7-9", o.skip.add)
	flags.Func("keep", "`lines` to count although they are the sum of those above", o.keep.add)
	flags.Func("locale", "the `locale` of the amounts, such as de-DE", func(tag string) error {
		l, err := locale.Lookup(tag)
		o.parse = l.ParseColumn
		return err
	})
	if err := flags.Parse(arguments); err != nil {
		return err
	}
	if o.column = flags.Arg(1); flags.NArg() != 2 || o.column == "" {
		return errors.New("give the flags, and then a file and a column; -help lists the flags")
	}
	rows, err := readRows(flags.Arg(0), o)
	if err != nil {
		return err
	}
	return printTotals(out, rows, o)
}

type total struct {
	sum           dec128.Decimal
	count, filled int // the amounts that are not zero, and the filled fields beside the last of them
}

// isRepeatedBy reports whether r looks like the total. Two payments are often equal, so below a single one it must
// also lack a field, such as the date.
func (t *total) isRepeatedBy(r *row) bool {
	return !t.sum.IsZero() && r.amount.Decimal.Equal(t.sum) && (t.count > 1 || r.filled < t.filled)
}

func printTotals(out io.Writer, rows []*row, o options) error {
	c := dec128.Context{Mode: dec128.Exact}
	var groups []string
	var all, section total
	totals := make(map[string]*total)
	for _, r := range rows {
		if totals[r.group] == nil {
			groups, totals[r.group] = append(groups, r.group), new(total)
		}
		if r.followsSkip { // which may be the total of the last section
			section = total{}
		}
		for _, t := range []*total{totals[r.group], &section, &all} {
			if t.isRepeatedBy(r) && !o.keep[r.line] {
				return fmt.Errorf("line %d is the sum of the lines above it: -skip %[1]d leaves it out, and -keep %[1]d counts it", r.line)
			}
			if !r.amount.Decimal.IsZero() {
				t.count, t.filled = t.count+1, r.filled
			}
		}
		totals[r.group].sum = c.Add(totals[r.group].sum, r.amount.Decimal)
		section.sum, _ = section.sum.Add(r.amount.Decimal) // the sums across groups are never printed, and need not fit
		all.sum, _ = all.sum.Add(r.amount.Decimal)
		if c.Err() != nil {
			return fmt.Errorf("line %d: the total does not fit: %w", r.line, c.Err())
		}
	}
	report, escaper := bufio.NewWriter(out), strings.NewReplacer(",", `\x2c`, ";", `\x3b`)
	for _, group := range groups {
		if o.by != "" { // no text from the file may start a line or a cell, where a spreadsheet would see a formula
			fmt.Fprintf(report, "total for %s: ", escaper.Replace(strconv.Quote(group)))
		}
		fmt.Fprintln(report, totals[group].sum)
	}
	return report.Flush()
}

// lines is a set of line numbers.
type lines map[int]bool

func (l lines) add(list string) error {
	for item := range strings.SplitSeq(list, ",") {
		ends := strings.SplitN(item, "-", 2)
		first, firstErr := strconv.Atoi(ends[0])
		last, lastErr := strconv.Atoi(ends[len(ends)-1])
		if firstErr != nil || lastErr != nil || first > last {
			return fmt.Errorf("%q is neither a line nor a range of lines", item)
		}
		for line := first; line <= min(last, maxLines); line++ {
			l[line] = true
		}
	}
	return nil
}
