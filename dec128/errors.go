package dec128

import (
	"errors"
	"fmt"
	"strings"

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
	errMode   = codec.Invalid("unknown rounding mode")
	errDigits = fmt.Errorf("%w: significant digits must be positive", ErrInvalid)
	errStep   = fmt.Errorf("%w: step must be positive", ErrInvalid)
	errBounds = fmt.Errorf("%w: the low bound is above the high one", ErrInvalid)
	errNaN    = fmt.Errorf("%w: NaN is not a decimal", ErrInvalid)
	errInf    = fmt.Errorf("%w: infinity is not a decimal", ErrOverflow)
)

// A ParseError is the error of any parser of this library, and of a decoder whose text a parser refused. Its
// message is fit to show to the person who typed that.
type ParseError struct {
	Input string // a copy of the text, or of its start if it is too long to read
	Err   error  // the cause, which matches one of the errors above
}

// NewParseError returns a [*ParseError] for the text. If the cause is that of a part of the text, it takes over its Err.
func NewParseError(text string, cause error) error {
	if part, ok := cause.(*ParseError); ok {
		cause = part.Err
	}
	if len(text) > codec.MaxLength {
		text = text[:codec.MaxQuoted+1] // which still shows that it goes on
	}
	return &ParseError{strings.Clone(text), cause}
}

// Error returns at most 64 bytes of the input, and the cause.
func (e *ParseError) Error() string {
	quoted, cause := codec.Quote(e.Input), fmt.Sprint(e.Err)
	if strings.Contains(cause, quoted) {
		return cause
	}
	return "parsing " + quoted + ": " + cause
}

// Unwrap is for package errors. It returns e.Err.
func (e *ParseError) Unwrap() error { return e.Err }

// Equal is for go-cmp. It reports whether e and other have the same input, and causes of the same text.
func (e ParseError) Equal(other ParseError) bool {
	return e.Input == other.Input && e.Error() == other.Error()
}

func must(d Decimal, err error) Decimal {
	if err != nil {
		panic(err)
	}
	return d
}
