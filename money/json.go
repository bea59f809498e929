package money

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/input"
)

// The JSON that MarshalJSON writes is these, around the number and the code.
const (
	jsonStart  = `{"amount":"`
	jsonMiddle = `","currency":"`
	jsonEnd    = `"}`
)

// MarshalJSON is for encoding/json. It writes {"amount":"19.99","currency":"USD"}, and null for the zero Amount.
func (a Amount) MarshalJSON() ([]byte, error) {
	if err := a.check(); err != nil {
		return nil, err
	}
	if a.isUnset() {
		return []byte("null"), nil
	}
	b := a.appendNumber(append(make([]byte, 0, 48), jsonStart...))
	return append(a.currency.appendCode(append(b, jsonMiddle...)), jsonEnd...), nil
}

// UnmarshalJSON is for encoding/json. It reads what [Amount.MarshalJSON] writes, also with a bare number, and a
// string as [Amount.UnmarshalText] does. It ignores other members, and returns [dec128.ErrInvalid] if one of the two
// is missing, null or repeated.
func (a *Amount) UnmarshalJSON(data []byte) error {
	if len(data) > input.MaxLength {
		return input.Error(input.Borrow(data), errTooLong)
	}
	if read, ok := readOwnJSON(input.Borrow(data)); ok {
		return codec.Set(a, read, nil)
	}
	read, err := readAnyJSON(data)
	if err != nil {
		return fmt.Errorf("reading the JSON %s: %w", input.Quote(input.Borrow(data)), err)
	}
	return codec.Set(a, read, nil)
}

// readOwnJSON reads a valid amount that is laid out as MarshalJSON does it.
func readOwnJSON(text string) (Amount, bool) {
	text, starts := strings.CutPrefix(text, jsonStart)
	end := strings.IndexByte(text, '"')
	if !starts || end < 1 || input.IsSpace(text[0]) || input.IsSpace(text[end-1]) { // a raw tab would not be JSON
		return Amount{}, false
	}
	code, goesOn := strings.CutPrefix(text[end:], jsonMiddle)
	code, ends := strings.CutSuffix(code, jsonEnd)
	c, known := LookupCurrency(code)
	d, err := dec128.ParseExact(text[:end])
	return Amount{d, c}, goesOn && ends && known && err == nil
}

func readAnyJSON(data []byte) (a Amount, err error) {
	var text *string
	if !strings.HasPrefix(input.TrimSpace(input.Borrow(data)), "{") && json.Unmarshal(data, &text) == nil {
		if text != nil {
			err = a.UnmarshalText([]byte(*text))
		}
		return a, err
	}
	var object struct{ Amount, Currency jsonMember }
	if json.Unmarshal(data, &object) != nil {
		return Amount{}, fmt.Errorf(`%w: an amount is an object such as {"amount":"19.99","currency":"USD"}`, dec128.ErrSyntax)
	}
	var m members
	for _, value := range object.Amount {
		m.readNumber(func(d *dec128.NullDecimal) error { return d.UnmarshalJSON(value) })
	}
	for _, value := range object.Currency {
		m.readCurrency(func(c *Currency) error {
			if json.Unmarshal(value, &text) != nil {
				return fmt.Errorf("%w: the currency %s is not a string", dec128.ErrInvalid, input.Quote(string(value)))
			}
			return scanText(c, text)
		})
	}
	return m.amount()
}

// A jsonMember has each value of a name, where encoding/json would keep only the last.
type jsonMember []json.RawMessage

func (m *jsonMember) UnmarshalJSON(value []byte) error {
	*m = append(*m, bytes.Clone(value))
	return nil
}
