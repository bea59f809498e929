package dotnet

import (
	_ "embed"
	"strconv"
	"strings"
	"sync"

	"github.com/decimal/decimal/internal/codec"
)

// cultureTable comes from the Unicode CLDR, by way of ICU 72 and .NET 10. After a
// comment and a header, each row has the names that share a format, and then the
// fields of NumberFormat in order, with the escapes of a Go string.
//
//go:embed cultures.tsv
var cultureTable string

// cultureRows maps a name in lower case to the fields of its row.
var cultureRows = sync.OnceValue(func() map[string]string {
	rows := make(map[string]string)
	for _, line := range strings.Split(strings.TrimSuffix(cultureTable, "\n"), "\n")[2:] {
		names, fields, _ := strings.Cut(line, "\t")
		for name := range strings.SplitSeq(strings.ToLower(names), " ") {
			rows[name] = fields
		}
	}
	return rows
})

// Culture returns a culture's format as .NET 10 has it on Linux, in a copy that
// the caller may change. The name, such as "de-CH", may be in any letter case and
// have _ for -; "" is the invariant culture. An unknown name is [dec128.ErrInvalid].
func Culture(name string) (*NumberFormat, error) {
	const longest = 64 // no name is that long, so a longer one is unknown by its start
	row, ok := cultureRows()[strings.ToLower(strings.ReplaceAll(name[:min(len(name), longest)], "_", "-"))]
	if !ok {
		return nil, codec.Invalid("unknown culture %s", codec.Quote(name))
	}
	text := func() (field string) {
		field, row, _ = strings.Cut(row, "\t")
		field, _ = strconv.Unquote(`"` + field + `"`)
		return field
	}
	number := func() int { return codec.CappedAtoi(text()) }
	sizes := func() (sizes []int) {
		for size := range strings.FieldsSeq(text()) {
			sizes = append(sizes, codec.CappedAtoi(size))
		}
		return sizes
	}
	// The calls run in the order in which they are written, which is the table's.
	return &NumberFormat{
		PositiveSign: text(),
		NegativeSign: text(),

		NumberDecimalDigits:    number(),
		NumberDecimalSeparator: text(),
		NumberGroupSeparator:   text(),
		NumberGroupSizes:       sizes(),
		NumberNegativePattern:  number(),

		CurrencySymbol:           text(),
		CurrencyDecimalDigits:    number(),
		CurrencyDecimalSeparator: text(),
		CurrencyGroupSeparator:   text(),
		CurrencyGroupSizes:       sizes(),
		CurrencyPositivePattern:  number(),
		CurrencyNegativePattern:  number(),

		PercentSymbol:           text(),
		PerMilleSymbol:          text(),
		PercentDecimalDigits:    number(),
		PercentDecimalSeparator: text(),
		PercentGroupSeparator:   text(),
		PercentGroupSizes:       sizes(),
		PercentPositivePattern:  number(),
		PercentNegativePattern:  number(),
	}, nil
}
