package dec128

import (
	"errors"
	"fmt"

	"github.com/decimal/decimal/internal/codec"
)

// Every error from this library matches one of these under [errors.Is].
var (
	// ErrOverflow means that a value is too large for its type or its scale.
	ErrOverflow = errors.New("decimal overflow")
	// ErrDivideByZero means that a divisor is zero.
	ErrDivideByZero = errors.New("decimal division by zero")
	// ErrInexact means that a digit would be lost where rounding is not allowed.
	ErrInexact = errors.New("inexact decimal")
	// ErrSyntax means that text is not a number.
	ErrSyntax = codec.ErrSyntax
	// ErrInvalid means that an argument or stored value is out of its domain.
	ErrInvalid = codec.ErrInvalid
)

// These are made once, so that arithmetic can return them without allocating.
var (
	errScale  = fmt.Errorf("%w: scale is outside 0..28", ErrInvalid)
	errMode   = fmt.Errorf("%w: unknown rounding mode", ErrInvalid)
	errDigits = fmt.Errorf("%w: significant digits must be positive", ErrInvalid)
	errStep   = fmt.Errorf("%w: step must be positive", ErrInvalid)
	errBounds = fmt.Errorf("%w: the low bound is above the high one", ErrInvalid)
	errNaN    = fmt.Errorf("%w: NaN is not a decimal", ErrInvalid)
	errInf    = fmt.Errorf("%w: infinity is not a decimal", ErrOverflow)
)

func must(d Decimal, err error) Decimal {
	if err != nil {
		panic(err)
	}
	return d
}
