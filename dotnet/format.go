package dotnet

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

const maxPrecision = 1000

// Format returns what d.ToString(layout, format) returns in .NET, where ties
// round away from zero.
//
// One letter with an optional precision is a standard layout: C, E, F, G, N, P or
// R. Anything else is a custom layout, such as "#,##0.00;(#,##0.00)". Format
// returns [dec128.ErrSyntax] for another letter, a precision above 1,000 or a
// layout over 1 MiB, and [dec128.ErrInvalid] for a format that is out of range.
func Format(d dec128.Decimal, layout string, format *NumberFormat) (string, error) {
	f, err := format.checked()
	if err != nil {
		return "", err
	}
	given := layout
	refuse := func(cause string) (string, error) {
		return "", fmt.Errorf("layout %s: %w: %s", codec.Quote(given), dec128.ErrSyntax, cause)
	}
	if len(layout) > codec.MaxLength {
		return refuse("it is longer than 1 MiB")
	}
	// .NET reads no further than a NUL, and takes one behind a letter for precision 0.
	layout, _, cut := strings.Cut(layout, "\x00")
	noPrecision := ""
	if layout == "" {
		layout = "G"
	} else if cut {
		noPrecision = "0"
	}
	var buf [64]byte
	digits, rest := codec.CutDigits(layout[1:])
	switch letter := layout[0] | 0x20; {
	case letter < 'a' || letter > 'z':
	case rest == "" && codec.CappedAtoi(digits) > maxPrecision, len(strings.TrimLeft(digits, "0")) > 9: // .NET stops reading at the latter
		return refuse("the precision is above 1,000")
	case rest == "" && strings.IndexByte("cefgnpr", letter) < 0:
		return refuse("a standard layout is C, E, F, G, N, P or R")
	case rest == "":
		return string(f.appendStandard(buf[:0], d, layout[0], cmp.Or(digits, noPrecision))), nil
	}
	return string(f.appendCustom(buf[:0], d, layout)), nil
}

func (f *NumberFormat) appendStandard(b []byte, d dec128.Decimal, letter byte, precision string) []byte {
	how, shift := f.number(), 0
	positive, negative := "n", "-n"
	switch letter | 0x20 {
	case 'c':
		how, positive, negative = f.currency(), currencyPositive[f.CurrencyPositivePattern], currencyNegative[f.CurrencyNegativePattern]
	case 'p':
		how, positive, negative, shift = f.percent(), percentPositive[f.PercentPositivePattern], percentNegative[f.PercentNegativePattern], 2
	case 'n':
		negative = numberNegative[f.NumberNegativePattern]
	case 'f':
		how.sizes = nil
	case 'e':
		how.sizes, how.places = nil, 6
	default:
		how.sizes, how.places = nil, d.Scale()
	}
	if precision != "" {
		how.places = codec.CappedAtoi(precision)
	}
	switch exponentLetter := 'E' | letter&0x20; {
	case letter == exponentLetter:
		m, exponent := roundSignificant(d, 0, how.places+1).mantissa(1)
		return f.appendExponent(f.appendPattern(b, m, how, positive, negative), letter, exponent, 3, true)
	case precision != "" && (letter|0x20 == 'g' || letter|0x20 == 'r'):
		return f.appendGeneral(b, d, how.places, exponentLetter)
	}
	return f.appendPattern(b, roundTo(d, shift, how.places), how, positive, negative)
}

// appendGeneral appends at most that many significant digits, or all for 0.
func (f *NumberFormat) appendGeneral(b []byte, d dec128.Decimal, digits int, letter byte) []byte {
	if digits == 0 {
		digits = d.Digits()
	}
	n, exponent := roundSignificant(d, 0, digits), 0
	scientific := n.whole > digits || n.whole < -3
	if scientific {
		n, exponent = n.mantissa(1)
	}
	b = f.appendPattern(b, n, notation{places: n.places(), point: f.NumberDecimalSeparator}, "n", "-n")
	if scientific {
		b = f.appendExponent(b, letter, exponent, 2, true)
	}
	return b
}

func (f *NumberFormat) appendPattern(b []byte, n figure, how notation, positive, negative string) []byte {
	pattern := positive
	if n.negative {
		pattern = negative
	}
	for _, c := range []byte(pattern) {
		switch c {
		case 'n':
			b = n.appendFixed(b, how)
		case '-':
			b = append(b, f.NegativeSign...)
		case '$':
			b = append(b, f.CurrencySymbol...)
		case '%':
			b = append(b, f.PercentSymbol...)
		default:
			b = append(b, c)
		}
	}
	return b
}
