package dec128

import (
	"fmt"

	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// MarshalBSONValue is for the MongoDB driver v2. It writes d as a Decimal128. The error is always nil.
func (d Decimal) MarshalBSONValue() (typ byte, data []byte, err error) {
	return codec.BSONDecimal128, codec.NewDecimal128(uint64(d.sign()), d.Coefficient(), -d.Scale()).Bytes(), nil
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads a Decimal128, string, double, int32 or int64. It returns
// [ErrInexact] or [ErrOverflow] for a number that does not fit, [ErrSyntax] for a bad string, and [ErrInvalid] for
// null, NaN, other types and bad bytes.
func (d *Decimal) UnmarshalBSONValue(typ byte, data []byte) error {
	return d.set(fromBSON(typ, data, errUnfit))
}

func fromBSON(typ byte, data []byte, ifInexact error) (Decimal, error) {
	v := codec.BSON{Type: typ, Data: data}
	if x, ok := v.Decimal128(); ok {
		return fromDecimal128(x, ifInexact)
	}
	if text, ok := v.Text(); ok {
		return parse(codec.Borrow(text), ifInexact)
	}
	if f, ok := v.Float(); ok {
		return fromStoredFloat(f, 64, ifInexact)
	}
	if n, ok := v.Int(); ok {
		return FromInt64(n), nil
	}
	if v.IsNull() {
		return Decimal{}, errNull
	}
	return Decimal{}, fmt.Errorf("%w: %d bytes of BSON type %#02x are not a number", ErrInvalid, len(data), typ)
}

func fromDecimal128(x codec.Decimal128, ifInexact error) (Decimal, error) {
	switch {
	case x.IsNaN():
		return Decimal{}, errNaN
	case x.IsInf():
		return Decimal{}, errInf
	}
	s := signOf(x.IsNegative())
	coefficient, exponent := x.Parts()
	if mul96.Fits96(coefficient) && validScale(-exponent) { // the fast path, for a number that fits as it is
		return pack(s, coefficient, -exponent), nil
	}
	r, ok := fit.Scaled128(coefficient, int64(exponent))
	d, err := packDecoded(s, r, ok, ifInexact)
	if err != nil {
		minus := "-"[:s>>63]
		return Decimal{}, fmt.Errorf("reading the Decimal128 %s%vE%d: %w", minus, coefficient, exponent, err)
	}
	return d, nil
}
