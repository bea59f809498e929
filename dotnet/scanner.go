package dotnet

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/decimal/decimal/internal/codec"
)

// A scanner turns a culture's text into plain text for dec128.Parse.
type scanner struct {
	rest         string
	styles       NumberStyles
	format       *NumberFormat
	notation     notation
	mixNotations bool // as .NET does: also take the number separators, unless a currency sign came first

	plain                                 []byte // without the sign
	signed, negative, opened, sawCurrency bool
	noCents                               bool // a dash stands for the digits after the point
}

func (p *scanner) scan() error {
	p.plain = make([]byte, 0, len(p.rest))
	for p.takePrefix() {
	}
	if err := p.takeDigits(); err != nil {
		return err
	}
	if !p.noCents {
		p.takeExponent()
	}
	afterDigits := p.rest
	for p.takeSuffix() {
	}
	switch {
	case p.rest != "" && codec.IsDigit(p.rest[0]) && strings.TrimLeftFunc(afterDigits, unicode.IsSpace) == p.rest:
		return syntaxError("a space stands between digits, where the culture has none; package locale reads any space between thousands")
	case strings.TrimLeft(p.rest, "\x00") != "":
		return p.unexpected()
	case p.opened:
		return syntaxError("a parenthesis is not closed")
	}
	return nil
}

func (p *scanner) unexpected() error {
	if p.rest == "" {
		return syntaxError("a digit is missing")
	}
	return syntaxError("unexpected " + codec.Character(p.rest))
}

func (p *scanner) takePrefix() bool {
	// A sign must touch the digits, unless a currency sign or the culture allows a gap.
	gap := !p.signed || p.sawCurrency || numberNegative[p.format.NumberNegativePattern] == "- n"
	switch {
	case gap && p.styles.has(AllowLeadingWhite) && p.takeWhite():
	case p.styles.has(AllowLeadingSign) && p.takeNumberSign():
	case p.styles.has(AllowParentheses) && !p.signed && p.take("("):
		p.signed, p.negative, p.opened = true, true, true
	default:
		return p.takeCurrency()
	}
	return true
}

func (p *scanner) takeSuffix() bool {
	switch {
	case p.styles.has(AllowTrailingWhite) && p.takeWhite():
	case p.styles.has(AllowTrailingSign) && p.takeNumberSign():
	case p.opened && p.take(")"):
		p.opened = false
	default:
		return p.takeCurrency()
	}
	return true
}

// takeDigits takes the digits, the group separators and the point.
func (p *scanner) takeDigits() error {
	mix := p.mixNotations && !p.sawCurrency
	var groups []int // how many digits came before each separator
	whole, pointed := p.copyDigits(), false
	for {
		if p.styles.has(AllowDecimalPoint) && (p.take(p.notation.point) || mix && p.take(p.format.NumberDecimalSeparator)) {
			pointed = true
			break
		}
		before := p.rest
		if whole == 0 || !p.styles.has(AllowThousands) || !p.take(p.notation.group) && !(mix && p.take(p.format.NumberGroupSeparator)) {
			break
		}
		n := p.copyDigits()
		if p.styles.has(StrictGrouping) {
			if n == 0 { // perhaps a space before the currency sign
				p.rest = before
				break
			}
			groups = append(groups, whole)
		}
		whole += n
	}
	if len(groups) > 0 && (p.plain[0] == '0' || !p.notation.groupsAt(groups, whole)) {
		return syntaxError(fmt.Sprintf("the group separator %q is not where the culture puts it; the decimal separator is %q", p.notation.group, p.notation.point))
	}
	places := 0
	if pointed {
		p.plain = append(p.plain, '.')
		places = p.copyDigits()
	}
	if whole+places == 0 {
		return p.unexpected()
	}
	if pointed && places == 0 && p.styles.has(byPeople) {
		return p.takeNoCents()
	}
	return nil
}

