package locale

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// A sign is a symbol or an abbreviation that stands for currencies.
type sign struct {
	text       string // in ordinary width, with plain spaces, and without invisible characters or a last dot
	currencies codes  // all that can have it
	isShared   bool   // if not, it means the first of those wherever nothing speaks for another
	reach      reach
	dotted     bool // it is an abbreviation, so the dot in "Rs.50" is no decimal mark
}

// A reach says where a sign is taken for a currency. One or two letters often mean something else.
type reach uint8

const (
	everywhere reach = iota
	asPrefix         // everywhere before the number; after it, only where a local sign is
	local            // only in a locale that uses it, or where its currency is expected
)

// findSign returns the sign with that text, or nil.
func findSign(text string) *sign {
	for i := codec.Hash(text); ; i++ {
		position := signSlots[i%uint32(len(signSlots))]
		if position == 0 {
			return nil
		}
		if s := &signs[position-1]; s.text == text {
			return s
		}
	}
}

// findName returns the sign for the name of a unit in any letter case, such as "Euro", or nil. The text of
// such a sign has all the names of that meaning, each between spaces.
func findName(word string) *sign {
	var buf [64]byte
	spaced := append(buf[:0], ' ')
	for _, r := range word {
		spaced = utf8.AppendRune(spaced, unicode.ToLower(r))
	}
	spaced = append(spaced, ' ')
	for i := range names {
		if strings.Contains(names[i].text, codec.Borrow(spaced)) {
			return &names[i]
		}
	}
	return nil
}

func (s *sign) isName() bool { return s.text[0] == ' ' }

// A mention is a code or a sign in a text.
type mention struct {
	text     string         // as written
	currency money.Currency // if it is a code
	sign     *sign          // if not
	isPrefix bool
}

// identify looks up a word, which is spelled as the text of a sign is.
func identify(word string) (m mention, known bool) {
	if m.currency, known = money.LookupCurrency(word); known {
		return m, true
	}
	m = mention{sign: findSign(word)}
	return m, m.sign != nil
}

// canMean reports whether m can stand for that currency.
func (m *mention) canMean(code string) bool {
	if m.sign != nil {
		return m.sign.currencies.has(code)
	}
	return m.currency.String() == code
}

// agreesWith reports whether one currency can have both.
func (m *mention) agreesWith(o *mention) bool {
	switch {
	case m.sign == nil:
		return o.canMean(m.currency.String())
	case o.sign == nil:
		return m.canMean(o.currency.String())
	}
	return m.sign.currencies.firstIn(o.sign.currencies) != ""
}

// longestCode is the most characters that a registered code has.
const longestCode = 8

// codeWithDigits returns the registered code at c, if it is one like USDT0 or 1INCH, whose digits must not
// join the number.
func (c *cursor) codeWithDigits() string {
	length, digits := 0, 0
	for ; length < len(c.rest) && length <= longestCode; length++ {
		if char := c.rest[length]; codec.IsDigit(char) {
			digits++
		} else if char|0x20-'a' > 'z'-'a' {
			break
		}
	}
	if digits == 0 || digits == length {
		return ""
	}
	if _, known := money.LookupCurrency(c.rest[:length]); !known {
		return ""
	}
	return c.rest[:length]
}

// appendWord takes a word. That ends before a point or comma that could start the number.
func (c *cursor) appendWord(b []byte) []byte {
	for ; c.is(ofWords) && !c.startsFigure(); c.advance() {
		b = utf8.AppendRune(b, c.char)
	}
	return b
}

// undotted returns a word without its last dot, and whether it had one.
func undotted(word []byte) (string, bool) { return strings.CutSuffix(codec.Borrow(word), ".") }

// spells reports whether a word is two ASCII letters in either case. strings.EqualFold is slow on a sign.
func spells(word, lower string) bool {
	return len(word) == 2 && word[0]|0x20 == lower[0] && word[1]|0x20 == lower[1]
}

func endsInLetter(word string) bool {
	r, _ := utf8.DecodeLastRuneInString(word)
	return unicode.In(r, unicode.L, unicode.M)
}

// isMultiplier reports whether a word after a number commonly means thousands or more.
func isMultiplier(word string) bool {
	switch word {
	case "k", "K", "m", "M", "B", "mn", "bn", "MM", "rb", "Mio", "Mrd", "тыс", "млн", "万", "億", "亿", "만":
		return true
	}
	return false
}

// isBookingMark reports whether a word after a number is how the banks of some country mark a debit or a
// credit, as S and H are for Soll and Haben. Each means other things elsewhere.
func isBookingMark(word string) bool {
	switch word {
	case "D", "C", "S", "H", "Af", "Bij", "Soll", "Haben":
		return true
	}
	return false
}

// errUnknownWord returns the error for a word, as it was written, that is no currency.
func errUnknownWord(word string) error {
	if strings.ContainsAny(word, "%\uff05\u066a\u2030") {
		return syntaxError("a percentage is not an amount")
	}
	if isMultiplier(strings.TrimSuffix(word, ".")) {
		return syntaxError("%s may be a multiplier: write the number in full", codec.Quote(word))
	}
	if isBookingMark(word) {
		return syntaxError("%s may mark a debit or a credit: write a minus, DR or CR", codec.Quote(word))
	}
	if codec.IsMinorUnitCode(word) {
		return syntaxError("%s is written as the code of a minor unit, such as pence: give the amount in the major unit", codec.Quote(word))
	}
	if utf8.RuneCountInString(word) == 1 && !endsInLetter(word) {
		return syntaxError("unexpected %s", codec.Character(word))
	}
	if i := strings.IndexFunc(word, func(r rune) bool { return r >= utf8.RuneSelf }); i >= 0 {
		return syntaxError("%s is not a known currency; it has the character %s", codec.Quote(word), codec.Character(word[i:]))
	}
	return unknownCurrency{syntaxError("%s is not a known currency", codec.Quote(word))}
}

// An unknownCurrency is a syntax error that also matches money.ErrUnknownCurrency, but not the ErrInvalid behind that.
type unknownCurrency struct{ error }

func (e unknownCurrency) Is(target error) bool {
	return target == money.ErrUnknownCurrency || errors.Is(e.error, target)
}
