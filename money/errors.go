package money

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// ErrMismatch means that an operation was given two currencies where it needs one. It also
// matches [dec128.ErrInvalid].
var ErrMismatch = codec.Invalid("currency mismatch")

// ErrUnknownCurrency means that a code is neither one of ISO 4217 nor registered. It also matches [dec128.ErrInvalid].
var ErrUnknownCurrency = codec.Invalid("unknown currency")

var errFailed = codec.Invalid("invalid amount, from a money.Context that had failed; its Err says why")

func errNoCurrency(d dec128.Decimal) error {
	return codec.Invalid("the amount %v has no currency", d)
}

func must[T Amount | Currency](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