// takeNoCents takes the dashes that follow a point with no digits, as in "35,-".
func (p *scanner) takeNoCents() error {
	for p.takeDash() {
		p.noCents = true
	}
	if p.noCents {
		return nil
	}
	// In "35, -" the dash could be a sign, or could have slipped from its place.
	ahead := *p
	ahead.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace)
	if ahead.takeDash() {
		return syntaxError("a dash apart from the decimal separator could be a minus, or stand for no cents")
	}
	return nil
}

// takeDash takes a dash or minus of any kind, with any direction marks around it.
func (p *scanner) takeDash() bool {
	rest := strings.TrimLeftFunc(p.rest, codec.IsDirectionMark)
	r, size := utf8.DecodeRuneInString(rest)
	if !codec.IsDash(r) {
		return false
	}
	p.rest = strings.TrimLeftFunc(rest[size:], codec.IsDirectionMark)
	return true
}

// groupsAt reports whether n puts separators after just those counts of digits,
// in a number with that many before its point.
func (n notation) groupsAt(groups []int, whole int) bool {
	for i := 1; i < whole; i++ {
		found := len(groups) > 0 && groups[0] == i
		if found != n.separates(whole-i) {
			return false
		}
		if found {
			groups = groups[1:]
		}
	}
	return true
}

func (p *scanner) takeExponent() {
	before, length := p.rest, len(p.plain)
	if !p.styles.has(AllowExponent) || !p.take("e") && !p.take("E") {
		return
	}
	p.plain = append(p.plain, 'e')
	if _, negative := p.takeSign(); negative {
		p.plain = append(p.plain, '-')
	}
	if p.copyDigits() == 0 { // perhaps the start of the currency sign
		p.rest, p.plain = before, p.plain[:length]
	}
}

func (p *scanner) copyDigits() int {
	digits, rest := codec.CutDigits(p.rest)
	p.plain, p.rest = append(p.plain, digits...), rest
	return len(digits)
}

func (p *scanner) takeCurrency() bool {
	if !p.styles.has(AllowCurrencySymbol) || p.sawCurrency {
		return false
	}
	p.sawCurrency = p.take(p.format.CurrencySymbol)
	return p.sawCurrency
}

func (p *scanner) takeNumberSign() bool {
	if p.signed {
		return false
	}
	p.signed, p.negative = p.takeSign()
	return p.signed
}

// .NET takes a hyphen in a culture whose minus is one of these.
const dashes = "\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d"

func (p *scanner) takeSign() (found, negative bool) {
	plus, minus, lenient := p.format.PositiveSign, p.format.NegativeSign, p.styles.has(AllowLookalikes)
	if p.take(plus) || lenient && p.take(strings.TrimFunc(plus, codec.IsDirectionMark)) {
		return true, false
	}
	found = p.take(minus) || lenient && p.take(strings.TrimFunc(minus, codec.IsDirectionMark)) ||
		utf8.RuneCountInString(minus) == 1 && strings.Contains(dashes, minus) && p.take("-")
	return found, found
}

func (p *scanner) takeWhite() bool {
	if p.rest != "" && codec.IsSpace(p.rest[0]) {
		p.rest = p.rest[1:]
		return true
	}
	return p.styles.has(AllowLookalikes) && p.take(" ")
}

// take moves past a symbol, if that comes next. An empty symbol never does.
func (p *scanner) take(symbol string) bool {
	rest := p.rest
	for _, want := range symbol {
		got, size := utf8.DecodeRuneInString(rest)
		// .NET takes a plain space for a no-break one, but not the other way round.
		alike := plainest(got) == plainest(want) && (got == ' ' || p.styles.has(AllowLookalikes))
		if size == 0 || got != want && !alike {
			return false
		}
		rest = rest[size:]
	}
	p.rest = rest
	return symbol != ""
}

// plainest returns the ASCII character that r looks like, or r.
func plainest(r rune) rune {
	switch r {
	case '\u00a0', '\u202f':
		return ' '
	case '\u2019':
		return '\''
	case '\u2212':
		return '-'
	}
	return r
}
