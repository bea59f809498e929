package money

import (
	"bytes"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// The binary form has a fixed size, so that a cut cannot turn USDC into USD.
const (
	numberSize = 16
	binarySize = numberSize + maxCodeLength
)

// AppendBinary is for encoders, and for code that reuses a buffer. It appends 24 bytes: those of
// [dec128.Decimal.AppendBinary], and the letters of the code, padded with zero bytes. For the zero Amount it appends
// none.
func (a Amount) AppendBinary(b []byte) ([]byte, error) {
	if a.currency.isNone() {
		return b, a.check()
	}
	var code [maxCodeLength]byte
	a.currency.appendCode(code[:0])
	b, _ = a.number.AppendBinary(b) // never fails
	return append(b, code[:]...), nil
}

// MarshalBinary is for gob and other binary encoders. It returns what [Amount.AppendBinary] appends.
func (a Amount) MarshalBinary() ([]byte, error) { return a.AppendBinary(make([]byte, 0, binarySize)) }

// UnmarshalBinary is for gob and other binary encoders. It reads what [Amount.MarshalBinary] writes. It returns
// [dec128.ErrInvalid] for other bytes, and for an unknown code.
func (a *Amount) UnmarshalBinary(data []byte) error {
	if len(data) == 0 {
		return codec.Set(a, Amount{}, nil)
	}
	if len(data) != binarySize {
		return codec.Invalid("the binary form of an amount has %d bytes, not %d", binarySize, len(data))
	}
	var d dec128.Decimal
	if err := d.UnmarshalBinary(data[:numberSize]); err != nil {
		return err
	}
	c, err := ParseCurrency(string(bytes.TrimRight(data[numberSize:], "\x00")))
	return codec.Set(a, Amount{number: d, currency: c}, err)
}
