package dotnet

import (
	"strconv"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// A figure is a rounded number on its way to text. Layouts move its point far
// outside the range of a Decimal.
type figure struct {
	negative bool
	digits   string // without zeros at either end; "" for zero
	whole    int    // how many digits come before the point: -1 for 0.05
}

// roundTo returns d × 10^shift at that many places, with ties away from zero.
func roundTo(d dec128.Decimal, shift, places int) figure {
	c, scale := d.Coefficient(), d.Scale()-shift
	if scale > places {
		q, tail := div96.DropDigits(mul96.Widen(c), scale-places)
		c, scale = mul96.AddWrap(q.Low128(), fit.HalfUp.Increment(q.Lo, uint64(tail), div96.Whole)), places
	}
	if c.IsZero() {
		return figure{}
	}
	integer, _ := dec128.FromParts(false, c, 0)
	digits := integer.String()
	return figure{d.Sign() < 0, strings.TrimRight(digits, "0"), len(digits) - scale}
}

// roundSignificant is roundTo for a number of significant digits.
func roundSignificant(d dec128.Decimal, shift, digits int) figure {
	return roundTo(d, shift, digits-(d.Digits()-d.Scale()+shift))
}

// at returns the digit that is worth 10^power.
func (n figure) at(power int) byte {
	if i := n.whole - 1 - power; 0 <= i && i < len(n.digits) {
		return n.digits[i]
	}
	return '0'
}

// places returns how many digits n has after its point.
func (n figure) places() int { return max(len(n.digits)-n.whole, 0) }

// mantissa moves the point behind that many digits, and returns by how much.
func (n figure) mantissa(whole int) (m figure, exponent int) {
	if n.digits != "" {
		exponent = n.whole - whole
	}
	n.whole = whole
	return n, exponent
}

// appendDigit appends the digit worth 10^power, and a group separator if one is due.
func (n figure) appendDigit(b []byte, power int, how notation) []byte {
	if b = append(b, n.at(power)); how.separates(power) {
		b = append(b, how.group...)
	}
	return b
}

// appendFixed appends n without its sign.
func (n figure) appendFixed(b []byte, how notation) []byte {
	for power := max(n.whole, 1) - 1; power >= -how.places; power-- {
		if power == -1 {
			b = append(b, how.point...)
		}
		b = n.appendDigit(b, power, how)
	}
	return b
}

// appendExponent appends the letter, a sign and at least that many digits.
func (f *NumberFormat) appendExponent(b []byte, letter byte, exponent, digits int, plus bool) []byte {
	b = append(b, letter)
	if exponent < 0 {
		b, exponent = append(b, f.NegativeSign...), -exponent
	} else if plus {
		b = append(b, f.PositiveSign...)
	}
	text := strconv.Itoa(exponent)
	return append(append(b, strings.Repeat("0", max(digits-len(text), 0))...), text...)
}
