package locale

import (
	"strconv"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// A figure is the digits of an amount and the separators between them, before a locale says what
// those mean. Only the last separator can be the decimal mark.
type figure struct {
	text        string
	zero        rune
	digits      int
	coefficient uint64 // if there are at most int64Digits

	whole     groups // before the last separator
	last      kind   // 0 if there is no separator
	lastGroup int    // digits after the last separator
	sign      string // the currency's, if that is the last separator

	exponent    int
	hasExponent bool
}

// int64Digits is the most digits that always fit in an int64.
const int64Digits = 18

// groups describes runs of digits with separators between them. 12,34,567 has three, of sizes 2, 2 and 3.
type groups struct {
	separators  kind
	apostrophes uint8 // a bit for each of the last separators, the very last lowest, that is one
	count       int
	first, last int // sizes
	middle      int // the size of each between those; -1 if they differ
}

// with returns g followed by that separator, and a group of that size.
func (g groups) with(separator kind, size int) groups {
	switch {
	case g.count == 0:
		g.first = size
	case g.count == 2:
		g.middle = g.last
	case g.count > 2 && g.middle != g.last:
		g.middle = -1
	}
	if g.apostrophes <<= 1; separator == apostrophe {
		g.apostrophes |= 1
	}
	g.separators, g.last, g.count = g.separators|separator, size, g.count+1
	return g
}

// hasSizes reports whether the last group has one size, and the rest have another.
func (g groups) hasSizes(last, others int) bool {
	return g.last == last && 1 <= g.first && g.first <= others && (g.count == 2 || g.middle == others)
}

func (g groups) isMixed() bool { return g.separators&(g.separators-1) != 0 }

// marksMillions reports whether g is like 1'234.567, with an apostrophe at each power of a million.
func (g groups) marksMillions() bool {
	const everyOther = 0b10101010
	others := groups{separators: g.separators &^ apostrophe}
	return g.apostrophes == everyOther&(1<<(g.count-1)-1) && g.count <= 9 && g.hasSizes(3, 3) && !others.isMixed()
}

// startsFigure reports whether a figure starts at c.
func (c *cursor) startsFigure() bool { return c.is(digit) || c.is(points) && c.precedes(digit) }

// scan takes a figure. That includes a point or comma with no digit after it.
func (f *figure) scan(c *cursor) error {
	start := c.rest
	for {
		for ; c.is(digit); c.advance() {
			value, err := f.digitAt(c)
			if err != nil {
				return err
			}
			f.coefficient, f.digits, f.lastGroup = f.coefficient*10+uint64(value), f.digits+1, f.lastGroup+1
		}
		if f.sign != "" {
			f.text = c.since(start)
			return nil
		}
		if f.lastGroup > 0 && c.isSignBeforeCents() {
			f.sign, c.kind = c.rest[:c.size], surePoint
		}
		if !c.is(separators) || f.endsInMark() {
			break
		}
		if !c.is(points) {
			if next := c.next(); !next.is(digit) || c.is(space) && next.codeWithDigits() != "" {
				break
			}
		}
		f.whole, f.last, f.lastGroup = f.whole.with(f.last, f.lastGroup), c.kind, 0
		c.advance()
	}
	f.text = c.since(start)
	return f.scanExponent(c)
}

// isSignBeforeCents reports whether c is at a currency symbol with just two digits after it, as in 19€90.
func (c *cursor) isSignBeforeCents() bool {
	if !c.is(other) || !isCurrencySymbol(c.char) || !c.precedes(digit) {
		return false
	}
	second := c.next().next()
	return second.is(digit) && !second.precedes(digit)
}

// digitAt returns the value of the digit at c, which must be of the same script as those before it.
func (f *figure) digitAt(c *cursor) (int, error) {
	if f.zero == 0 {
		if f.zero = '0'; c.char > '9' {
			f.zero = zeroOf(c.char)
		}
	}
	value := c.char - f.zero
	if uint32(value) > 9 {
		return 0, syntaxError("the digit %s is of another script than those before it", codec.Character(c.rest))
	}
	return int(value), nil
}

func (f *figure) scanExponent(c *cursor) error {
	if c.char != 'e' && c.char != 'E' {
		return nil
	}
	ahead := c.next()
	negative := ahead.is(dash)
	if ahead.is(dash | plus) {
		ahead.advance()
	}
	for ; ahead.is(digit); *c = ahead {
		value, err := f.digitAt(&ahead)
		if err != nil {
			return err
		}
		f.exponent, f.hasExponent = min(f.exponent*10+value, 100*maxLength), true // beyond any digits' reach
		ahead.advance()
	}
	if negative {
		f.exponent = -f.exponent
	}
	return nil
}

// endsInMark reports whether the figure is one like "35,".
func (f *figure) endsInMark() bool { return f.last != 0 && f.lastGroup == 0 }

// looksLikeThousands reports whether the figure is one like 12,990, whose only mark could separate thousands.
func (f *figure) looksLikeThousands() bool {
	return f.lastGroup == 3 && f.last&points != 0 && f.whole.count == 1 && 1 <= f.whole.first && f.whole.first <= 3 &&
		!f.hasExponent && !f.startsWithZero()
}

func (f *figure) startsWithZero() bool { return cursorAt(f.text).char == f.zero }

// value returns the number, given how many of its digits are after the decimal mark.
func (f *figure) value(places int) (dec128.Decimal, error) {
	if f.digits <= int64Digits && !f.hasExponent { // the fast path
		return dec128.New(int64(f.coefficient), places)
	}
	var buf [maxLength + 8]byte
	plain := buf[:0]
	for c := cursorAt(f.text); !c.is(end); c.advance() {
		if c.is(digit) {
			plain = append(plain, byte('0'+c.char-f.zero))
		}
	}
	plain = strconv.AppendInt(append(plain, 'e'), int64(f.exponent-places), 10)
	return dec128.ParseExact(codec.Borrow(plain))
}
