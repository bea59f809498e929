package dotnet

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// A Context computes a whole C# formula with this package's operators, and so with the runtime's zeros.
// [Context.Err] stands for the exception that the formula would throw. After its first error, every
// operation returns zero, so always read Err.
//
// The zero Context is ready to use. It is not safe for concurrent use.
type Context struct{ err error }

// Err returns the first error of any operation. Its text names the operation and the operands.
func (c *Context) Err() error { return c.err }

// Equal is for go-cmp. It reports whether c and other have errors of the same text, or none.
func (c Context) Equal(other Context) bool { return fmt.Sprint(c.err) == fmt.Sprint(other.err) }

// Check lets any call stand in a formula: c.Check(d.RoundTo(2, dec128.ToNearestAway)). It records err as it is,
// unless there is an earlier error, and returns d, or zero once there is an error.
func (c *Context) Check(d dec128.Decimal, err error) dec128.Decimal {
	if c.err == nil {
		c.err = err
	}
	if c.err != nil {
		return dec128.Decimal{}
	}
	return d
}

// Add returns d + e, as [Add] does.
func (c *Context) Add(d, e dec128.Decimal) dec128.Decimal { return c.step("Add", Add, d, e) }

// Sub returns d - e, as [Sub] does.
func (c *Context) Sub(d, e dec128.Decimal) dec128.Decimal { return c.step("Sub", Sub, d, e) }

// Mul returns d * e, as [Mul] does.
func (c *Context) Mul(d, e dec128.Decimal) dec128.Decimal { return c.step("Mul", Mul, d, e) }

// Div returns d / e, as [Div] does.
func (c *Context) Div(d, e dec128.Decimal) dec128.Decimal { return c.step("Div", Div, d, e) }

// Rem returns d % e, as [Rem] does.
func (c *Context) Rem(d, e dec128.Decimal) dec128.Decimal { return c.step("Rem", Rem, d, e) }

// step applies an operator, and records its error with the operands.
func (c *Context) step(name string, operator func(d, e dec128.Decimal) (dec128.Decimal, error), d, e dec128.Decimal) dec128.Decimal {
	result, err := operator(d, e)
	if err != nil && c.err == nil {
		err = codec.StepError(name, []dec128.Decimal{d, e}, err)
	}
	return c.Check(result, err)
}
