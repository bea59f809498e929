package dec128

import (
	"encoding/binary"
	"fmt"
	"io"
	"strconv"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
)

// String returns d in plain notation with all of its places, such as "-19.90".
func (d Decimal) String() string {
	// This inlines, so that the result can stay on the caller's stack.
	var buf textBuffer
	return string(d.text(&buf))
}

// AppendText is for encoders, and for code that reuses a buffer. It appends what [Decimal.String] returns. The error
// is always nil.
func (d Decimal) AppendText(b []byte) ([]byte, error) { return d.appendPlain(b), nil }

func (d Decimal) appendPlain(b []byte) []byte {
	var buf textBuffer
	return append(b, d.text(&buf)...)
}

// A textBuffer holds 32 digits, and behind them space for the fraction to move into.
type textBuffer [2 * digitsEnd]byte

const digitsEnd = 32

// text writes d into buf and returns that part. It spells the coefficient eight digits at a time, with
// leading zeros. Then it moves the fraction one byte to the right, and puts the point in the gap.
func (d Decimal) text(buf *textBuffer) []byte {
	le := binary.LittleEndian
	scale := d.Scale()
	point := (digitsEnd - scale) & 63
	var digits int
	if d.isOneLimbUpToScale(8) && d.lo < 1e16 { // the fast path, for 16 digits whose last eight hold the fraction
		digits = mul96.Digits64(d.lo)
		upper, lower := uint64(asciiZeros), d.lo
		if lower >= 1e8 {
			upper, lower = spell(lower/1e8), lower%1e8
		}
		last := spell(lower)
		le.PutUint64(buf[16:], upper)
		le.PutUint64(buf[24:], last)
		le.PutUint64(buf[point+1:point+9], last>>(-scale*8&63))
	} else {
		c := d.Coefficient()
		digits = mul96.Digits128(c)
		upper, lower := div96.TenTo(16).Step(c.Hi, c.Lo)
		le.PutUint64(buf[0:], spell(upper/1e8))
		le.PutUint64(buf[8:], spell(upper%1e8))
		le.PutUint64(buf[16:], spell(lower/1e8))
		le.PutUint64(buf[24:], spell(lower%1e8))
		copy(buf[point+1:], buf[point:digitsEnd])
	}
	// A point or a minus that is not wanted falls outside the text.
	start := point - mul96.Max(digits-scale, 1)
	buf[point], buf[(start-1)&63] = '.', '-'
	return buf[start-int(d.sign()>>63) : digitsEnd+int(mul96.OneIf(scale != 0))]
}

// spell returns the eight ASCII digits of n < 10^8, the first in the lowest byte. It splits n into two
// fours, both of those at once into pairs, and all of those into digits.
//
// It divides by multiplying with 2^k / divisor, rounded up. That is exact while the number times that
// rounding is below 2^k / divisor: up to 4.9 × 10^8, 43,000 and 170 for the three steps.
func spell(n uint64) uint64 {
	upper := n * 109951163 >> 40 // n / 10000
	fours := upper | (n-upper*10000)<<32
	upper = fours * 10486 >> 20 & 0x0000007f0000007f // each four / 100
	pairs := upper | (fours-upper*100)<<16
	upper = pairs * 103 >> 10 & 0x000f000f000f000f // each pair / 10
	return upper | (pairs-upper*10)<<8 | asciiZeros
}

// maxPlaces bounds the padding, as package fmt bounds a precision.
const maxPlaces = 1_000_000

// StringFixed returns d with exactly that many places, rounded half to even or
// padded with zeros, up to a million. A result of zero has no minus sign.
//
// A negative int converted to uint is a huge number of places, and so gives a million of them. To print
// tens or hundreds, call [Decimal.RoundTo] first.
func (d Decimal) StringFixed(places uint) string {
	if fixed, err := d.Rescale(int(min(places, maxPlaces)), ToNearestEven); err == nil { // the fast path, for places that fit
		return fixed.String()
	}
	var buf [48]byte
	return string(d.AppendFixed(buf[:0], places))
}

// AppendFixed appends what [Decimal.StringFixed] returns: for a negative int converted to uint, a
// million places.
func (d Decimal) AppendFixed(b []byte, places uint) []byte {
	return d.appendFixed(b, int(min(places, maxPlaces)))
}

func (d Decimal) appendFixed(b []byte, places int) []byte {
	d = d.Round(uint(places))
	b = d.appendPlain(b)
	if d.Scale() == 0 && places > 0 {
		b = append(b, '.')
	}
	return appendZeros(b, places-d.Scale())
}

func appendZeros(b []byte, n int) []byte { return appendRepeated(b, '0', n) }

func appendRepeated(b []byte, c byte, n int) []byte {
	for range n {
		b = append(b, c)
	}
	return b
}

// StringScientific returns the to-scientific-string of the General Decimal
// Arithmetic specification: plain notation down to 0.000001, and below that an
// exponent, as in "1.23E-8".
func (d Decimal) StringScientific() string {
	exponent := d.Digits() - 1 - d.Scale()
	if exponent >= -6 {
		return d.String()
	}
	var buf [40]byte
	b := pack(d.sign(), d.Coefficient(), d.Digits()-1).appendPlain(buf[:0])
	return string(strconv.AppendInt(append(b, 'E'), int64(exponent), 10))
}

// Format is for package fmt. It prints exact digits, and rounds half to even.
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
	if isPlain(state, verb) { // the fast path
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
	var buf [48]byte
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
		body = d.Abs().appendPlaces(buf[:0], precision, sharp && (verb == 'f' || verb == 'F'))
	case 'e', 'E':
		if !hasPrecision {
			precision = d.Digits() - 1
		}
		mantissa, exponent := d.mantissa(precision)
		body = appendExponent(mantissa.appendPlaces(buf[:0], precision, sharp), verb, exponent)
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
