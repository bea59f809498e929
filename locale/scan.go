package locale

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// maxLength is the most bytes that are read as one amount.
const maxLength = 1 << 10

// A cell is the text of an amount, cut into its parts.
type cell struct {
	text     string
	figure   figure
	mentions [2]mention // as in "$5 CAD"
	named    int        // how many of those there are

	polarity string // what says that it is negative or positive, as written
	negative bool
	opened   bool // a parenthesis
	dash     dashPosition
	cr       crForm
	db       string // a "Db" after the figure, as written, which only a setting can tell from the sign of the dobra
}

// A crForm is how the mark for a credit is written, if that is a way that can also mean crore.
type crForm uint8

const (
	noCr      crForm = iota
	smallCr          // Cr or cr
	capitalCr        // CR after the figure
)

// A dashPosition is where a dash stands, if that is somewhere that can give it another meaning.
type dashPosition uint8

const (
	elsewhere  dashPosition = iota
	beforeMark              // -,50
	trailing                // 50- or 50円-
)

func syntaxError(format string, args ...any) error {
	return fmt.Errorf("%w: %s", dec128.ErrSyntax, fmt.Sprintf(format, args...))
}

// scan takes the whole text. A cell that is empty or only dashes has no figure and no mention.
func (x *cell) scan(text string) error {
	if len(text) > maxLength {
		return syntaxError("it is longer than 1 KiB")
	}
	x.text = text
	c := withoutSpreadsheetQuotes(text)
	for c.skip(blank); !c.is(end); c.skip(blank) {
		if err := x.take(&c); err != nil {
			if !hasDigit(text) {
				return errNoNumber()
			}
			return err
		}
	}
	switch {
	case x.opened:
		return syntaxError("a parenthesis is not closed")
	case !x.hasFigure() && !x.isDashed() && (x.named > 0 || x.polarity != ""):
		return errNoNumber()
	}
	return nil
}

func errNoNumber() error { return syntaxError("there is no number") }

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

func (x *cell) hasFigure() bool { return x.figure.digits > 0 }

func (x *cell) isDashed() bool { return cursorAt(x.polarity).kind == dash }

// hasPolarityWord reports whether x has DR, DB or CR.
func (x *cell) hasPolarityWord() bool { return x.polarity != "" && cursorAt(x.polarity).kind == other }

// isMissing reports whether x has no number. With a currency, a dash is a spreadsheet's zero.
func (x *cell) isMissing() bool { return !x.hasFigure() && x.named == 0 }

// withoutSpreadsheetQuotes moves into ="17.25" or '17.25, with which a spreadsheet keeps a number as text.
func withoutSpreadsheetQuotes(text string) cursor {
	c := cursorAt(text)
	c.skip(blank)
	if c.char == '\'' {
		return c.next()
	}
	if quoted, isFormula := strings.CutPrefix(c.rest, `="`); isFormula {
		if content, after, closed := strings.Cut(quoted, `"`); closed {
			rest := cursorAt(after)
			if rest.skip(blank); rest.is(end) {
				return cursorAt(content)
			}
		}
	}
	return c
}

// take reads the part at c into x, and moves c past it.
func (x *cell) take(c *cursor) error {
	start := c.rest
	if code := c.codeWithDigits(); code != "" {
		m, _ := identify(code)
		*c = cursorAt(start[len(code):])
		return x.mention(m, code)
	}
	switch {
	case c.startsFigure() && x.hasFigure():
		return syntaxError("there is a second number, %s", codec.Quote(start))
	case c.startsFigure():
		return x.takeFigure(c)
	case c.is(dash | plus):
		return x.takePlusOrDash(c)
	case c.is(opening) && !x.hasFigure():
		c.advance()
		x.opened = true
		return x.setPolarity(c.since(start), true)
	case c.is(closing) && x.opened && x.hasFigure():
		c.advance()
		x.opened = false
		return nil
	case c.is(opening | closing):
		return syntaxError("the parentheses are not around the number")
	case c.is(footnote) && x.hasFigure():
		c.advance()
		return nil
	case c.is(ofWords):
		return x.takeWord(c)
	}
	return syntaxError("unexpected %s", codec.Character(start))
}

// takeFigure reads the figure, and a dash or other ending right behind it that stands for no cents.
func (x *cell) takeFigure(c *cursor) error {
	err := x.figure.scan(c)
	if err == nil && x.figure.sign != "" {
		return x.takeSignInFigure()
	}
	if err != nil || x.figure.hasExponent || c.is(end) {
		return err
	}
	ahead := *c
	apart := ahead.skip(blank)
	switch {
	case x.figure.endsInMark() && apart && ahead.is(dash):
		return syntaxError("a dash apart from the decimal mark could be a minus, or stand for no cents")
	case x.figure.endsInMark() && !apart:
		c.skipNoCents()
	case ahead.char == ':' || ahead.char == '/':
		if ahead.advance(); ahead.skipNoCents() {
			*c = ahead
		}
	case c.is(footnote) && c.precedes(footnote) && (x.figure.last&points == 0 || x.figure.lastGroup != 2):
		return syntaxError("the asterisks could mark a footnote, or hide digits")
	}
	return nil
}

// takeSignInFigure takes the sign in 19€90.
func (x *cell) takeSignInFigure() error {
	var buf [utf8.UTFMax]byte
	m, known := identify(codec.Borrow(utf8.AppendRune(buf[:0], cursorAt(x.figure.sign).char)))
	if !known {
		return errUnknownWord(x.figure.sign)
	}
	return x.mention(m, x.figure.sign)
}

