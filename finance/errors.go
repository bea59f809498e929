package finance

import (
	"errors"
	"fmt"

	"github.com/decimal/decimal/dec128"
)

// ErrNoRate means that no rate makes the flows worth zero, or that every rate does. It also
// matches [dec128.ErrInvalid].
var ErrNoRate = fmt.Errorf("%w: no rate of return", dec128.ErrInvalid)

// maxPeriods is the most periods or flows that any function takes.
const maxPeriods = 1_000_000

func invalid(format string, arguments ...any) error {
	return fmt.Errorf("%w: %w", dec128.ErrInvalid, fmt.Errorf(format, arguments...))
}

// checkCount returns the error for a number of periods or flows that is out of range.
func checkCount(n, least int, of string) error {
	if n < least || n > maxPeriods {
		return invalid("%d %s, want from %d to %d", n, of, least, maxPeriods)
	}
	return nil
}

// solved gives the outcome of a search for a rate the form of this package's results.
func solved(rate dec128.Decimal, err error) (dec128.Decimal, error) {
	if err != nil && !errors.Is(err, dec128.ErrOverflow) {
		return dec128.Zero, fmt.Errorf("%w: %v", ErrNoRate, err)
	}
	return rate.Normalize(), err
}
