package locale

import (
	"strings"

	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// A setting is what a reader knows beside the text. In the zero value that is nothing.
type setting struct {
	locale    Locale
	numbering *numbering
	symbols   *symbolSet
	home      codes // the currencies of the region
	expected  money.Currency
	hasDebits bool // the text is in a column that marks some cell with DR
}

func (s *setting) hasLocale() bool { return s.numbering != nil }

func (l Locale) setting(expected money.Currency) setting {
	return setting{l, &numberings[l.numbering], &symbolSets[l.symbols], regions[l.region].currencies, expected, false}
}

// writtenWith returns the code of the currency for which the locale writes a sign, or "".
func (s *setting) writtenWith(sign *sign) string {
	if !s.hasLocale() {
		return ""
	}
	return s.symbols.meaningOf(sign)
}

// scan cuts a text into x, and settles whether a "Db" after its figure marks a debit or is the dobra.
func (s *setting) scan(x *cell, text string) error {
	if err := x.scan(text); err != nil || x.db == "" {
		return err
	}
	var buf [16]byte
	c := cursorAt(x.db)
	word, _ := undotted(c.appendWord(buf[:0]))
	dobra := mention{sign: findSign(word)}
	if x.negative && x.named == 0 || s.home.has("STN") || dobra.canMean(s.expected.String()) || x.named > 0 && x.mentions[0].agreesWith(&dobra) {
		return x.mention(dobra, x.db)
	}
	return x.setPolarity(x.db, true)
}

// checkReach returns an error for letters that are some currency's sign, but more likely mean
// something else here.
func (s *setting) checkReach(m *mention) error {
	sign := m.sign
	switch {
	case sign == nil || sign.reach == everywhere || sign.reach == asPrefix && m.isPrefix:
		return nil
	case !m.isPrefix && isMultiplier(sign.text):
		if s.writtenWith(sign) != "" && !s.numbering.standard.positive.currencyFirst {
			return nil
		}
		return errUnknownWord(sign.text)
	case s.writtenWith(sign) != "" || s.home.firstIn(sign.currencies) != "" || m.canMean(s.expected.String()):
		return nil
	case !m.isPrefix && isBookingMark(sign.text):
		return errUnknownWord(sign.text)
	}
	return syntaxError("%s is not a currency here, though it is a local sign for %s", codec.Quote(m.text), sign.currencies.some())
}

// meaningOf returns the currency that m stands for, or none if several are as likely.
func (s *setting) meaningOf(m *mention) money.Currency {
	if m.sign == nil {
		return m.currency
	}
	if m.canMean(s.expected.String()) {
		return s.expected
	}
	// Russia's "р." is the old rouble to the CLDR, and today's to people.
	written, isWritten := money.LookupCurrency(s.writtenWith(m.sign))
	if isWritten && !written.Withdrawn() {
		return written
	}
	if home, isHome := money.LookupCurrency(s.home.firstIn(m.sign.currencies)); isHome {
		return home
	}
	if isWritten || m.sign.isShared {
		return written
	}
	return money.MustParseCurrency(string(m.sign.currencies[:codeLength]))
}

// currencyOf returns the currency that x names, or none if it names none or leaves it open.
func (s *setting) currencyOf(x *cell) money.Currency {
	if x.named == 0 && x.figure.last == dollar && s.hasLocale() { // the escudo's sign is its decimal mark
		for _, escudo := range [...]string{"CVE", "PTE"} {
			if cursorAt(s.symbols.symbolOf(escudo)).kind == end {
				return money.MustParseCurrency(escudo)
			}
		}
	}
	// A few locales write one currency with the code of another: ILS for the old shekel.
	if m := &x.mentions[0]; x.named == 1 && m.sign == nil && m.currency != s.expected && s.hasLocale() && s.symbols.symbolOf(s.expected.String()) == m.text {
		return s.expected
	}
	for i := range x.named {
		if c := s.meaningOf(&x.mentions[i]); x.named == 1 || x.mentions[1-i].canMean(c.String()) {
			return c
		}
	}
	return money.Currency{}
}

// currencyOrExpected returns what currencyOf does, or the expected currency if x names none.
func (s *setting) currencyOrExpected(x *cell) money.Currency {
	if currency := s.currencyOf(x); x.named > 0 || currency != (money.Currency{}) {
		return currency
	}
	return s.expected
}

// some lists the first few for a message.
func (c codes) some() string {
	const most = 5
	list := strings.Fields(string(c))
	if len(list) > most {
		list = append(list[:most], "others")
	}
	if last := len(list) - 1; last > 0 {
		return strings.Join(list[:last], ", ") + " or " + list[last]
	}
	return list[0]
}