// skipNoCents moves past what stands for no cents in "35,-", "249:-" and "750/=".
func (c *cursor) skipNoCents() bool {
	if c.char == '=' {
		c.advance()
		return true
	}
	return c.skip(dash)
}

func (x *cell) takePlusOrDash(c *cursor) error {
	start, negative := c.rest, c.is(dash)
	c.advance()
	if ahead := *c; negative && !x.hasFigure() && ahead.skip(dash) && !hasDigit(ahead.rest) {
		*c = ahead // "--" for no number
	}
	switch {
	case negative && x.hasFigure():
		x.dash = trailing
	case negative && c.is(points):
		x.dash = beforeMark
	}
	return x.setPolarity(c.since(start), negative)
}

func (x *cell) setPolarity(written string, negative bool) error {
	if x.polarity != "" {
		return syntaxError("it has two signs, %s and %s", nameOfPolarity(x.polarity), nameOfPolarity(written))
	}
	x.polarity, x.negative = written, negative
	return nil
}

func nameOfPolarity(written string) string {
	switch cursorAt(written).kind {
	case opening:
		return "parentheses"
	case other:
		return codec.Quote(written)
	}
	return codec.Character(written)
}

// takeWord reads a run of letters and symbols, which must be a mention, or mark a debit or a credit.
func (x *cell) takeWord(c *cursor) error {
	var buf [64]byte
	start := c.rest
	spelled := c.appendWord(buf[:0])
	if ahead := *c; ahead.skip(space) && ahead.is(ofWords) { // "F CFA" is one sign
		both := ahead.appendWord(append(spelled, ' '))
		if word, _ := undotted(both); findSign(word) != nil {
			spelled, *c = both, ahead
		}
	}
	word, hadDot := undotted(spelled)
	m, known := identify(word)
	isDebit, isCredit := spells(word, "dr"), spells(word, "cr")
	if !known && !isDebit && !isCredit {
		m.sign = findName(word)
		known = m.sign != nil
	}
	isAbbreviation := m.sign != nil && m.sign.dotted || isDebit || isCredit
	if !hadDot && c.is(dot) && isAbbreviation {
		c.advance()
	}
	written := c.since(start)

	switch {
	case isDebit || isCredit:
		x.cr = crFormOf(word, x.hasFigure())
		return x.setPolarity(written, isDebit)
	case !known:
		return x.mentionJoined(word, written)
	case spells(word, "db") && x.hasFigure() && x.db == "":
		x.db = written
		return nil
	case hadDot && !isAbbreviation && !endsInLetter(word):
		return syntaxError("unexpected '.' in %s", codec.Quote(written))
	case hadDot && x.hasFigure() && c.is(dash):
		return syntaxError("the dash after %s could be a minus, or stand for no cents", codec.Quote(written))
	case !hadDot && c.is(dot) && endsInLetter(word):
		return syntaxError("the '.' after %s could be a decimal mark, or end an abbreviation", codec.Quote(written))
	}
	return x.mention(m, written)
}

func crFormOf(word string, isAfterFigure bool) crForm {
	switch {
	case word == "CR" && isAfterFigure:
		return capitalCr
	case word != "CR" && spells(word, "cr"):
		return smallCr
	}
	return noCr
}

// mentionJoined takes a word such as "CAD$", which is a code and a sign in either order.
func (x *cell) mentionJoined(word, written string) error {
	for _, cut := range [...]int{codeLength, len(word) - codeLength} {
		if cut <= 0 || cut >= len(word) {
			break
		}
		first, _ := identify(word[:cut])
		second, _ := identify(word[cut:])
		code, symbol := first, second
		if first.sign != nil {
			code, symbol = second, first
		}
		if symbol.sign != nil && !endsInLetter(symbol.sign.text) && symbol.canMean(code.currency.String()) {
			return x.mention(code, written)
		}
	}
	return errUnknownWord(written)
}

// mention adds m to the cell, unless it contradicts or repeats an earlier one.
func (x *cell) mention(m mention, written string) error {
	m.text, m.isPrefix = written, !x.hasFigure()
	if x.named > 0 {
		first := &x.mentions[0]
		if !first.agreesWith(&m) {
			return syntaxError("it names two currencies, %s and %s", codec.Quote(first.text), codec.Quote(written))
		}
		if x.named == len(x.mentions) || first.isPrefix == m.isPrefix && first.sign == m.sign {
			return syntaxError("the currency is repeated, in %s", codec.Quote(written))
		}
	}
	x.mentions[x.named] = m
	x.named++
	return nil
}

// canMean reports whether x names a currency, which can be that one.
func (x *cell) canMean(code string) bool { return x.named > 0 && x.mentions[0].canMean(code) }

// canMeanAny reports whether x names a currency, which can be one of those.
func (x *cell) canMeanAny(list codes) bool {
	if x.named == 0 {
		return false
	}
	if m := &x.mentions[0]; m.sign != nil {
		return list.firstIn(m.sign.currencies) != ""
	}
	return list.has(x.mentions[0].currency.String())
}

// hasSignOf reports whether x has a sign, and not just a code, that can mean that currency.
func (x *cell) hasSignOf(code string) bool {
	for i := range x.named {
		if m := &x.mentions[i]; m.sign != nil && m.canMean(code) {
			return true
		}
	}
	return false
}
