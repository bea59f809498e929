package locale

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// A Style says how [Locale.FormatAmount] shows the currency, and an amount below zero.
type Style uint8

// The styles, with what they write in en-US. In Intl.NumberFormat the first three are the style "currency": as it
// is, with the currencySign "accounting", and with the currencyDisplay "code".
const (
	Symbol     Style = iota // -$17.25
	Accounting              // ($17.25)
	Code                    // -USD 17.25
	Plain                   // -17.25, for a column whose heading names the currency
)

// A formatBuffer holds the longest amount: 29 whole digits and 28 places of 4 bytes each, their
// separators, and a frame.
type formatBuffer [320]byte

// Format writes d with the locale's digits and marks, and with all of its places: 1234.50 is
// "1.234,50" in de-DE.
func (l Locale) Format(d dec128.Decimal) string {
	var buf formatBuffer
	return string(l.appendPlain(buf[:0], d, d.Scale(), money.Currency{}))
}

// appendPlain appends d of that currency, or of none, with that many places, or with as many more as it needs.
func (l Locale) appendPlain(b []byte, d dec128.Decimal, places int, c money.Currency) []byte {
	n := numberings[l.numbering].plain
	f := n.frameOf(d.IsNegative())
	return append(l.appendNumber(append(b, f.open...), n, money.New(d, c), places, places), f.close...)
}

// FormatAmount writes a with its currency: 1234.5 EUR is "1.234,50 €" in de-DE. Its spaces are mostly
// no-break ones. An unknown style counts as [Symbol], and a number without a currency is written as
// by [Locale.Format]. The failed amount of a [money.Context] is "invalid amount" in every locale.
//
// It never rounds. It writes the places that people expect of the currency if those hold the amount,
// and else the places of [money.Currency.Digits], or as many more as it needs. So in English 5 HUF is
// "HUF 5", 5.5 HUF is "HUF 5.50", and 5.125 USD is "$5.125". The style [Plain] always starts from the
// places of Digits, so that a column lines up.
//
// Where three places could be taken for thousands, it writes four: 12.995 CLP is "$12,9950" in es-CL.
func (l Locale) FormatAmount(a money.Amount, style Style) string {
	var buf formatBuffer
	return string(l.appendAmount(buf[:0], a, style))
}

func (l Locale) appendAmount(b []byte, a money.Amount, style Style) []byte {
	d, currency := a.Decimal(), a.Currency()
	code := currency.String()
	switch {
	case currency.Digits() < 0 && !a.Equal(a): // only the failed amount differs from itself
		return append(b, a.String()...)
	case code == "" || style == Plain && currency.Digits() < 0:
		return l.appendPlain(b, d, d.Scale(), currency)
	case style == Plain:
		return l.appendPlain(b, d, currency.Digits(), currency)
	}
	symbol := code
	if style != Code {
		symbol = symbolSets[l.symbols].symbolOf(code)
	}
	usual := usualPlacesOf(code, currency.Digits())
	n := numberings[l.numbering].notationOf(code, style)
	f := n.frameOf(d.IsNegative())
	b = append(b, f.open...)
	if f.currencyFirst {
		edge, _ := utf8.DecodeLastRuneInString(symbol)
		b = l.appendNumber(f.appendGap(append(b, symbol...), edge), n, a, usual, currency.Digits())
	} else {
		edge, _ := utf8.DecodeRuneInString(symbol)
		b = append(f.appendGap(l.appendNumber(b, n, a, usual, currency.Digits()), edge), symbol...)
	}
	return append(b, f.close...)
}

// usualPlacesOf returns the places that people expect of a currency, given its code and its digits.
func usualPlacesOf(code string, digits int) int {
	if places, differs := find(usualPlaces[:], code); differs {
		return codec.CappedAtoi(places)
	}
	return digits
}

// appendGap appends what stands between the digits and that character of the currency. Only a
// symbol may touch them: "$5", but "CHF 5".
func (f *frame) appendGap(b []byte, edge rune) []byte {
	if f.gap == "" && !isCurrencySymbol(edge) && !unicode.IsSymbol(edge) {
		return append(b, "\u00a0"...)
	}
	return append(b, f.gap...)
}

// appendNumber appends the number of a without its sign. It has the usual places if those hold it, and else at
// least the fallback.
func (l Locale) appendNumber(b []byte, n *notation, a money.Amount, usual, fallback int) []byte {
	var buf [32]byte
	d := a.Decimal()
	plain, _ := d.Abs().AppendText(buf[:0])
	whole, fraction := plain, plain[len(plain)-d.Scale():]
	if len(fraction) > 0 {
		whole = plain[:len(plain)-len(fraction)-1]
	}
	places := usual
	if len(fraction) > usual {
		if fraction = bytes.TrimRight(fraction, "0"); len(fraction) > usual {
			places = max(fallback, len(fraction))
		}
	}
	if looksLikeThousands := places == 3 && len(whole) <= 3 && whole[0] != '0'; looksLikeThousands && l.doubtsThreePlaces(a.Currency(), n.point) {
		places++
	}

	b = n.appendWhole(b, whole)
	if places > 0 {
		b = n.appendDigits(utf8.AppendRune(b, n.point), fraction)
	}
	for range places - len(fraction) {
		b = utf8.AppendRune(b, n.zero)
	}
	return b
}

func (n *notation) appendWhole(b, digits []byte) []byte {
	if len(digits) < int(n.leastGrouped) {
		return n.appendDigits(b, digits)
	}
	for last, others := int(n.lastGroup), int(n.otherGroups); len(digits) > last; {
		size := int(uint8(len(digits)-last-1)%uint8(others)) + 1
		b, digits = utf8.AppendRune(n.appendDigits(b, digits[:size]), n.group), digits[size:]
	}
	return n.appendDigits(b, digits)
}

func (n *notation) appendDigits(b, digits []byte) []byte {
	for _, digit := range digits {
		b = utf8.AppendRune(b, n.zero+rune(digit-'0'))
	}
	return b
}
