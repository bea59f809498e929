package money

import (
	"fmt"
	"strings"

	"github.com/decimal/decimal/dec128"
)

// A step of a Context calls an operation, and records its error. For the operations that take only a few
// nanoseconds, one more call would add a fifth to their time. So each shape of operands has a function here that
// is inlined. It takes the operation, and what to do on failure, as parameters; dec128/inline.go explains why.

type (
	decimal = dec128.Decimal
	mode    = dec128.RoundingMode
)

func (c *Context) combine(step string, a, b Amount, operation func(a, b Amount) (Amount, error), fail onFailure[Amount]) (result Amount) {
	result, err := operation(a, b)
	if c.stops(err) {
		return fail(c, err, step, a, b)
	}
	return
}

func (c *Context) compare(step string, a, b Amount, operation func(a, b Amount) (int, error), fail onFailure[Amount]) (order int) {
	order, err := operation(a, b)
	if c.stops(err) {
		fail(c, err, step, a, b)
		return 0
	}
	return
}

func (c *Context) scale(step string, a Amount, d decimal, operation func(Amount, decimal) (Amount, error), fail onFailure[decimal]) (result Amount) {
	result, err := operation(a, d)
	if c.stops(err) {
		return fail(c, err, step, a, d)
	}
	return
}

func (c *Context) scaleAndRound(step string, a Amount, d decimal, operation func(Amount, decimal, mode) (Amount, error), fail onFailure[decimal]) (result Amount) {
	result, err := operation(a, d, c.Mode)
	if c.stops(err) {
		return fail(c, err, step, a, d)
	}
	return
}

func (c *Context) share(step string, a Amount, d, e decimal, operation func(Amount, decimal, decimal, mode) (Amount, error),
	fail func(*Context, error, string, Amount, decimal, decimal) Amount) (result Amount) {
	result, err := operation(a, d, e, c.Mode)
	if c.stops(err) {
		return fail(c, err, step, a, d, e)
	}
	return
}

func (c *Context) round(step string, a Amount, operation func(Amount, mode) (Amount, error), fail func(*Context, error, string, Amount) Amount) (result Amount) {
	result, err := operation(a, c.Mode)
	if c.stops(err) {
		return fail(c, err, step, a)
	}
	return
}

func (c *Context) convert(step string, a Amount, r Rate, operation func(Rate, Amount, mode) (Amount, error), fail onFailure[Rate]) (result Amount) {
	result, err := operation(r, a, c.Mode)
	if c.stops(err) {
		return fail(c, err, step, a, r)
	}
	return
}

// An onFailure is Context.fail for an amount and one other operand.
type onFailure[T fmt.Stringer] func(c *Context, err error, step string, a Amount, operand T) Amount

// The next five call fail for each shape of operands. They are not inlined, so that the code for failures stays
// out of the caller. One generic function would make the caller's Context escape to the heap.

//go:noinline
func failWithAmount(c *Context, err error, step string, a, b Amount) Amount {
	return c.fail(err, step, a, b)
}

//go:noinline
func failWithNumber(c *Context, err error, step string, a Amount, d decimal) Amount {
	return c.fail(err, step, a, d)
}

//go:noinline
func failWithRate(c *Context, err error, step string, a Amount, r Rate) Amount {
	return c.fail(err, step, a, r)
}

//go:noinline
func failAlone(c *Context, err error, step string, a Amount) Amount { return c.fail(err, step, a) }

//go:noinline
func failWithFraction(c *Context, err error, step string, a Amount, d, e decimal) Amount {
	return c.fail(err, step, a, d, e)
}

// stops reports whether a step that ended with err has no result, through its own fault or an earlier one.
func (c *Context) stops(err error) bool { return err != nil || c.err != nil }

// fail records the error of a step, unless there is an earlier one, and returns the failed amount.
func (c *Context) fail(err error, step string, operands ...fmt.Stringer) Amount {
	if c.err == nil {
		c.err = fmt.Errorf("%s(%s): %w", step, listOf(operands), err)
	}
	return failed
}

// A list is the text of some operands.
type list string

func (l list) String() string { return string(l) }

// maxListed keeps the error of a long sum short enough to log.
const maxListed = 10

func listOf[T fmt.Stringer](operands []T) list {
	var texts []string
	for _, operand := range operands[:min(len(operands), maxListed)] {
		texts = append(texts, operand.String())
	}
	if len(operands) > maxListed {
		texts = append(texts, fmt.Sprintf("and %d more", len(operands)-maxListed))
	}
	return list(strings.Join(texts, ", "))
}
