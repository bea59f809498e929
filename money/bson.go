package money

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

var errDamagedBSON = codec.Invalid("the BSON document of an amount is damaged")

// An Amount has no MarshalBSON, so the driver refuses it as a whole document. With that method, the driver would take
// a struct that embeds an Amount for the amount alone, and store it without its other fields.

// MarshalBSONValue is for the MongoDB driver v2. It writes a document with the members "amount", a Decimal128, and
// "currency", a string. It writes null for the zero Amount.
func (a Amount) MarshalBSONValue() (typ byte, data []byte, err error) {
	if a.currency.isNone() {
		return codec.BSONNull, nil, a.check()
	}
	var number codec.BSON
	number.Type, number.Data, _ = a.padded().MarshalBSONValue() // never fails
	return codec.BSONDocument, a.bsonDocument(number), nil
}

func (a Amount) bsonDocument(number codec.BSON) []byte {
	return codec.NewBSONDocument(
		codec.BSONMember{Name: numberName, Value: number},
		codec.BSONMember{Name: currencyName, Value: codec.NewBSONString(a.currency.String())},
	).Data
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads what [Amount.MarshalBSONValue] writes, with any number
// that [dec128.Decimal.UnmarshalBSONValue] reads, and a string as [Amount.UnmarshalText] does. It treats members as
// [Amount.UnmarshalJSON] does, where integers and doubles are the bare numbers. So it also reads a whole document that
// has an _id.
func (a *Amount) UnmarshalBSONValue(typ byte, data []byte) error {
	return a.unmarshalBSON(typ, data, unstatedUnit)
}

func (a *Amount) unmarshalBSON(typ byte, data []byte, u unit) error {
	if typ != codec.BSONDocument && typ != codec.BSONTopLevel {
		return codec.ReadBSONText(a, typ, data)
	}
	if len(data) > codec.MaxLength {
		return fmt.Errorf("reading a BSON document of %d bytes: %w", len(data), codec.ErrTooLong)
	}
	var o object
	isWhole := codec.BSON{Type: typ, Data: data}.Members(func(name []byte, value codec.BSON) {
		o.add(codec.Borrow(name), bsonMember(value))
	})
	if !isWhole {
		return errDamagedBSON
	}
	read, err := o.amount(u)
	return codec.Set(a, read, err)
}

type bsonMember codec.BSON

func (m bsonMember) readNumber(n *dec128.NullDecimal) (isBare bool, err error) {
	return m.Type != codec.BSONDecimal128 && m.Type != codec.BSONString, n.UnmarshalBSONValue(m.Type, m.Data)
}

func (m bsonMember) readCurrency(c *Currency) error { return c.UnmarshalBSONValue(m.Type, m.Data) }
