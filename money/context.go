package money

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/packed"
)

// A Context prices a whole order with one check of [Context.Err] at the end. Each step gives what the method
// or function of the same name gives, in the Context's Mode. The zero Context rounds half to even. A Context
// is not safe for concurrent use.
//
// In the mode [dec128.Exact], a step fails where it would round, even at the 28th digit. Split and its kin
// still share out whole units, since their parts lose nothing of the amount.
//
// Zero is a plausible price, so an error that nobody reads must not become one. From its first error on, a
// Context returns the failed amount:
//
//   - Every operation, encoder and driver refuses it with [dec128.ErrInvalid], and so does another Context.
//   - It prints as "invalid amount".
//   - It is neither zero, negative nor positive, and is Equal to nothing, not even to itself.
//   - Its Decimal is [dec128.MaxValue], which passes for no price, and encoders and drivers refuse its Currency.
type Context struct {
	Mode dec128.RoundingMode // of the steps that round to a currency's digits

	numbers   dec128.Context      // holds the error of both contexts
	modeGiven dec128.RoundingMode // the Mode that numbers last took over
}

// Err returns the first error of any step, here or in [Context.Numbers]. The text of a step's error names the step and
// the operands, and [errors.Is] finds its cause.
func (c *Context) Err() error { return c.numbers.Err() }

// Numbers returns the context for this formula's quantities and ratios. An error in either context fails both, so
// the zero that a failed quantity becomes cannot turn into a price. It starts in the Mode of c, and takes over a
// change to that at the next call.
func (c *Context) Numbers() *dec128.Context {
	if c.modeGiven != c.Mode {
		c.numbers.Mode, c.modeGiven = c.Mode, c.Mode
	}
	return &c.numbers
}

// Equal is for go-cmp. It reports whether c and other have the same settings, and errors of the same text.
func (c Context) Equal(other Context) bool {
	return c.Mode == other.Mode && c.Numbers().Equal(*other.Numbers())
}

// Check lets any call stand in a formula: c.Check(Parse(text)). It records err as a step's own error would be,
// and returns a, or the failed amount once there is an error.
func (c *Context) Check(a Amount, err error) Amount {
	if !c.stops(err) && !a.currency.isFailed() {
		return a
	}
	if c.Err() == nil {
		c.numbers.Check(dec128.Zero, fmt.Errorf("Check: %w", cmp.Or(err, errFailed)))
	}
	return failed
}

// Add returns a + b.
func (c *Context) Add(a, b Amount) Amount {
	return inlineStep(func() Amount {
		if result, err := a.Add(b); c.accepts(result, err) {
			return result
		}
		return c.settleAdd(a, b)
	})
}

// Sub returns a - b.
func (c *Context) Sub(a, b Amount) Amount {
	return inlineStep(func() Amount {
		if result, err := a.Sub(b); c.accepts(result, err) {
			return result
		}
		return c.settleSub(a, b)
	})
}

// Sum returns the exact total of the amounts, as [Sum] does.
func (c *Context) Sum(amounts ...Amount) Amount {
	total, err := Sum(amounts...)
	if c.accepts(total, err) {
		return total
	}
	if err = c.checkExact(total, err, amounts...); c.stops(err) {
		return c.fail(err, "Sum", list(codec.List(amounts)))
	}
	return total
}

// Min returns the lesser amount, as [Min] does.
func (c *Context) Min(a, b Amount) Amount {
	return inlineStep(func() Amount {
		result, err := Min(a, b)
		if c.stops(err) {
			return c.failWithAmount(err, "Min", a, b)
		}
		return result
	})
}

// Max returns the greater amount, as [Max] does.
func (c *Context) Max(a, b Amount) Amount {
	return inlineStep(func() Amount {
		result, err := Max(a, b)
		if c.stops(err) {
			return c.failWithAmount(err, "Max", a, b)
		}
		return result
	})
}

// Mul returns a × d with every digit that fits.
func (c *Context) Mul(a Amount, d dec128.Decimal) Amount {
	return inlineStep(func() Amount {
		result, err := a.mul(d, c.Mode)
		if c.stops(err) {
			return c.failWithNumbers(err, "Mul", a, d)
		}
		return result
	})
}

// Div returns a / d with every digit that fits.
func (c *Context) Div(a Amount, d dec128.Decimal) Amount {
	return inlineStep(func() Amount {
		result, err := a.div(d, c.Mode)
		if c.stops(err) {
			return c.failWithNumbers(err, "Div", a, d)
		}
		return result
	})
}

// MulRound returns a × d, rounded once to the currency's digits.
func (c *Context) MulRound(a Amount, d dec128.Decimal) Amount {
	return inlineStep(func() Amount {
		result, err := a.MulRound(d, c.Mode)
		if c.stops(err) {
			return c.failWithNumbers(err, "MulRound", a, d)
		}
		return result
	})
}

