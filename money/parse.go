package money

import (
	"errors"
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

var errLayout = fmt.Errorf(`%w: an amount is a number and a currency code with a space between them, such as "19.99 USD"`, dec128.ErrSyntax)

// Parse reads "19.99 USD" or "USD 19.99", with optional ASCII white space around it. It reads the
// number as [dec128.ParseExact] does, and the code as [ParseCurrency] does, and has their errors.
func Parse(s string) (Amount, error) {
	if len(s) > codec.MaxLength {
		return Amount{}, dec128.NewParseError(s, codec.ErrTooLong)
	}
	text := codec.TrimSpace(s)
	number, code := cutLastWord(text)
	c, known := LookupCurrency(code)
	if !known {
		code, number = cutFirstWord(text)
		c, known = LookupCurrency(code)
	}
	if !known || number == "" {
		return Amount{}, dec128.NewParseError(s, whyNoAmount(text))
	}
	d, err := dec128.ParseExact(number)
	if err != nil {
		return Amount{}, dec128.NewParseError(s, err)
	}
	return Amount{number: d, currency: c}, nil
}

// MustParse is like [Parse], but panics where that returns an error.
func MustParse(s string) Amount { return must(Parse(s)) }

// whyNoAmount explains text that does not pair a known code with anything.
func whyNoAmount(text string) error {
	first, rest := cutFirstWord(text)
	between, last := cutLastWord(codec.TrimSpace(rest))
	if last == "" || between != "" || isNumber(first) == isNumber(last) {
		return errLayout
	}
	if isNumber(last) {
		last = first
	}
	return errUnknown(last)
}

func isNumber(word string) bool {
	_, err := dec128.Parse(word)
	return !errors.Is(err, dec128.ErrSyntax)
}

// cutFirstWord splits text at its first ASCII white space, and leaves that byte out.
func cutFirstWord(text string) (word, rest string) {
	for i := range len(text) {
		if codec.IsSpace(text[i]) {
			return text[:i], text[i+1:]
		}
	}
	return text, ""
}

// cutLastWord is cutFirstWord from the end.
func cutLastWord(text string) (rest, word string) {
	for i := len(text) - 1; i >= 0; i-- {
		if codec.IsSpace(text[i]) {
			return text[:i], text[i+1:]
		}
	}
	return "", text
}
