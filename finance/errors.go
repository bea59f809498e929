package finance

import (
	"github.com/decimal/decimal/finance/internal/cashflow"
	"github.com/decimal/decimal/internal/codec"
)

// ErrNoRate means that no rate makes the flows worth zero, or that every rate does. It also
// matches [dec128.ErrInvalid].
var ErrNoRate error = cashflow.ErrNoRate

const (
	// maxPeriods is the most flows that a function takes, and the most periods of a formula, whose time they do not add to.
	maxPeriods = 1_000_000
	// maxPayments is the most periods where each one takes time and memory. It is a payment a day for over a century.
	maxPayments = 40_000
)

// checkCount returns the error for a number that is out of range.
func checkCount(name string, n, least, most int) error {
	if n < least || n > most {
		return codec.Invalid("%s is %d, want from %d to %d", name, n, least, most)
	}
	return nil
}
