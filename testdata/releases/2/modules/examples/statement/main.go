// Statement totals one column of a CSV file, as a bank or a spreadsheet saves it.
//
//	statement [-locale de-DE] [-encoding shift_jis] file column
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/locale"
)

func main() {
	log.SetFlags(0)
	tag := flag.String("locale", "", "the locale of the amounts, if they do not show their decimal mark")
	encoding := flag.String("encoding", "windows-1252", "the encoding of a file that is not Unicode")
	flag.Parse()
	if flag.NArg() != 2 {
		log.Fatal("usage: statement [-locale de-DE] [-encoding shift_jis] file column")
	}
	data, err := os.ReadFile(flag.Arg(0))
	if err != nil {
		log.Fatal(err)
	}
	sum, err := total(data, flag.Arg(1), *tag, *encoding)
	if err != nil {
		log.Fatalf("%s: %v", flag.Arg(0), err)
	}
	fmt.Println(sum)
}

func total(data []byte, name, tag, encoding string) (dec128.Decimal, error) {
	parse := locale.ParseColumn
	if tag != "" {
		l, err := locale.Lookup(tag)
		if err != nil {
			return dec128.Zero, err
		}
		parse = l.ParseColumn
	}
	text, err := decode(data, encoding)
	if err != nil {
		return dec128.Zero, err
	}
	cells, lines, err := readColumn(text, name)
	if err != nil {
		return dec128.Zero, err
	}
	values, err := parse(cells)
	if refused := new(locale.RowError); errors.As(err, &refused) {
		return dec128.Zero, fmt.Errorf("line %d: %w", lines[refused.Row-1], refused.Err)
	}
	c, sum := dec128.Context{Mode: dec128.Exact}, dec128.Zero
	for _, value := range values {
		sum = c.Add(sum, value.Decimal) // a missing one is 0
	}
	return sum, errors.Join(err, c.Err())
}
