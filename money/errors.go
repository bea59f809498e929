package money

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
)

// ErrMismatch means that an operation was given two currencies where it needs one. It also
// matches [dec128.ErrInvalid].
var ErrMismatch = fmt.Errorf("%w: currency mismatch", dec128.ErrInvalid)

var errFailed = fmt.Errorf("%w: invalid amount, from a money.Context that had failed; its Err says why", dec128.ErrInvalid)

func errNoCurrency(d dec128.Decimal) error {
	return fmt.Errorf("%w: the amount %v has no currency", dec128.ErrInvalid, d)
}

func must[T Amount | Currency](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
