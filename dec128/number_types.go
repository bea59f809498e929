package dec128

import (
	"fmt"
	"math/big"
	"reflect"
	"runtime"

	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/input"
)

// Drivers and copying libraries hand Scan the number types of other packages.
// Those are known here by their shapes, since importing them would burden users.
type (
	// An ownNumber is a Decimal, or embeds one.
	ownNumber interface{ decimal() Decimal }

	// A scaledNumber is shopspring's Decimal, or that of compat/decimal.
	scaledNumber interface {
		Coefficient() *big.Int
		Exponent() int32
	}

	// A printedNumber prints all of its digits. A mere fmt.Stringer need not: a
	// big.Float prints ten.
	printedNumber interface {
		Float64() float64
		String() string
	}

	// duckDBDecimal has the fields of duckdb.Decimal, whose String drops the scale.
	duckDBDecimal struct {
		Width, Scale uint8
		Value        *big.Int
	}
)

var (
	errNilNumber = fmt.Errorf("%w: a nil pointer is not a number", ErrInvalid)
	errNoNumber  = fmt.Errorf("%w: that type is not a number", ErrInvalid)
	errHugeUnits = fmt.Errorf("%w: its coefficient is longer than 1 MiB", ErrOverflow)
)

func (d Decimal) decimal() Decimal { return d }

func fromNumberType(value any, ifInexact error) (d Decimal, err error) {
	content := reflect.Indirect(reflect.ValueOf(value))
	if !content.IsValid() {
		return Decimal{}, errNilNumber
	}
	if duck := reflect.TypeFor[duckDBDecimal](); content.CanConvert(duck) {
		v := content.Convert(duck).Interface().(duckDBDecimal)
		return fromBigUnits(v.Value, -int64(v.Scale), ifInexact)
	}
	defer catchNilReceiver(&err)
	switch v := value.(type) {
	case ownNumber:
		return v.decimal(), nil
	case big.Int:
		return fromBigUnits(&v, 0, ifInexact)
	case *big.Int:
		return fromBigUnits(v, 0, ifInexact)
	case scaledNumber:
		return fromBigUnits(v.Coefficient(), int64(v.Exponent()), ifInexact)
	case printedNumber:
		return parse(v.String(), ifInexact)
	}
	return Decimal{}, errNoNumber
}

// catchNilReceiver reports a method that failed on a nil pointer inside its struct,
// where no check from outside can see it.
func catchNilReceiver(err *error) {
	switch cause := recover().(type) {
	case nil:
	case runtime.Error:
		*err = fmt.Errorf("%w: its method failed: %v", ErrInvalid, cause)
	default:
		panic(cause)
	}
}

// fromBigUnits returns units × 10^exponent.
func fromBigUnits(units *big.Int, exponent int64, ifInexact error) (Decimal, error) {
	if units == nil {
		return Decimal{}, errNilNumber
	}
	if units.BitLen() > 8*input.MaxLength {
		return Decimal{}, errHugeUnits
	}
	r, ok := fit.Scaled(units, exponent)
	return finishDecoding(signOf(units.Sign() < 0), r, ok, ifInexact)
}
