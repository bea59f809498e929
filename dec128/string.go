package dec128

import (
	"encoding/binary"
	"strconv"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
)

// A textBuffer holds 32 digits, and behind them room to move the fraction.
type textBuffer [2 * digitsEnd]byte

const digitsEnd = 32

// String returns d in plain notation with all of its places, such as "-19.90".
func (d Decimal) String() string {
	// Thin enough to inline, so that the result can stay on the caller's stack.
	var buf textBuffer
	return string(d.text(&buf))
}

// AppendText appends what [Decimal.String] returns. The error is always nil.
func (d Decimal) AppendText(b []byte) ([]byte, error) { return d.appendPlain(b), nil }

func (d Decimal) appendPlain(b []byte) []byte {
	var buf textBuffer
	return append(b, d.text(&buf)...)
}

// text writes d into buf and returns that part. It spells the coefficient eight
// digits at a time, with leading zeros, and then moves the fraction one byte to
// the right to make room for the point.
func (d Decimal) text(buf *textBuffer) []byte {
	le := binary.LittleEndian
	scale := d.Scale()
	point := (digitsEnd - scale) & 63
	var digits int
	if d.spellsInTwoWords() {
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
	start := point - branchless.Max(digits-scale, 1)
	buf[point], buf[(start-1)&63] = '.', '-'
	return buf[start-int(d.sign()>>63) : digitsEnd+int(branchless.OneIf(scale != 0))]
}

// spellsInTwoWords reports whether d has at most 16 digits, and its fraction is
// within the last 8. Without its sign, hi is the scale of a short coefficient.
func (d Decimal) spellsInTwoWords() bool { return d.hi<<1 <= 8<<1 && d.lo < 1e16 }

// spell returns the eight ASCII digits of n < 10^8, the first in the lowest
// byte. Each step splits every lane in two, dividing by a reciprocal.
func spell(n uint64) uint64 {
	upper := n * 109951163 >> 40 // n / 10000
	fours := upper | (n-upper*10000)<<32
	upper = fours * 10486 >> 20 & 0x0000007f0000007f // each lane / 100
	pairs := upper | (fours-upper*100)<<16
	upper = pairs * 103 >> 10 & 0x000f000f000f000f // each lane / 10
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
	if fixed, err := d.Rescale(int(min(places, maxPlaces)), ToNearestEven); err == nil {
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
