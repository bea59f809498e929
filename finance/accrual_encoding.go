package finance

import (
	"database/sql/driver"
	"encoding/xml"
	"fmt"
	"math/big"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/money"
)

// A guard makes encoders refuse a defined type. The alias keeps the embedded field unexported.
type guard = codec.Guard

// Only defined types call its methods, so staticcheck would take the field for unused.
var _ guard = Accrual{}.guard

// String returns the exact sum as a fraction in lowest terms, and its currency: "3/730 USD", or "0 USD". It returns ""
// for the zero value.
func (a Accrual) String() string {
	if a.IsZero() {
		return ""
	}
	return a.fraction().RatString() + " " + a.currency.String()
}

// maxAccrualText is more bytes than String returns, whose two numbers have at most 92 and 63 digits.
const maxAccrualText = 200

var errAccrualSyntax = fmt.Errorf(`%w: accrued interest is written as "3/730 USD" or "0.0041 USD"`, dec128.ErrSyntax)

// parseAccrual reads a number and a currency, or blank text.
func parseAccrual(text string) (a Accrual, err error) {
	if codec.IsBlank(text) {
		return a, nil
	}
	if len(text) > maxAccrualText {
		return a, errAccrualSyntax
	}
	number, code, _ := strings.Cut(codec.TrimSpace(text), " ")
	above, below, ok := parseFraction(number)
	if !ok {
		return a, errAccrualSyntax
	}
	currency, err := money.ParseCurrency(code)
	if err != nil {
		return a, err
	}
	if _, err := money.Zero(currency).Round(dec128.Exact); err != nil {
		return a, err
	}
	units, rest := above.QuoRem(above.Mul(above, unitsOf(dec128.One)), below, new(big.Int))
	if rest.Sign() != 0 {
		return a, codec.Invalid("no day count gives that fraction")
	}
	err = a.set(units, currency)
	return a, err
}

// parseFraction reads a number with a point, or with a slash and a divisor, or with neither.
func parseFraction(text string) (above, below *big.Int, ok bool) {
	whole, places, _ := strings.Cut(text, ".")
	numerator, divisor, hasSlash := strings.Cut(text, "/")
	if !hasSlash {
		numerator, divisor = whole+places, "1"+strings.Repeat("0", len(places))
	}
	above, okAbove := new(big.Int).SetString(numerator, 10)
	below, okBelow := new(big.Int).SetString(divisor, 10)
	_, afterPlaces := codec.CutDigits(places)
	return above, below, okAbove && okBelow && below.Sign() > 0 && afterPlaces == ""
}

// MarshalText is for encoding/json and text encoders, such as XML and YAML. It returns what [Accrual.String] returns. The
// error is always nil.
func (a Accrual) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// UnmarshalText is for text encoders, such as XML and YAML. It reads what [Accrual.String] returns, or a decimal such as
// "0.0041 USD", with which to go on from another system's figure. It never rounds: other text is an error.
func (a *Accrual) UnmarshalText(text []byte) error {
	parsed, err := parseAccrual(codec.Borrow(text))
	if err != nil {
		return dec128.NewParseError(codec.Borrow(text), err)
	}
	*a = parsed
	return nil
}

// UnmarshalJSON is for encoding/json. It reads a string as [Accrual.UnmarshalText] does. Null empties a.
func (a *Accrual) UnmarshalJSON(data []byte) error {
	if codec.IsJSONNull(data) {
		return a.UnmarshalText(nil)
	}
	return a.UnmarshalText(codec.BorrowBytes(codec.JSONText(data, nil)))
}

// Value is for database/sql. It returns the text, or NULL for the zero value.
func (a Accrual) Value() (driver.Value, error) {
	if a.IsZero() {
		return nil, nil
	}
	return a.String(), nil
}

// Scan is for database/sql. It reads text, or NULL as the zero value.
func (a *Accrual) Scan(value any) error {
	if codec.IsNullColumn(value) {
		return a.UnmarshalText(nil)
	}
	if text, isText := codec.ColumnText(value); isText {
		return a.UnmarshalText(codec.BorrowBytes(text))
	}
	return codec.Invalid("cannot read a %T into an Accrual, which needs text", value)
}

// MarshalBinary is for gob and other binary encoders. It is the same as [Accrual.MarshalText].
func (a Accrual) MarshalBinary() ([]byte, error) { return a.MarshalText() }

// UnmarshalBinary is for gob and other binary encoders. It is the same as [Accrual.UnmarshalText].
func (a *Accrual) UnmarshalBinary(data []byte) error { return a.UnmarshalText(data) }

// MarshalBSONValue is for the MongoDB driver v2. It writes a string, or null for the zero value.
func (a Accrual) MarshalBSONValue() (typ byte, data []byte, err error) {
	return codec.WriteBSONText(a.String())
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a string or null.
func (a *Accrual) UnmarshalBSONValue(typ byte, data []byte) error {
	return codec.ReadBSONText(a, typ, data)
}

// UnmarshalYAML is for YAML decoders. It reads text, and refuses a mapping.
func (a *Accrual) UnmarshalYAML(unmarshal func(any) error) error { return codec.ReadYAML(a, unmarshal) }

// UnmarshalXML is for encoding/xml. It reads an element's text, and refuses other elements in it.
func (a *Accrual) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(a, decoder, start)
}

// UnmarshalCBOR is for fxamacker/cbor. It reads bytes, text or null, and refuses a map.
func (a *Accrual) UnmarshalCBOR(item []byte) error { return codec.ReadCBOR(a, item) }

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a string.
func (Accrual) JSONSchemaAlias() any { return "" }
