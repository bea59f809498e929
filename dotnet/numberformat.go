package dotnet

import (
	"cmp"
	"slices"

	"github.com/decimal/decimal/internal/codec"
)

// A NumberFormat has the fields of .NET's NumberFormatInfo that apply to
// decimals. Get one from [Culture] or [Invariant], and change it. A nil
// *NumberFormat is the invariant culture.
//
// Decimal digits run from 0 to 99. Group sizes run from 1 to 9, from the point
// leftward; the last one repeats, or if it is 0, ends the grouping.
// NumberDecimalSeparator must not be empty, and stands in for an empty currency or
// percent one. Any other empty symbol, even NegativeSign, prints as nothing, as in
// .NET. A field out of range makes [Format] and [Parse] return [dec128.ErrInvalid].
type NumberFormat struct {
	PositiveSign string
	NegativeSign string

	NumberDecimalDigits    int
	NumberDecimalSeparator string
	NumberGroupSeparator   string
	NumberGroupSizes       []int
	NumberNegativePattern  int // 0 to 4

	CurrencySymbol           string
	CurrencyDecimalDigits    int
	CurrencyDecimalSeparator string
	CurrencyGroupSeparator   string
	CurrencyGroupSizes       []int
	CurrencyPositivePattern  int // 0 to 3
	CurrencyNegativePattern  int // 0 to 16

	PercentSymbol           string
	PerMilleSymbol          string
	PercentDecimalDigits    int
	PercentDecimalSeparator string
	PercentGroupSeparator   string
	PercentGroupSizes       []int
	PercentPositivePattern  int // 0 to 3
	PercentNegativePattern  int // 0 to 11
}

// In a pattern, n is the number, and $, % and - are the culture's symbols.
var (
	numberNegative   = [...]string{"(n)", "-n", "- n", "n-", "n -"}
	currencyPositive = [...]string{"$n", "n$", "$ n", "n $"}
	currencyNegative = [...]string{
		"($n)", "-$n", "$-n", "$n-", "(n$)", "-n$", "n-$", "n$-", "-n $", "-$ n", "n $-", "$ n-", "$ -n", "n- $", "($ n)", "(n $)", "$- n",
	}
	percentPositive = [...]string{"n %", "n%", "%n", "% n"}
	percentNegative = [...]string{"-n %", "-n%", "-%n", "%-n", "%n-", "n-%", "n%-", "-% n", "n %-", "% n-", "% -n", "n- %"}
)

// invariant spares programs that use no other culture from reading the table.
var invariant = NumberFormat{
	PositiveSign: "+",
	NegativeSign: "-",

	NumberDecimalDigits:    2,
	NumberDecimalSeparator: ".",
	NumberGroupSeparator:   ",",
	NumberGroupSizes:       []int{3},
	NumberNegativePattern:  1,

	CurrencySymbol:           "¤",
	CurrencyDecimalDigits:    2,
	CurrencyDecimalSeparator: ".",
	CurrencyGroupSeparator:   ",",
	CurrencyGroupSizes:       []int{3},

	PercentSymbol:           "%",
	PerMilleSymbol:          "‰",
	PercentDecimalDigits:    2,
	PercentDecimalSeparator: ".",
	PercentGroupSeparator:   ",",
	PercentGroupSizes:       []int{3},
}

// Invariant returns the format of the invariant culture, in a copy that the caller may change.
// It is the place to start a format of your own.
func Invariant() *NumberFormat {
	f := invariant
	f.NumberGroupSizes = slices.Clone(f.NumberGroupSizes)
	f.CurrencyGroupSizes = slices.Clone(f.CurrencyGroupSizes)
	f.PercentGroupSizes = slices.Clone(f.PercentGroupSizes)
	return &f
}

// A notation is how a culture writes the digits of a number, a currency amount
// or a percentage.
type notation struct {
	places       int
	point, group string
	sizes        []int
}

func (f *NumberFormat) number() notation {
	return notation{f.NumberDecimalDigits, f.NumberDecimalSeparator, f.NumberGroupSeparator, f.NumberGroupSizes}
}

func (f *NumberFormat) currency() notation {
	return notation{f.CurrencyDecimalDigits, cmp.Or(f.CurrencyDecimalSeparator, f.NumberDecimalSeparator), f.CurrencyGroupSeparator, f.CurrencyGroupSizes}
}

func (f *NumberFormat) percent() notation {
	return notation{f.PercentDecimalDigits, cmp.Or(f.PercentDecimalSeparator, f.NumberDecimalSeparator), f.PercentGroupSeparator, f.PercentGroupSizes}
}

// separates reports whether a group separator stands that many digits before
// the point.
func (n notation) separates(digits int) bool {
	for i, size := range n.sizes {
		if digits <= 0 || size == 0 {
			break
		}
		if digits -= size; digits == 0 || i == len(n.sizes)-1 && digits > 0 && digits%size == 0 {
			return true
		}
	}
	return false
}

// fault names the field that is out of range, if one is.
func (n notation) fault() string {
	for i, size := range n.sizes {
		if size < 0 || size > 9 || size == 0 && i < len(n.sizes)-1 {
			return "GroupSizes"
		}
	}
	switch {
	case n.places < 0 || n.places > 99:
		return "DecimalDigits"
	case n.point == "":
		return "DecimalSeparator"
	}
	return ""
}

// checked returns the format to use for f, or an error.
func (f *NumberFormat) checked() (*NumberFormat, error) {
	if f == nil {
		return &invariant, nil
	}
	outside := func(pattern int, patterns []string) bool { return uint(pattern) >= uint(len(patterns)) }
	var field string
	switch {
	case f.number().fault() != "":
		field = "Number" + f.number().fault()
	case f.currency().fault() != "":
		field = "Currency" + f.currency().fault()
	case f.percent().fault() != "":
		field = "Percent" + f.percent().fault()
	case outside(f.NumberNegativePattern, numberNegative[:]):
		field = "NumberNegativePattern"
	case outside(f.CurrencyPositivePattern, currencyPositive[:]):
		field = "CurrencyPositivePattern"
	case outside(f.CurrencyNegativePattern, currencyNegative[:]):
		field = "CurrencyNegativePattern"
	case outside(f.PercentPositivePattern, percentPositive[:]):
		field = "PercentPositivePattern"
	case outside(f.PercentNegativePattern, percentNegative[:]):
		field = "PercentNegativePattern"
	default:
		return f, nil
	}
	return nil, codec.Invalid("NumberFormat.%s is out of range", field)
}
