package codec

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// These are the errors of the same names in dec128, for the packages below it.
var (
	ErrSyntax  = errors.New("invalid decimal syntax")
	ErrInvalid = errors.New("invalid decimal argument")
)

// ErrTooLong is the error for input beyond MaxLength.
var ErrTooLong = fmt.Errorf("%w: it is longer than 1 MiB", ErrSyntax)

// Invalid is fmt.Errorf for a bad argument that is no decimal, such as a loan or a locale. The error matches
// ErrInvalid, but does not start with its text.
func Invalid(format string, arguments ...any) error {
	return &invalidError{fmt.Errorf(format, arguments...)}
}

type invalidError struct{ error }

func (e *invalidError) Unwrap() []error { return []error{ErrInvalid, e.error} }

// MaxQuoted is the most bytes of input that an error shows.
const MaxQuoted = 64

// Quote quotes the start of text.
func Quote(text string) string {
	if len(text) <= MaxQuoted {
		return strconv.Quote(text)
	}
	return strconv.Quote(text[:MaxQuoted]) + "..."
}

// StepError returns the error of a step of a formula, as in "Div(1, 0): decimal division by zero".
func StepError[T fmt.Stringer](step string, operands []T, cause error) error {
	return fmt.Errorf("%s(%s): %w", step, List(operands), cause)
}

// List returns the text of some operands. It keeps that of a long sum short enough to log.
func List[T fmt.Stringer](operands []T) string {
	const maxListed = 10
	var texts []string
	for _, operand := range operands[:min(len(operands), maxListed)] {
		texts = append(texts, operand.String())
	}
	if len(operands) > maxListed {
		texts = append(texts, fmt.Sprintf("and %d more", len(operands)-maxListed))
	}
	return strings.Join(texts, ", ")
}
