package dec128

import (
	"encoding/binary"
	"strconv"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
)

// A textBuffer holds the longest plain text, 31 bytes, at its end.
type textBuffer [32]byte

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

// text writes d at the end of buf and returns that part. It makes room for the
// point by arithmetic, not by moving bytes: 19.90 is printed as 19090, and the
// point then overwrites the extra zero.
func (d Decimal) text(buf *textBuffer) []byte {
	scale := d.Scale()
	hasPoint := div96.Bit(scale != 0)
	var digits int
	if d.hi<<1 < 14<<1 && d.lo < 1e15 {
		whole, fraction := div96.Pow10Short(d.lo, scale)
		spread := d.lo + 9*hasPoint*(d.lo-fraction)
		digits = mul96.Digits64(whole | 1)
		binary.LittleEndian.PutUint64(buf[16:], spell(spread/1e8))
		binary.LittleEndian.PutUint64(buf[24:], spell(spread%1e8))
	} else {
		c := d.Coefficient()
		digits = max(mul96.Digits128(c)-scale, 1)
		whole, _ := div96.Pow10Narrow(c, min(scale, mul96.MaxPow64))
		if scale > mul96.MaxPow64 {
			whole.Lo, _ = div96.Pow10Short(whole.Lo, scale-mul96.MaxPow64)
		}
		c = c.AddWrap(mul96.MulWrap(whole, 9*hasPoint).MulWrap(mul96.Pow10(scale).Low128()))
		upper, lower := div96.Pow10Narrow(c, 16)
		binary.LittleEndian.PutUint64(buf[0:], spell(upper.Lo/1e8))
		binary.LittleEndian.PutUint64(buf[8:], spell(upper.Lo%1e8))
		binary.LittleEndian.PutUint64(buf[16:], spell(lower/1e8))
		binary.LittleEndian.PutUint64(buf[24:], spell(lower%1e8))
	}
	// Without a point or a minus, these two land before the text.
	buf[(len(buf)-1-scale)&-int(hasPoint)&31] = '.'
	start := len(buf) - scale - int(hasPoint) - digits
	buf[(start-1)&31] = '-'
	return buf[start-int(d.sign()>>63):]
}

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
func (d Decimal) StringFixed(places uint) string {
	var buf [48]byte
	return string(d.appendFixed(buf[:0], int(min(places, maxPlaces))))
}

func (d Decimal) appendFixed(b []byte, places int) []byte {
	d = d.Round(uint(places))
	b = d.appendPlain(b)
	if d.Scale() == 0 && places > 0 {
		b = append(b, '.')
	}
	return appendZeros(b, places-d.Scale())
}

func appendZeros(b []byte, n int) []byte {
	for range n {
		b = append(b, '0')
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
