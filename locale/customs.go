package locale

import (
	"cmp"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// The CLDR has no data on these customs, so the lists are model-written.
const (
	dashForZeroRegions = "AT CH CZ DE DK FI LI LU NL NO SE SK" // where -,50 is a price of 0.50
	bothMarksRegion    = "ZA"                                  // where 2,750.00 is as common as 2 750,00

	countedInCrore   codes = "BDT INR NPR PKR"
	ofSpanishAmerica codes = "ARS BOB CLP COP CRC CUP DOP GTQ HNL MXN NIO PEN PYG UYU VES"

	// These have no coins below one unit, but rates and unit prices in them often have three places.
	quotedWithPlaces codes = "CZK NOK SEK TWD"
)

// placesByCustom returns the places of a figure for which the locale's own marks give no reading, or two.
func (s *setting) placesByCustom(x *cell, own marks) (places int, ok bool) {
	f := &x.figure
	switch hasTwo, _ := own.readings(f); {
	case hasTwo && f.zero == '0' && s.numbering.plain.zero != '0':
		return numberings[s.locale.latinNumbering].plain.marks().places(f)
	case hasTwo:
		return 0, s.isSurelyWhole(x)
	case s.locale.isIn(bothMarksRegion):
		return withPoint.places(f)
	}
	own.millions = s.isSpanish()
	return own.places(f)
}

func (s *setting) isSpanish() bool { return s.locale.speaks("es") || s.locale.isIn("ES") }

// checkCustoms returns an error where a custom gives x a second reading beside d, which has that many places.
func (s *setting) checkCustoms(x *cell, d dec128.Decimal, places int) error {
	f := &x.figure
	switch {
	case x.dash == beforeMark && places == 2 && s.writesDashForZero(x):
		return syntaxError("the dash before the decimal mark could be a minus, or stand for 0")
	case x.dash == trailing && places == 0 && s.closesWithDash(x) && !s.wouldWrite(x, d):
		return syntaxError("the dash could be a minus, or close the amount as on a Japanese or Korean invoice")
	case x.cr != noCr && s.couldBeCrore(x, d, places):
		return syntaxError("%s could mean credit, or crore", codec.Quote(x.polarity))
	case f.hasOneApostropheBeforeThousands(places) && s.isSpanish():
		return syntaxError("in %s an apostrophe marks millions or decimals, so it is unclear what it separates here", s.locale.String())
	case f.sign != "" && s.lacksPlaces(x):
		return syntaxError("%s stands between digits, but its currency has no cents", codec.Quote(f.sign))
	case places == 3 && f.looksLikeThousands():
		return s.checkThreePlaces(x)
	}
	return nil
}

// checkThreePlaces returns an error for a fraction like 12,990 where people more likely mean thousands. FormatAmount
// writes no such text, since it asks doubtsThreePlaces.
func (s *setting) checkThreePlaces(x *cell) error {
	var reason string
	switch currency := s.currencyOrExpected(x); {
	case !s.hasLocale() && currency.Digits() == 3: // another row has shown the decimal mark, and these are ISO's places
		return nil
	case s.lacksPlaces(x):
		reason = "the currency has no places in daily use"
	case x.figure.last == comma && s.locale.isIn(bothMarksRegion) && (x.named > 0 || currency != money.Currency{}):
		reason = "it is used for both in South Africa"
	default:
		return nil
	}
	return syntaxError("%s could be a decimal mark or separate thousands, since %s: write thousands without it, or a fraction with a fourth place",
		x.figure.name(x.figure.last), reason)
}

// doubtsThreePlaces reports whether checkThreePlaces refuses an amount in that currency, with that decimal mark.
func (l Locale) doubtsThreePlaces(c money.Currency, point rune) bool {
	if c.IsZero() {
		return false
	}
	// With nothing expected, a sign may mean another currency than it was written for: F is FRF, and the CFA franc.
	s, meant := l.setting(money.Currency{}), c
	if sign := findSign(s.symbols.symbolOf(c.String())); sign != nil {
		meant = cmp.Or(s.meaningOf(&mention{sign: sign}), c)
	}
	return isUsedWhole(c) || isUsedWhole(meant) || point == ',' && l.isIn(bothMarksRegion)
}

func (s *setting) writesDashForZero(x *cell) bool {
	if s.home.has("CHF") || x.canMean("CHF") {
		return true
	}
	return x.figure.last == comma && (!s.hasLocale() || s.locale.speaks("de") || s.locale.isIn(dashForZeroRegions))
}

// closesWithDash reports whether x is one like ¥10,000-, whose dash may only keep digits from being added.
func (s *setting) closesWithDash(x *cell) bool {
	return x.hasSignOf("JPY") || s.home.has("JPY") && x.canMean("JPY") && x.mentions[0].isPrefix || s.home.has("KRW") && x.hasSignOf("KRW")
}

// couldBeCrore reports whether the CR in x can mean ten million. It cannot in the form of a bank
// statement, which has two places and either groups or DR in another row.
func (s *setting) couldBeCrore(x *cell, d dec128.Decimal, places int) bool {
	isGrouped := x.figure.whole.count > 1
	switch isNamed := x.canMeanAny(countedInCrore); {
	case s.hasDebits || places == 2 && isGrouped:
		return false
	case x.cr == capitalCr:
		return isNamed && (places != 2 || !d.IsInteger())
	default:
		return (isNamed || s.home.firstIn(countedInCrore) != "") && (places != 2 || x.named > 0)
	}
}

// hasOneApostropheBeforeThousands reports whether a figure with that many places is like 1'234 or 1'234.567.
func (f *figure) hasOneApostropheBeforeThousands(places int) bool {
	return f.last == apostrophe && f.whole.count == 1 || f.whole.separators == apostrophe && f.whole.count == 2 && places == 3
}

// isSurelyWhole reports whether x is one like ₩15,000, whose mark can only separate thousands because of its currency.
func (s *setting) isSurelyWhole(x *cell) bool {
	// Japan and China share a sign, and both write the comma for thousands.
	isYenOrYuan := x.figure.last == comma && x.hasSignOf("JPY")
	return x.figure.looksLikeThousands() && (isYenOrYuan || s.lacksPlaces(x) && s.currencyOrExpected(x).Digits() != 3)
}

// lacksPlaces reports whether x is in a currency that has no places in daily use, whichever its sign means.
func (s *setting) lacksPlaces(x *cell) bool {
	if currency := s.currencyOrExpected(x); currency != (money.Currency{}) {
		return isUsedWhole(currency)
	}
	if x.named == 0 || x.mentions[0].sign == nil {
		return false
	}
	for code := range strings.FieldsSeq(string(x.mentions[0].sign.currencies)) {
		if !isUsedWhole(money.MustParseCurrency(code)) {
			return false
		}
	}
	return true
}

func isUsedWhole(c money.Currency) bool {
	code := c.String()
	return usualPlacesOf(code, c.Digits()) == 0 || c.CashStep().Cmp(dec128.One) >= 0 && !quotedWithPlaces.has(code)
}

// wouldWrite reports whether FormatAmount writes d just as x has it. That must read back, whatever else it could mean.
func (s *setting) wouldWrite(x *cell, d dec128.Decimal) bool {
	if !s.hasLocale() {
		return false
	}
	currency := s.currencyOrExpected(x)
	for _, style := range [...]Style{Symbol, Accounting, Code, Plain} {
		var buf formatBuffer
		if !currency.IsZero() && looksTheSame(x.text, codec.Borrow(s.locale.appendAmount(buf[:0], money.New(d, currency), style))) {
			return true
		}
	}
	return false
}

// looksTheSame reports whether two texts differ only in their kinds of space and dash, and in what is invisible.
func looksTheSame(one, other string) bool {
	a, b := cursorAt(one), cursorAt(other)
	a.skip(blank)
	b.skip(blank)
	for !a.is(end) && (a.char == b.char || a.kind == b.kind && a.is(space|dash)) {
		a.advance()
		b.advance()
	}
	a.skip(blank)
	b.skip(blank)
	return a.is(end) && b.is(end)
}
