package dec128

import (
	"fmt"
	"io"
	"strconv"
)

// Format implements [fmt.Formatter]. Digits are exact, and round half to even.
//
//	%v %s %f %F  plain notation; the precision is the places, by default d's own
//	%q           the same in double quotes, or with # in back quotes
//	%e %E        1.990e+01; by default with all the digits of the coefficient
//	%g %G        as for a float: the precision is the significant digits
//	%#v          Go source, such as dec128.MustParse("19.90")
//
// Width and the flags +, -, #, 0 and space work as they do for floats, except
// that a result of zero has no minus sign.
func (d Decimal) Format(state fmt.State, verb rune) {
	precision, hasPrecision := state.Precision()
	if isPlain(state, verb) {
		if hasPrecision {
			io.WriteString(state, d.StringFixed(uint(precision)))
		} else {
			io.WriteString(state, d.String())
		}
		return
	}
	if !hasPrecision {
		precision = -1
	}
	var room [48]byte
	var body []byte
	switch sharp := state.Flag('#'); verb {
	case 'v', 's', 'q', 'f', 'F':
		if verb == 'v' && sharp {
			fmt.Fprintf(state, "dec128.MustParse(%q)", d.String())
			return
		}
		if !hasPrecision {
			precision = d.Scale()
		}
		d = d.Round(uint(precision))
		body = d.Abs().appendPlaces(room[:0], precision, sharp && (verb == 'f' || verb == 'F'))
	case 'e', 'E':
		if !hasPrecision {
			precision = d.Digits() - 1
		}
		mantissa, exponent := d.mantissa(precision)
		body = appendExponent(mantissa.appendPlaces(room[:0], precision, sharp), verb, exponent)
	case 'g', 'G':
		body = d.generalText(precision, verb-'g'+'e', sharp)
	default:
		fmt.Fprintf(state, "%%!%c(dec128.Decimal=%s)", verb, d.String())
		return
	}
	writePadded(state, verb, signText(state, verb, d.sign()), body)
}

// isPlain reports whether the verb asks for plain notation, with no flag or width to add to it.
func isPlain(state fmt.State, verb rune) bool {
	_, hasWidth := state.Width()
	return (verb == 'v' || verb == 'f' || verb == 's') && !hasWidth && !state.Flag('+') && !state.Flag(' ') && !state.Flag('#')
}

// mantissa returns |d| as m × 10^exponent, with m rounded to that many places
// and one digit before its point.
func (d Decimal) mantissa(places int) (m Decimal, exponent int) {
	if d.IsZero() {
		return Decimal{}, 0
	}
	exponent = d.Digits() - 1 - d.Scale()
	m = pack(0, d.Coefficient(), d.Digits()-1).Round(uint(places))
	if m.Digits()-m.Scale() > 1 { // carried to 10
		return Decimal{lo: 1}, exponent + 1
	}
	return m, exponent
}

// generalText returns |d| as %g has it. A negative precision means all digits.
func (d Decimal) generalText(precision int, letter rune, sharp bool) []byte {
	limit := max(precision, 1) // the least exponent that is written as one
	places := limit - 1
	if precision < 0 {
		limit, places = 6, MaxScale
	}
	m, exponent := d.mantissa(places)
	m = m.Normalize()
	places = m.Scale()
	if sharp {
		places = max(places, limit-1)
	}
	if exponent < -4 || exponent >= limit {
		return appendExponent(m.appendPlaces(nil, places, sharp), letter, exponent)
	}
	scale := m.Scale() - exponent
	b := pack(0, m.Coefficient(), max(scale, 0)).appendPlain(nil)
	b = appendZeros(b, -scale) // as text: rounding up can pass MaxValue
	if sharp && scale <= 0 {
		b = append(b, '.')
	}
	return appendZeros(b, places-exponent-max(scale, 0))
}

func (d Decimal) appendPlaces(b []byte, places int, alwaysPoint bool) []byte {
	b = d.appendFixed(b, places)
	if places == 0 && alwaysPoint {
		b = append(b, '.')
	}
	return b
}

func appendExponent(b []byte, letter rune, exponent int) []byte {
	sign := byte('+')
	if exponent < 0 {
		sign, exponent = '-', -exponent
	}
	b = append(b, byte(letter), sign)
	if exponent < 10 {
		b = append(b, '0')
	}
	return strconv.AppendInt(b, int64(exponent), 10)
}

func signText(state fmt.State, verb rune, s sign) string {
	switch {
	case s != 0:
		return "-"
	case state.Flag('+') && verb != 'v': // %+v asks for field names
		return "+"
	case state.Flag(' '):
		return " "
	}
	return ""
}

func writePadded(state fmt.State, verb rune, sign string, body []byte) {
	quote := ""
	if verb == 'q' {
		quote = `"`
		if state.Flag('#') {
			quote = "`"
		}
	}
	width, _ := state.Width()
	padding := max(width-2*len(quote)-len(sign)-len(body), 0)
	var before, zeros, after int
	switch {
	case state.Flag('-'):
		after = padding
	case state.Flag('0') && len(body) > 0: // zeros alone would read as a number
		zeros = padding
	default:
		before = padding
	}
	b := make([]byte, 0, 2*len(quote)+len(sign)+len(body)+padding)
	b = append(appendRepeated(b, ' ', before), quote...)
	b = appendZeros(append(b, sign...), zeros)
	b = append(append(b, body...), quote...)
	state.Write(appendRepeated(b, ' ', after))
}
