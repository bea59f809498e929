package dotnet

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/decimal/decimal/internal/codec"
)

// A scanner turns a culture's text into plain text for dec128.Parse.
type scanner struct {
	rest     string
	styles   NumberStyles
	format   *NumberFormat
	notation notation

	plain                                 []byte // without the sign
	signed, negative, opened, sawCurrency bool
}

func (p *scanner) scan() error {
	p.plain = make([]byte, 0, len(p.rest))
	for p.takePrefix() {
	}
	if err := p.takeDigits(); err != nil {
		return err
	}
	p.takeExponent()
	afterDigits := p.rest
	for p.takeSuffix() {
	}
	switch {
	case p.rest != "" && codec.IsDigit(p.rest[0]) && strings.TrimLeftFunc(afterDigits, unicode.IsSpace) == p.rest:
		return syntaxError("a space stands between digits, where the culture has none")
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
	// Beside those of amounts, .NET takes the separators of numbers, unless a currency sign came first.
	takeEither := func(separator, ofNumbers string) bool {
		return p.take(separator) || !p.sawCurrency && p.take(ofNumbers)
	}
	takePoint := func() bool {
		return p.styles.has(AllowDecimalPoint) && takeEither(p.notation.point, p.format.NumberDecimalSeparator)
	}
	digits, pointed := p.copyDigits(), takePoint()
	for !pointed && digits > 0 && p.styles.has(AllowThousands) && takeEither(p.notation.group, p.format.NumberGroupSeparator) {
		digits, pointed = digits+p.copyDigits(), takePoint()
	}
	if pointed {
		p.plain = append(p.plain, '.')
		digits += p.copyDigits()
	}
	if digits == 0 {
		return p.unexpected()
	}
	return nil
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
	if p.take(p.format.PositiveSign) {
		return true, false
	}
	minus := p.format.NegativeSign
	found = p.take(minus) || utf8.RuneCountInString(minus) == 1 && strings.Contains(dashes, minus) && p.take("-")
	return found, found
}

func (p *scanner) takeWhite() bool {
	if p.rest != "" && codec.IsSpace(p.rest[0]) {
		p.rest = p.rest[1:]
		return true
	}
	return false
}

// take moves past a symbol, if that comes next. An empty symbol never does.
func (p *scanner) take(symbol string) bool {
	rest := p.rest
	for _, want := range symbol {
		got, size := utf8.DecodeRuneInString(rest)
		// .NET takes a plain space for a no-break one, but not the other way round.
		alike := got == ' ' && (want == '\u00a0' || want == '\u202f')
		if size == 0 || got != want && !alike {
			return false
		}
		rest = rest[size:]
	}
	p.rest = rest
	return symbol != ""
}
