package money

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/decimal/decimal/internal/codec"
)

// A guard makes encoders refuse a defined type. The alias keeps the embedded field unexported.
type guard = codec.Guard

// Only defined types call its methods, so staticcheck would take the fields for unused.
var _ = [...]guard{Amount{}.guard, Currency{}.guard, Rate{}.guard, Rates{}.guard, Totals{}.guard}

// Other libraries look for these methods by name, as they do for those of a Decimal.

// MarshalGQL is for gqlgen. It writes what [Amount.MarshalJSON] returns. gqlgen takes no error, so where MarshalJSON
// fails it writes a null currency, which no reader accepts.
func (a Amount) MarshalGQL(w io.Writer) { a.writeGQL(w, a) }

func (a Amount) writeGQL(w io.Writer, form json.Marshaler) {
	data, err := form.MarshalJSON()
	if err != nil {
		data = fmt.Appendf(nil, `{"amount":"%v","currency":null}`, a)
	}
	w.Write(data)
}

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is an object of two strings.
func (Amount) JSONSchemaAlias() any { return schemaWith[string]() }

func schemaWith[N string | int64 | float64]() any {
	return struct {
		Amount   N      `json:"amount"`
		Currency string `json:"currency"`
	}{}
}

// UnmarshalParam is for gin and echo. It reads a form, query or path value, as [Amount.UnmarshalText] does.
func (a *Amount) UnmarshalParam(param string) error { return a.UnmarshalText(codec.BorrowBytes(param)) }

// ScanRedis is for go-redis. It reads a field of a hash: the binary form, which is what go-redis writes, or text.
func (a *Amount) ScanRedis(stored string) error {
	if isBinary := len(stored) == binarySize && strings.Contains(stored, "\x00"); isBinary {
		return a.UnmarshalBinary([]byte(stored))
	}
	return a.UnmarshalText(codec.BorrowBytes(stored))
}

// UnmarshalXML is for encoding/xml. It reads an element's text as [Amount.UnmarshalText] does. It returns
// [dec128.ErrSyntax] for one that has its content in other elements or in attributes, which would otherwise count as
// empty.
func (a *Amount) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	return codec.ReadXML(a, decoder, start)
}

// UnmarshalCBOR is for fxamacker/cbor. It reads the binary form, text or null. It refuses a map, which would otherwise
// leave the zero Amount and no error.
func (a *Amount) UnmarshalCBOR(item []byte) error { return codec.ReadCBOR(a, item) }