// DivRound returns a / d, rounded once to the currency's digits.
func (c *Context) DivRound(a Amount, d dec128.Decimal) Amount {
	return inlineStep(func() Amount {
		result, err := a.DivRound(d, c.Mode)
		if c.stops(err) {
			return c.failWithNumbers(err, "DivRound", a, d)
		}
		return result
	})
}

// MulDivRound returns a × numerator / denominator, rounded once to the currency's digits.
func (c *Context) MulDivRound(a Amount, numerator, denominator dec128.Decimal) Amount {
	return inlineStep(func() Amount {
		result, err := a.MulDivRound(numerator, denominator, c.Mode)
		if c.stops(err) {
			return c.failWithNumbers(err, "MulDivRound", a, numerator, denominator)
		}
		return result
	})
}

// Round returns a at exactly its currency's digits.
func (c *Context) Round(a Amount) Amount {
	return inlineStep(func() Amount {
		result, err := a.Round(c.Mode)
		if c.stops(err) {
			return c.failWithNumbers(err, "Round", a)
		}
		return result
	})
}

// RoundCash returns a rounded to the smallest coin, as [Amount.RoundCash] does.
func (c *Context) RoundCash(a Amount) Amount {
	return inlineStep(func() Amount {
		result, err := a.RoundCash(c.Mode)
		if c.stops(err) {
			return c.failWithNumbers(err, "RoundCash", a)
		}
		return result
	})
}

// RoundToMultiple returns a rounded to a whole multiple of step, as [Amount.RoundToMultiple] does.
func (c *Context) RoundToMultiple(a Amount, step dec128.Decimal) Amount {
	return inlineStep(func() Amount {
		result, err := a.RoundToMultiple(step, c.Mode)
		if c.stops(err) {
			return c.failWithNumbers(err, "RoundToMultiple", a, step)
		}
		return result
	})
}

// Convert returns a in the rate's other currency, rounded once, as [Rate.Convert] does.
func (c *Context) Convert(a Amount, r Rate) Amount {
	return inlineStep(func() Amount {
		result, err := r.Convert(a, c.Mode)
		if c.stops(err) {
			return c.failWithRate(err, "Convert", a, r)
		}
		return result
	})
}

// Ratio returns a / b. Once there is an error it returns zero, as the steps of [Context.Numbers] do.
func (c *Context) Ratio(a, b Amount) dec128.Decimal {
	ratio, err := a.ratio(b, c.Mode)
	if c.stops(err) {
		c.fail(err, "Ratio", a, b)
		return dec128.Zero
	}
	return ratio
}

// Split divides a into nearly equal parts, as [Amount.Split] does. Once there is an error it still returns
// that many parts, all failed, so that indexing does not panic. A count that is itself invalid gives none.
func (c *Context) Split(a Amount, parts int) []Amount {
	shares, err := a.Split(parts)
	if !c.stops(err) {
		return shares
	}
	c.fail(err, "Split", a, dec128.FromInt64(int64(parts)))
	if parts < 1 || parts > packed.MaxParts {
		return nil
	}
	return slices.Repeat([]Amount{failed}, parts)
}

// Allocate divides a in proportion to the weights, as [Amount.Allocate] does. Once there is an error it returns
// a failed amount for each weight.
func (c *Context) Allocate(a Amount, weights []dec128.Decimal) []Amount {
	shares, err := a.Allocate(weights)
	if c.stops(err) {
		return c.failWithWeights(err, "Allocate", a, codec.List(weights), len(weights))
	}
	return shares
}

// Prorate is [Context.Allocate] for weights of either sign, as [Amount.Prorate] describes.
func (c *Context) Prorate(a Amount, weights []dec128.Decimal) []Amount {
	shares, err := a.Prorate(weights)
	if c.stops(err) {
		return c.failWithWeights(err, "Prorate", a, codec.List(weights), len(weights))
	}
	return shares
}

// ProrateBy is [Context.Prorate] with amounts as the weights, as [Amount.ProrateBy] describes.
func (c *Context) ProrateBy(a Amount, weights []Amount) []Amount {
	shares, err := a.ProrateBy(weights)
	if c.stops(err) {
		return c.failWithWeights(err, "ProrateBy", a, codec.List(weights), len(weights))
	}
	return shares
}

// failWithWeights records the error of a step, and returns a failed amount for each weight.
func (c *Context) failWithWeights(err error, step string, a Amount, weights string, count int) []Amount {
	return slices.Repeat([]Amount{c.fail(err, step, a, list("["+weights+"]"))}, count)
}
