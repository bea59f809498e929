// Package dectest gives tests their operands, the recorded vectors, and one way
// to write a result down.
package dectest

import (
	"errors"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/model"
	"lukechampine.com/uint128"
)

// Model returns d as the model's value.
func Model(d dec128.Decimal) model.Value {
	units := d.Coefficient().Big()
	if d.Bits()[3]>>31 != 0 {
		units.Neg(units)
	}
	return model.Value{Units: units, Scale: d.Scale()}
}

// Models converts a column.
func Models(ds []dec128.Decimal) []model.Value {
	values := make([]model.Value, len(ds))
	for i, d := range ds {
		values[i] = Model(d)
	}
	return values
}

// Text writes a result as model.Text does, without the library's own printing.
// A negative zero, stray bits, or a value beside an error match no right answer.
func Text(d dec128.Decimal, err error) string {
	if err != nil {
		if d != (dec128.Decimal{}) {
			return "a value beside " + err.Error()
		}
		return ErrorText(err)
	}
	v := Model(d)
	if clean, _ := dec128.FromParts(v.Units.Sign() < 0, d.Coefficient(), v.Scale); clean != d {
		return "malformed " + v.String()
	}
	return v.String()
}

// ErrorText names the sentinel that err matches, as the vectors do.
func ErrorText(err error) string {
	for sentinel, name := range map[error]error{
		dec128.ErrOverflow: model.ErrOverflow, dec128.ErrDivideByZero: model.ErrDivZero,
		dec128.ErrInexact: model.ErrInexact, dec128.ErrSyntax: model.ErrSyntax, dec128.ErrInvalid: model.ErrInvalid,
	} {
		if errors.Is(err, sentinel) {
			return name.Error()
		}
	}
	if err == nil {
		return "no error"
	}
	return "unclassified error: " + err.Error()
}

// Decimal reads text with the model's parser. The text must fit exactly.
func Decimal(text string) dec128.Decimal {
	v, err := model.Parse(text, true)
	if err != nil {
		panic(text + ": " + err.Error())
	}
	return fromModel(v)
}

// Decimals is Decimal for a column.
func Decimals(texts ...string) []dec128.Decimal {
	ds := make([]dec128.Decimal, len(texts))
	for i, text := range texts {
		ds[i] = Decimal(text)
	}
	return ds
}

func fromModel(v model.Value) dec128.Decimal {
	d, err := dec128.FromParts(v.Units.Sign() < 0, uint128.FromBig(new(big.Int).Abs(v.Units)), v.Scale)
	if err != nil {
		panic(err)
	}
	return d
}

// FromWords makes a valid Decimal of any words, for fuzzing.
func FromWords(lo uint64, hi uint32, signAndScale uint8) dec128.Decimal {
	d, _ := dec128.FromParts(signAndScale >= 128, uint128.New(lo, uint64(hi)), int(signAndScale&127%29))
	return d
}

// Words is the inverse of FromWords.
func Words(d dec128.Decimal) (lo uint64, hi uint32, signAndScale uint8) {
	bits := d.Bits()
	return d.Coefficient().Lo, bits[2], uint8(bits[3]>>24) | uint8(d.Scale())
}

// FromText returns the value that a text stands for, and panics if there is none.
func FromText[T any, P interface {
	*T
	UnmarshalText([]byte) error
}](text string) (value T) {
	if err := P(&value).UnmarshalText([]byte(text)); err != nil {
		panic(err)
	}
	return value
}
