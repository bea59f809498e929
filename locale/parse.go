package locale

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// The code that reads amounts uses these words, each in this one sense. The examples are from "-$1,234.50 CAD".
//
//	cell       The whole text, cut into its parts.
//	figure     Its digits, with what stands between them: 1,234.50.
//	separator  A character between digits. The last one may be the decimal mark, and the others separate groups.
//	marks      Which separators a locale uses for which of those two jobs.
//	polarity   What says that it is negative or positive: a minus, a plus, parentheses, DR, DB or CR.
//	sign       A symbol, an abbreviation or a name for one or more currencies: $. It never means a plus or a minus.
//	mention    A sign or a code where it stands in the text: $ and CAD are two.
//	setting    What the reader knows beside the text: the locale, and the currency that is expected.
//
// Reading takes three steps. scan.go cuts the text into a cell, which needs no locale. marks.go finds the
// decimal mark of its figure, and meaning.go the currency of its mentions. customs.go has what the people
// of some countries write beyond that, which gives a text a reading or a second one.

// Parse reads a number as people and spreadsheets write it, and keeps its places. In en-US it reads
// "1,234.50", "(17.25)", "17.25 DR" and "+ £1 100"; in de-DE, "1.234,50" and "35,-". The text may name a
// currency, which Parse ignores.
//
// It returns [dec128.ErrSyntax] for text with two sensible readings or none, such as "17.25" in de-DE,
// and for more than 1 KiB. It never rounds: digits that do not fit are [dec128.ErrInexact], and a
// number too large is [dec128.ErrOverflow].
func (l Locale) Parse(s string) (dec128.Decimal, error) {
	var x cell
	setting := l.setting(money.Currency{})
	d, err := setting.read(&x, s)
	if err != nil {
		return dec128.Zero, dec128.NewParseError(s, err)
	}
	return d, nil
}

// ParseAmount is like [Locale.Parse], but reads the currency too. Text that names none is in the
// expected currency, which may be the zero value. Text that names another is in that other: check the
// result's currency if you take only one.
//
// A sign such as "$" means the expected currency if that can have it. Otherwise it means what it does
// in the locale, or the only currency that has it. If that leaves the currency open, the error is
// [dec128.ErrSyntax].
func (l Locale) ParseAmount(s string, expected money.Currency) (money.Amount, error) {
	var x cell
	setting := l.setting(expected)
	d, err := setting.read(&x, s)
	if err != nil {
		return money.Amount{}, dec128.NewParseError(s, err)
	}
	var none money.Currency
	switch currency := setting.currencyOf(&x); {
	case currency != none:
		return money.New(d, currency), nil
	case x.named > 0:
		m := &x.mentions[0]
		err = syntaxError("in %s, %s could be %s: write the code", l.String(), codec.Quote(m.text), m.sign.currencies.some())
	case expected == none:
		err = syntaxError("it names no currency, and none is expected")
	default:
		return money.New(d, expected), nil
	}
	return money.Amount{}, dec128.NewParseError(s, err)
}

// read scans the text into x, and then finds its number.
func (s *setting) read(x *cell, text string) (dec128.Decimal, error) {
	if err := s.scan(x, text); err != nil {
		return dec128.Zero, err
	}
	if x.isMissing() {
		return dec128.Zero, errNoNumber()
	}
	return s.number(x)
}

// number returns the number in x, by the locale's marks.
func (s *setting) number(x *cell) (dec128.Decimal, error) {
	marks, point := s.marksFor(x)
	places, ok := marks.places(&x.figure)
	if !ok {
		places, ok = s.placesByCustom(x, marks)
	}
	if !ok {
		return dec128.Zero, marks.explain(&x.figure, s.locale.String(), point)
	}
	return s.numberWith(x, places)
}

// marksFor returns the marks by which to read x, and the usual decimal mark. Some locales have one
// set for numbers and another for amounts. Both are read unless they clash, as 1.234,50 and €1,234.50 do in
// en-DE. Then those of amounts take a currency, on the side where the locale puts it.
func (s *setting) marksFor(x *cell) (marks, rune) {
	numbers, amounts := s.numbering.plain, s.numbering.standard
	if len(s.numbering.exceptions) > 0 {
		amounts = s.numbering.notationOf(s.currencyOf(x).String(), Symbol)
	}
	switch {
	case amounts.point == numbers.point && amounts.group == numbers.group:
		return numbers.marks(), numbers.point
	case !amounts.marks().clashesWith(numbers.marks()):
		return numbers.marks().and(amounts.marks()), numbers.point
	case x.figure.last == dollar || x.named > 0 && x.mentions[0].isPrefix == amounts.positive.currencyFirst:
		return amounts.marks(), amounts.point
	}
	return numbers.marks(), numbers.point
}

// numberWith returns the number in x, given how many places it has, unless its mentions or a custom leave a doubt.
func (s *setting) numberWith(x *cell, places int) (dec128.Decimal, error) {
	for i := range x.named {
		if err := s.checkReach(&x.mentions[i]); err != nil {
			return dec128.Zero, err
		}
	}
	d, err := x.figure.value(places)
	if err != nil {
		return dec128.Zero, err
	}
	if x.negative {
		d = d.Neg()
	}
	return d, s.checkCustoms(x, d, places)
}
