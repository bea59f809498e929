package decimal

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// String returns d in plain notation, but as [TrimTrailingZeros] and [UseScientificNotation] say.
func (d Decimal) String() string {
	switch {
	case UseScientificNotation && d.Exponent() > 0:
		return d.ScientificNotationString()
	case TrimTrailingZeros && d.isSmall():
		return d.small.Normalize().String()
	}
	return d.plain(TrimTrailingZeros)
}

// StringFixed returns what [Decimal.Round] gives, in plain notation with all of those places.
func (d Decimal) StringFixed(places int32) string { return d.Round(places).plain(false) }

// StringFixedBank is like [Decimal.StringFixed], for [Decimal.RoundBank].
func (d Decimal) StringFixedBank(places int32) string { return d.RoundBank(places).plain(false) }

// StringFixedCash is like [Decimal.StringFixed], for [Decimal.RoundCash].
func (d Decimal) StringFixedCash(interval uint8) string { return d.RoundCash(interval).plain(false) }

// StringScaled returns d cut toward zero to a multiple of 10^exp.
//
// Deprecated: Use [Decimal.StringFixed].
func (d Decimal) StringScaled(exp int32) string { return d.RoundDown(-exp).String() }

// plain returns d in plain notation, and drops the zeros that end a fraction if told to.
func (d Decimal) plain(trim bool) string {
	if d.isSmall() && !trim {
		return d.small.String()
	}
	var room [128]byte
	return string(d.appendPlain(room[:0], trim))
}

// appendString appends what String returns.
func (d Decimal) appendString(b []byte) []byte {
	if UseScientificNotation && d.Exponent() > 0 {
		return append(b, d.ScientificNotationString()...)
	}
	return d.appendPlain(b, TrimTrailingZeros)
}

// appendPlain appends what plain returns.
func (d Decimal) appendPlain(b []byte, trim bool) []byte {
	if x := d.small; d.isSmall() {
		if trim {
			x = x.Normalize()
		}
		b, _ = x.AppendText(b)
		return b
	}
	if d.IsZero() && (trim || d.Exponent() > 0) {
		return append(b, '0')
	}
	first := len(b) // where the digits start
	if d.IsNegative() {
		first++
	}
	if short, ok := d.form.short(); ok {
		b, _ = short.AppendText(b)
	} else {
		b = d.form.coefficient.Append(b, 10)
	}
	if d.Exponent() >= 0 {
		return insertZeros(b, len(b), int(d.Exponent()))
	}
	b = insertZeros(b, first, max(1-int(d.Exponent())-(len(b)-first), 0))
	if b = slices.Insert(b, len(b)+int(d.Exponent()), '.'); trim {
		b = bytes.TrimSuffix(bytes.TrimRight(b, "0"), []byte("."))
	}
	return b
}

func insertZeros(b []byte, at, count int) []byte {
	b = slices.Grow(b, count)[:len(b)+count]
	copy(b[at+count:], b[at:])
	for gap := b[at : at+count]; len(gap) > 0; {
		gap = gap[copy(gap, "00000000000000000000000000000000"):]
	}
	return b
}

// ScientificNotationString returns d with one digit before the point, as in "1.50E-3", and "0" for zero.
func (d Decimal) ScientificNotationString() string {
	if d.IsZero() {
		return "0"
	}
	var room [128]byte
	places := int32(d.NumDigits() - 1)
	b := append(d.withExponent(-places).appendPlain(room[:0], false), 'E')
	return string(strconv.AppendInt(b, d.exponent()+int64(places), 10))
}

// Format is for package fmt. The verbs v, s, q, x and X print String as a string, f and F print a number with ties
// away from zero, and %#v prints Go source.
func (d Decimal) Format(f fmt.State, verb rune) {
	_, hasWidth := f.Width()
	_, hasPrecision := f.Precision()
	switch {
	case verb == 'v' && f.Flag('#'):
		fmt.Fprintf(f, fmt.FormatString(f, 's'), d.source())
	case (verb == 'v' || verb == 's') && !hasWidth && !hasPrecision:
		io.WriteString(f, d.String())
	case strings.ContainsRune("vsqxX", verb):
		fmt.Fprintf(f, fmt.FormatString(f, verb), d.String())
	case verb == 'f' || verb == 'F':
		d.formatAsFloat(f)
	default:
		fmt.Fprintf(f, "%%!%c(decimal.Decimal=%s)", verb, d.String())
	}
}

// source returns a Go expression for d.
func (d Decimal) source() string {
	switch coefficient := d.Coefficient(); {
	case d.form == nil:
		return "decimal.Decimal{}"
	case coefficient.IsInt64():
		return fmt.Sprintf("decimal.New(%v, %d)", coefficient, d.Exponent())
	default:
		return fmt.Sprintf(`decimal.RequireFromString("%v").Shift(%d)`, coefficient, d.Exponent())
	}
}

// formatAsFloat follows the precision, the width and the flags of %f.
func (d Decimal) formatAsFloat(f fmt.State) {
	places, hasPrecision := f.Precision()
	if hasPrecision {
		d = d.Round(int32(places))
	}
	b := make([]byte, 0, 64)
	switch {
	case d.IsNegative():
	case f.Flag('+'):
		b = append(b, '+')
	case f.Flag(' '):
		b = append(b, ' ')
	}
	b = d.appendPlain(b, TrimTrailingZeros && !hasPrecision)
	switch width, hasWidth := f.Width(); {
	case !hasWidth || width <= len(b):
		f.Write(b)
	case f.Flag('-'):
		fmt.Fprintf(f, "%-*s", width, b)
	case f.Flag('0'):
		f.Write(insertZeros(b, bytes.IndexAny(b, "0123456789"), width-len(b)))
	default:
		fmt.Fprintf(f, "%*s", width, b)
	}
}
