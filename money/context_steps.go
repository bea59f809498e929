package money

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// A step of a Context calls an operation, and records its error. For the operations that take only a few nanoseconds,
// one more call would add a fifth to their time, so those steps are inlined. The next three keep the code for
// their failures out of the caller.

//go:noinline
func (c *Context) failWithAmount(err error, step string, a, b Amount) Amount {
	return c.fail(err, step, a, b)
}

//go:noinline
func (c *Context) failWithRate(err error, step string, a Amount, r Rate) Amount {
	return c.fail(err, step, a, r)
}

//go:noinline
func (c *Context) failWithNumbers(err error, step string, a Amount, numbers ...dec128.Decimal) Amount {
	operands := []fmt.Stringer{a}
	for _, d := range numbers {
		operands = append(operands, d)
	}
	return c.fail(err, step, operands...)
}

// accepts reports whether a sum that ended with err stands with no further check.
func (c *Context) accepts(sum Amount, err error) bool {
	return !c.stops(err) && (c.Mode != dec128.Exact || sum.isShort())
}

// settleAdd and settleSub take the step again, where accepts does not let its result stand.

//go:noinline
func (c *Context) settleAdd(a, b Amount) Amount {
	sum, err := a.Add(b)
	if err = c.checkExact(sum, err, a, b); c.stops(err) {
		return c.fail(err, "Add", a, b)
	}
	return sum
}

//go:noinline
func (c *Context) settleSub(a, b Amount) Amount {
	difference, err := a.Sub(b)
	if err = c.checkExact(difference, err, a, b.Neg()); c.stops(err) {
		return c.fail(err, "Sub", a, b)
	}
	return difference
}

// checkExact returns the error of a sum of the terms, which in the mode Exact may be that it was rounded.
func (c *Context) checkExact(sum Amount, err error, terms ...Amount) error {
	if err == nil && c.Mode == dec128.Exact && !lostFrom(sum, terms).IsZero() {
		return dec128.ErrInexact
	}
	return err
}

// stops reports whether a step that ended with err has no result, through its own fault or an earlier one.
func (c *Context) stops(err error) bool { return err != nil || c.numbers.Err() != nil }

// fail records the error of a step, unless there is an earlier one, and returns the failed amount.
func (c *Context) fail(err error, step string, operands ...fmt.Stringer) Amount {
	if c.Err() == nil {
		c.numbers.Check(dec128.Zero, codec.StepError(step, operands, err))
	}
	return failed
}

// A list is the text of some operands, which stands for one.
type list string

func (l list) String() string { return string(l) }
