// Package columns computes with whole slices of decimals, faster than a loop does.
//
//	prices := []dec128.Decimal{dec128.MustParse("19.99"), dec128.MustParse("5")}
//	err := columns.MulRoundBy(prices, prices, dec128.MustParse("1.19"), 2, dec128.ToNearestAway)
//	fmt.Println(prices, err) // [23.79 5.95] <nil>
//
// Each result is bit for bit what the method of [dec128.Decimal] gives for the elements at that index. The slice out
// may be one of the inputs, or overlap them in any way: the operands are what they were at the call.
//
// Slices of unequal lengths are [dec128.ErrInvalid], and nothing is written. Any other error is an [IndexError]. The results
// before its index have then been written, and the rest of out is as it was.
package columns

import (
	"fmt"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/packed"
)

// An IndexError is the error of the first element that failed.
type IndexError struct {
	Index int
	Err   error // what the method returned
}

// Error returns the index and the cause.
func (e *IndexError) Error() string { return fmt.Sprintf("index %d: %v", e.Index, e.Err) }

// Unwrap is for package errors, so that [errors.Is] finds the cause.
func (e *IndexError) Unwrap() error { return e.Err }

// Equal is for go-cmp. It reports whether e and other have the same index, and causes of the same text.
func (e IndexError) Equal(other IndexError) bool { return e.Error() == other.Error() }

// Add sets each out[i] to xs[i] + ys[i], as [dec128.Decimal.Add] does.
func Add(out, xs, ys []dec128.Decimal) error {
	return apply(out, xs, ys, operation{kind: adding})
}

// Sub sets each out[i] to xs[i] - ys[i], as [dec128.Decimal.Sub] does.
func Sub(out, xs, ys []dec128.Decimal) error {
	return apply(out, xs, ys, operation{kind: subtracting})
}

// MulRound sets each out[i] to xs[i] × ys[i], rounded once to exactly that scale, as [dec128.Decimal.MulRound] does.
func MulRound(out, xs, ys []dec128.Decimal, scale int, mode dec128.RoundingMode) error {
	return apply(out, xs, ys, operation{kind: multiplying, scale: scale, mode: mode})
}

// MulRoundBy is [MulRound] with one factor for all, such as a rate of tax or of exchange.
func MulRoundBy(out, xs []dec128.Decimal, factor dec128.Decimal, scale int, mode dec128.RoundingMode) error {
	return apply(out, xs, out, operation{kind: scaling, factor: factor, scale: scale, mode: mode}) // which reads no ys
}

// A turn of the scalar loop is at least a group of the vector loop. It doubles each time that the vector loop stops before
// it has paid for its start, so that a slice of long values takes no longer than with the scalar loop alone.
const (
	shortestTurn = packed.GroupSize
	longestTurn  = 4096
	worthStart   = 32
)

// apply lets the vector loop run until it meets a value that it cannot take, and then gives the scalar loop a turn.
func apply(out, xs, ys []dec128.Decimal, op operation) error {
	for _, input := range []*[]dec128.Decimal{&xs, &ys} {
		if len(*input) != len(out) {
			return codec.Invalid("slices of unequal length: %d operands for %d results", len(*input), len(out))
		}
		if packed.Straddles(packed.View(*input), packed.View(out)) {
			*input = slices.Clone(*input)
		}
	}
	for from, turn := 0, shortestTurn; from < len(out); {
		done := op.vector(packed.View(out[from:]), packed.View(xs[from:]), packed.View(ys[from:]))
		if turn = min(2*turn, longestTurn); done >= worthStart {
			turn = shortestTurn
		}
		from += done
		to := min(from+turn, len(out))
		done, err := op.scalar(out[from:to], xs[from:to], ys[from:to])
		if from += done; err != nil {
			return &IndexError{from, err}
		}
	}
	return nil
}
