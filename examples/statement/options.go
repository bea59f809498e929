package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/decimal/decimal/locale"
)

// options are the arguments, and the flags that settle what a file leaves in doubt.
type options struct {
	file, columnName string

	locale          *locale.Locale
	encoding        string
	separator       rune
	headerLine      int
	debit, currency string
	skip, keep      lines
}

// These are values of options.headerLine.
const (
	findHeader = -1
	noHeader   = 0
)

// none is the value of -debit and -currency for a file that has no such column.
const none = "none"

// parseOptions also writes its error to the output, with the usage.
func parseOptions(args []string, output io.Writer) (*options, error) {
	o, flags := new(options), flag.NewFlagSet("statement", flag.ContinueOnError)
	flags.SetOutput(output)
	flags.Usage = func() {
		fmt.Fprintln(output, "usage: statement [flags] file column")
		flags.PrintDefaults()
	}
	flags.Func("locale", "the `locale` of the amounts, such as de-DE", func(tag string) error {
		o.locale = new(locale.Locale)
		return o.locale.UnmarshalText([]byte(tag))
	})
	flags.Func("separator", "the `character` between fields, or tab", func(text string) error {
		text = strings.Replace(text, "tab", "\t", 1)
		if o.separator, _ = utf8.DecodeRuneInString(text); text != string(o.separator) {
			return errors.New("it is not one character")
		}
		return nil
	})
	flags.StringVar(&o.encoding, "encoding", "windows-1252", "the `encoding` of a file that is not Unicode")
	flags.IntVar(&o.headerLine, "header", findHeader, "the `line` of the header; 0 if there is none, and -1 to find it")
	flags.StringVar(&o.debit, "debit", "", "`column=word,word`: the rows with those words in that column are debits; or none")
	flags.StringVar(&o.currency, "currency", "", "the `column` that has the currency of the amounts, or none")
	flags.Func("skip", "`lines` to leave out, such as 2,7-9", o.skip.add)
	flags.Func("keep", "`lines` to count as they stand", o.keep.add)
	if err := flags.Parse(args); err != nil {
		return nil, err
	}
	if flags.NArg() != 2 {
		flags.Usage()
		return nil, errors.New("two arguments are needed")
	}
	o.file, o.columnName = flags.Arg(0), flags.Arg(1)
	return o, nil
}

// lines is a set of line numbers, as ranges.
type lines []struct{ first, last int }

func (l *lines) add(list string) error {
	for item := range strings.SplitSeq(list, ",") {
		from, to, isRange := strings.Cut(item, "-")
		if !isRange {
			to = from
		}
		first, firstErr := strconv.Atoi(from)
		last, lastErr := strconv.Atoi(to)
		if firstErr != nil || lastErr != nil || first > last {
			return fmt.Errorf("%q is neither a line nor a range of lines", item)
		}
		*l = append(*l, lines{{first, last}}...)
	}
	return nil
}

func (l lines) has(line int) bool {
	return slices.ContainsFunc(l, func(r struct{ first, last int }) bool { return r.first <= line && line <= r.last })
}
