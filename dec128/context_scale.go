package dec128

// These operations of a Context round to a scale, and so take no notice of its Precision.

// Rescale returns d at exactly that scale, whatever the Precision. It fails as
// [Decimal.Rescale] does.
func (c *Context) Rescale(d Decimal, scale int) Decimal {
	return c.once(func(mode RoundingMode) (Decimal, error) { return d.Rescale(scale, mode) })
}

// MulRound returns d × e, rounded once to exactly that scale, whatever the Precision. It
// fails as [Decimal.MulRound] does.
func (c *Context) MulRound(d, e Decimal, scale int) Decimal {
	return c.once(func(mode RoundingMode) (Decimal, error) { return d.MulRound(e, scale, mode) })
}

// DivRound returns d / e, rounded once to exactly that scale, whatever the Precision. It
// fails as [Decimal.DivRound] does.
func (c *Context) DivRound(d, e Decimal, scale int) Decimal {
	return c.once(func(mode RoundingMode) (Decimal, error) { return d.DivRound(e, scale, mode) })
}

// MulDivRound returns d × numerator / denominator, rounded once to exactly that scale,
// whatever the Precision. It fails as [Decimal.MulDivRound] does.
func (c *Context) MulDivRound(d, numerator, denominator Decimal, scale int) Decimal {
	return c.once(func(mode RoundingMode) (Decimal, error) { return d.MulDivRound(numerator, denominator, scale, mode) })
}

// once runs an operation in the Context's mode. Until something has been rounded, it first
// tries the mode Exact, to learn whether this is.
func (c *Context) once(operation func(RoundingMode) (Decimal, error)) Decimal {
	if !c.ready() {
		return Decimal{}
	}
	if !c.inexact {
		if result, err := operation(Exact); err == nil {
			return result
		}
	}
	result, err := operation(c.Mode)
	if err != nil {
		return c.fail(err)
	}
	c.inexact = true
	return result
}
