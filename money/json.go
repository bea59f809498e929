package money

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// The JSON that MarshalJSON writes is these, around the number and the code.
const (
	jsonStart  = `{"amount":"`
	jsonMiddle = `","currency":"`
	jsonEnd    = `"}`
)

var errJSONLayout = fmt.Errorf(`%w: an amount is an object such as {"amount":"19.99","currency":"USD"}`, dec128.ErrSyntax)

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

// bareJSON is like MarshalJSON for an amount that has a currency, with that number and no quotes around it.
func (a Amount) bareJSON(number string) []byte {
	return []byte(`{"amount":` + number + `,"currency":"` + a.currency.String() + `"}`)
}

// UnmarshalJSON is for encoding/json. It reads what [Amount.MarshalJSON] writes, also with a bare number, and a
// string as [Amount.UnmarshalText] does.
//
// It returns [dec128.ErrInvalid] for a bare whole number that could count minor units, such as 1999 of USD: [Minor] and
// [Number] read that. It also does so if one of the two members is missing, null or repeated, and for a member that
// may move the point, such as "scale". It ignores other members.
func (a *Amount) UnmarshalJSON(data []byte) error {
	if read, ok := readOwnJSON(codec.Borrow(data)); ok {
		return codec.Set(a, read, nil)
	}
	return a.unmarshalJSON(data, unstatedUnit)
}

// readOwnJSON reads a valid amount that is laid out as MarshalJSON does it.
func readOwnJSON(text string) (Amount, bool) {
	if len(text) > codec.MaxLength {
		return Amount{}, false
	}
	text, starts := strings.CutPrefix(text, jsonStart)
	end := strings.IndexByte(text, '"')
	if !starts || end < 1 || codec.IsSpace(text[0]) || codec.IsSpace(text[end-1]) { // a raw tab would not be JSON
		return Amount{}, false
	}
	code, goesOn := strings.CutPrefix(text[end:], jsonMiddle)
	code, ends := strings.CutSuffix(code, jsonEnd)
	c, known := LookupCurrency(code)
	d, err := dec128.ParseExact(text[:end])
	return New(d, c), goesOn && ends && known && err == nil
}

func (a *Amount) unmarshalJSON(data []byte, u unit) error {
	if len(data) > codec.MaxLength {
		return dec128.NewParseError(codec.Borrow(data), codec.ErrTooLong)
	}
	read, err := readAnyJSON(data, u)
	if err != nil {
		return fmt.Errorf("reading the JSON %s: %w", codec.Quote(codec.Borrow(data)), err)
	}
	return codec.Set(a, read, nil)
}

func readAnyJSON(data []byte, u unit) (a Amount, err error) {
	if !isJSONObject(codec.Borrow(data)) {
		var text string // which null leaves empty
		if json.Unmarshal(data, &text) != nil {
			return Amount{}, errJSONLayout
		}
		err = a.UnmarshalText(codec.BorrowBytes(text))
		return a, err
	}
	if !json.Valid(data) {
		return Amount{}, errJSONLayout
	}
	// Unlike a struct or a map, tokens show every name, and each time that it comes. Valid JSON gives them no error.
	var o object
	decoder := json.NewDecoder(bytes.NewReader(data))
	for decoder.Token(); decoder.More(); {
		var value json.RawMessage
		name, _ := decoder.Token()
		decoder.Decode(&value)
		o.add(name.(string), jsonMember(value))
	}
	return o.amount(u)
}

func isJSONObject(text string) bool { return strings.HasPrefix(codec.TrimSpace(text), "{") }

type jsonMember []byte

func (m jsonMember) readNumber(n *dec128.NullDecimal) (isBare bool, err error) {
	return m[0] != '"', n.UnmarshalJSON(m)
}

func (m jsonMember) readCurrency(c *Currency) error {
	var code string
	if json.Unmarshal(m, &code) != nil {
		return codec.Invalid("the currency %s is not a string", codec.Quote(string(m)))
	}
	return c.UnmarshalText(codec.BorrowBytes(code))
}
