package locale

import (
	"unicode"
	"unicode/utf8"

	"github.com/decimal/decimal/internal/codec"
)

// A kind is the part that a character can play in an amount. Kinds are bits, so that they make sets.
type kind uint16

const (
	other kind = 1 << iota // a letter, a symbol, or anything else that can be part of a word
	digit
	dot
	comma
	surePoint  // always a decimal mark: the Arabic U+066B, or the sign in 19€90
	dollar     // which is the decimal mark of the escudo
	apostrophe // or U+066C, which always separate groups
	space
	lineSpace // a tab or the end of a line, which may not stand between digits
	dash
	plus
	opening
	closing
	footnote // an asterisk or a dagger
	end

	points     = dot | comma | surePoint
	separators = points | dollar | apostrophe | space
	blank      = space | lineSpace
	ofWords    = other | dot | comma | dollar | apostrophe
)

// asciiKinds has 0 for other.
var asciiKinds = [utf8.RuneSelf]kind{
	'0': digit, '1': digit, '2': digit, '3': digit, '4': digit, '5': digit, '6': digit, '7': digit, '8': digit, '9': digit,
	'.': dot, ',': comma, '$': dollar, '\'': apostrophe, '-': dash, '+': plus, '(': opening, ')': closing, '*': footnote,
	' ': space, '\t': lineSpace, '\n': lineSpace, '\v': lineSpace, '\f': lineSpace, '\r': lineSpace,
}

func kindOf(r rune) kind {
	switch {
	case r < utf8.RuneSelf:
		return max(asciiKinds[r], other)
	case r == '\u00a0' || r == '\u202f': // this case and the next are fast paths, for what amounts mostly have
		return space
	case isCurrencySymbol(r):
		return other
	case r == '\u2019' || r == '\u00b4' || r == '\u066c':
		return apostrophe
	case r == '†' || r == '‡':
		return footnote
	case r == '\u066b':
		return surePoint
	case r == '\u060c' || r == '\u2e41': // the commas of Arabic and Adlam
		return comma
	case unicode.IsDigit(r):
		return digit
	case unicode.Is(unicode.Zs, r):
		return space
	case unicode.IsSpace(r):
		return lineSpace
	case isDash(r) && r != '\u301c' && r != '\u3030': // after a price, the wavy ones mean "and up"
		return dash
	}
	return other
}

// isCurrencySymbol reports whether r is in the blocks that most currency symbols are in. That is
// quicker than package unicode, which also lacks the latest.
func isCurrencySymbol(r rune) bool {
	return r == '$' || '¢' <= r && r <= '¥' || '\u20a0' <= r && r <= '\u20cf'
}

// zeroOf returns the zero of a digit's script. Unicode keeps each set of digits in order.
func zeroOf(digit rune) rune {
	first := digit
	for unicode.IsDigit(first - 1) { // some sets adjoin
		first--
	}
	return digit - (digit-first)%10
}

// A cursor is at one visible character of a text.
type cursor struct {
	rest string // from that character on
	char rune   // in its narrow form
	size uint8
	kind kind
}

func cursorAt(text string) cursor {
	c := cursor{rest: text}
	c.advance()
	return c
}

func (c *cursor) advance() {
	if c.rest = c.rest[c.size:]; c.rest != "" && c.rest[0] < utf8.RuneSelf { // the fast path
		c.char, c.size, c.kind = rune(c.rest[0]), 1, max(asciiKinds[c.rest[0]], other)
		return
	}
	for c.rest != "" {
		r, size := utf8.DecodeRuneInString(c.rest)
		if !codec.IsInvisible(r) {
			c.char, c.size = codec.Narrow(r), uint8(size)
			c.kind = kindOf(c.char)
			return
		}
		c.rest = c.rest[size:]
	}
	c.char, c.size, c.kind = 0, 0, end
}

func (c *cursor) is(kinds kind) bool { return c.kind&kinds != 0 }

// next returns the cursor at the character after this one.
func (c cursor) next() cursor {
	c.advance()
	return c
}

func (c *cursor) precedes(kinds kind) bool { return c.next().kind&kinds != 0 }

// skip moves past characters of those kinds, and reports whether there were any.
func (c *cursor) skip(kinds kind) (moved bool) {
	for ; c.is(kinds); c.advance() {
		moved = true
	}
	return moved
}

// since returns the text from an earlier rest up to c.
func (c *cursor) since(rest string) string { return rest[:len(rest)-len(c.rest)] }

// isDash reports whether r is a dash or a minus of any kind.
func isDash(r rune) bool {
	return r == '\u2212' || r == '\u207b' || r == '\u208b' || r == '\u2796' || unicode.Is(unicode.Pd, r)
}
