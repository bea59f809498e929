package judge

import (
	"database/sql"
	"database/sql/driver"
	"encoding"
	"encoding/binary"
	"encoding/json"
	"regexp"
	"strconv"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	"lukechampine.com/uint128"
)

// A Decoder reads every format.
type Decoder interface {
	encoding.TextUnmarshaler
	encoding.BinaryUnmarshaler
	json.Unmarshaler
	sql.Scanner
	UnmarshalBSONValue(byte, []byte) error
}

type encoder interface {
	encoding.TextMarshaler
	encoding.TextAppender
	encoding.BinaryMarshaler
	encoding.BinaryAppender
	json.Marshaler
	driver.Valuer
	MarshalBSONValue() (byte, []byte, error)
}

// RoundTrips checks that d comes back from every format, in every type.
func RoundTrips(t testing.TB, d decimal) {
	roundTrips(t, d)
	roundTrips(t, dec128.Number{Decimal: d})
	roundTrips(t, dec128.Rounded{Decimal: d})
	roundTrips(t, dec128.NullDecimal{Decimal: d, Valid: true})
	roundTrips(t, dec128.NullDecimal{})
	roundTrips(t, dec128.NullNumber{NullDecimal: dec128.NullDecimal{Decimal: d, Valid: true}})
	roundTrips(t, dec128.NullNumber{})
}

func roundTrips[T interface {
	comparable
	encoder
}, P interface {
	*T
	Decoder
}](t testing.TB, v T) {
	written := func(b []byte, err error) []byte {
		same(t, err, nil, "writing", v)
		return b
	}
	typ, bson, _ := v.MarshalBSONValue()
	stored, _ := v.Value()
	for format, read := range map[string]func(P) error{
		"text":            func(p P) error { return p.UnmarshalText(written(v.MarshalText())) },
		"appended text":   func(p P) error { return p.UnmarshalText(written(v.AppendText([]byte("x")))[1:]) },
		"binary":          func(p P) error { return p.UnmarshalBinary(written(v.MarshalBinary())) },
		"appended binary": func(p P) error { return p.UnmarshalBinary(written(v.AppendBinary([]byte("x")))[1:]) },
		"JSON":            func(p P) error { return json.Unmarshal(written(json.Marshal(v)), p) },
		"BSON":            func(p P) error { return p.UnmarshalBSONValue(typ, bson) },
		"SQL":             func(p P) error { return p.Scan(stored) },
	} {
		var back T
		same(t, P(&back).Scan("7"), nil, "Scan")
		same(t, read(&back), nil, "reading", format, v)
		same(t, back, v, format)
	}
}

// Decoded runs a decoder on a Decimal and a Rounded that hold a value already,
// and returns their outcomes as text. A failure must leave that value.
func Decoded(t testing.TB, decode func(Decoder) error) (exact, rounded string) {
	before := dec128.MustNew(-777, 2)
	outcome := func(target Decoder, d *decimal) string {
		*d = before
		if err := decode(target); err != nil {
			same(t, *d, before, "target after", err)
			return dectest.ErrorText(err)
		}
		return text(*d, nil)
	}
	var d decimal
	var r dec128.Rounded
	return outcome(&d, &d), outcome(&r, &r.Decimal)
}

// decodesAs checks that a decoder reads what the model reads in s.
func decodesAs(t testing.TB, s, format string, decode func(Decoder) error) {
	exact, rounded := Decoded(t, decode)
	same(t, exact, model.Text(model.Parse(s, true)), format, strconv.Quote(s))
	same(t, rounded, model.Text(model.Parse(s, false)), "Rounded", format, strconv.Quote(s))
}

var inQuotes = regexp.MustCompile(`(?s)^"(.*)"$`)

// DecodeText judges every decoder that is handed text.
func DecodeText(t testing.TB, s string) {
	decodesAs(t, s, "UnmarshalText", func(d Decoder) error { return d.UnmarshalText([]byte(s)) })
	unquoted := inQuotes.ReplaceAllString(s, "$1")
	decodesAs(t, unquoted, "Scan of a string", func(d Decoder) error { return d.Scan(s) })
	decodesAs(t, unquoted, "Scan of bytes", func(d Decoder) error { return d.Scan([]byte(s)) })
	bson := append(binary.LittleEndian.AppendUint32(nil, uint32(len(s)+1)), s+"\x00"...)
	decodesAs(t, s, "BSON string", func(d Decoder) error { return d.UnmarshalBSONValue(0x02, bson) })
	quoted, _ := json.Marshal(s)
	DecodeJSON(t, quoted)
}

// DecodeJSON judges UnmarshalJSON, with package json to undo the escapes.
func DecodeJSON(t testing.TB, data []byte) {
	decode := func(d Decoder) error { return d.UnmarshalJSON(data) }
	var content *string
	switch err := json.Unmarshal(data, &content); {
	case err == nil && content != nil:
		decodesAs(t, *content, "JSON string", decode)
	case err != nil && json.Valid(data):
		decodesAs(t, string(data), "bare JSON", decode)
	default:
		Decoded(t, decode)
	}
}

// DecodeBSON judges UnmarshalBSONValue: a canonical Decimal128 by the model, and
// anything else by whether a failure leaves the target alone.
func DecodeBSON(t testing.TB, typ byte, data []byte) {
	decode := func(d Decoder) error { return d.UnmarshalBSONValue(typ, data) }
	if typ != 0x13 || len(data) != 16 || data[15]&0x60 == 0x60 {
		Decoded(t, decode)
		return
	}
	hi := binary.LittleEndian.Uint64(data[8:])
	digits := uint128.New(binary.LittleEndian.Uint64(data), hi<<15>>15).Big().String()
	if len(digits) > 34 {
		digits = "0"
	}
	decodesAs(t, [...]string{"", "-"}[hi>>63]+digits+"e"+strconv.Itoa(int(hi<<1>>50)-6176), "Decimal128", decode)
}
