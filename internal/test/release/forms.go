// Package release tests the promises to users: the last release's examples run after the upgrade steps, and
// what any release stored still opens.
package release

import (
	"database/sql"
	"database/sql/driver"
	"encoding"
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	"errors"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/dotnet"
)

// A Form is one way to store a value.
type Form struct {
	Write func(value any) (string, error)
	Read  func(stored string, target any) error
}

var errNoSuchForm = errors.New("the type has no such form")

// formOf makes a form for the values that are a W, and are read into an R.
func formOf[W, R any](write func(W) ([]byte, error), read func(R, []byte) error) Form {
	return Form{
		Write: func(value any) (string, error) {
			writer, ok := value.(W)
			if !ok {
				return "", errNoSuchForm
			}
			data, err := write(writer)
			return string(data), err
		},
		Read: func(stored string, target any) error {
			reader, ok := target.(R)
			if !ok {
				return errNoSuchForm
			}
			return read(reader, []byte(stored))
		},
	}
}

// Forms has each form by its name in the records.
var Forms = map[string]Form{
	"text":        formOf(encoding.TextMarshaler.MarshalText, encoding.TextUnmarshaler.UnmarshalText),
	"JSON":        formOf(writeJSON, readJSON),
	"XML":         formOf(writeXML, func(target any, data []byte) error { return xml.Unmarshal(data, target) }),
	"binary":      formOf(encoding.BinaryMarshaler.MarshalBinary, encoding.BinaryUnmarshaler.UnmarshalBinary),
	"gob":         formOf(writeGob, readGob),
	"BSON":        formOf(writeBSON, readBSON),
	"SQL":         formOf(writeSQL, func(s sql.Scanner, data []byte) error { return s.Scan(columnOf(data)) }),
	"Spanner":     formOf(writeSpanner, readSpanner),
	"bcl.Decimal": formOf(writeProto, readProto),
}

func writeJSON(value any) ([]byte, error) {
	data, err := json.Marshal(value)
	if string(data) == "{}" { // which holds nothing; package stats tests that it reads as null does
		return nil, errNoSuchForm
	}
	return data, err
}

func readJSON(target any, data []byte) error { return json.Unmarshal(data, target) }

func writeXML(value encoding.TextMarshaler) ([]byte, error) { return xml.Marshal(value) }

func writeGob(value any) ([]byte, error) {
	var stream strings.Builder
	err := gob.NewEncoder(&stream).Encode(value)
	return []byte(stream.String()), err
}

func readGob(target any, data []byte) error {
	return gob.NewDecoder(strings.NewReader(string(data))).Decode(target)
}

// writeBSON writes the byte for the type, and then the value.
func writeBSON(value interface{ MarshalBSONValue() (byte, []byte, error) }) ([]byte, error) {
	typ, data, err := value.MarshalBSONValue()
	return append([]byte{typ}, data...), err
}

func readBSON(target interface{ UnmarshalBSONValue(byte, []byte) error }, data []byte) error {
	return target.UnmarshalBSONValue(data[0], data[1:])
}

const null = "NULL"

func writeColumn(value any, err error) ([]byte, error) {
	switch v := value.(type) {
	case string:
		return []byte(v), err
	case *string:
		if v == nil {
			return []byte(null), err
		}
	case nil:
		return []byte(null), err
	}
	return nil, errors.New("a column is text or NULL")
}

func columnOf(data []byte) any {
	if string(data) == null {
		return nil
	}
	return string(data)
}

func writeSQL(value driver.Valuer) ([]byte, error) { return writeColumn(value.Value()) }

func writeSpanner(value interface{ EncodeSpanner() (any, error) }) ([]byte, error) {
	return writeColumn(value.EncodeSpanner())
}

func readSpanner(target interface{ DecodeSpanner(any) error }, data []byte) error {
	return target.DecodeSpanner(columnOf(data))
}

func writeProto(d dec128.Decimal) ([]byte, error) { return dotnet.AppendProto(nil, d), nil }

func readProto(target *dec128.Decimal, data []byte) (err error) {
	*target, err = dotnet.ParseProto(data)
	return err
}
