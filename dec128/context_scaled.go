package dec128

// The operations in this file round to a scale. Each takes the paths of the Decimal's method, and notes what they lose.

// Rescale returns d at exactly that scale, whatever the Precision. It fails as
// [Decimal.Rescale] does.
func (c *Context) Rescale(d Decimal, scale int) Decimal {
	return inlineDecimal(func() Decimal {
		if c.isSound() && rescalesShort(d, scale, c.Mode) {
			return c.noted(divRoundShort(d, one(), scale, c.Mode))
		}
		result, err := Decimal{}, c.fault()
		if err == nil {
			result, err = d.rescaleLong(scale, c.Mode, c)
		}
		if err != nil {
			return c.fail(err, "Rescale", d, FromInt64(int64(scale)))
		}
		return result
	})
}

// MulRound returns d × e, rounded once to exactly that scale, whatever the Precision. It
// fails as [Decimal.MulRound] does.
func (c *Context) MulRound(d, e Decimal, scale int) Decimal {
	return inlineDecimal(func() Decimal {
		if product, ok := limbProduct(d, e); ok && c.isSound() && rescalesShort(product, scale, c.Mode) {
			return c.noted(divRoundShort(product, one(), scale, c.Mode))
		}
		result, err := Decimal{}, c.fault()
		if err == nil {
			result, err = mulRoundLong(d, e, scale, c.Mode, c)
		}
		if err != nil {
			return c.fail(err, "MulRound", d, e, FromInt64(int64(scale)))
		}
		return result
	})
}

// DivRound returns d / e, rounded once to exactly that scale, whatever the Precision. It
// fails as [Decimal.DivRound] does.
func (c *Context) DivRound(d, e Decimal, scale int) Decimal {
	return inlineDecimal(func() Decimal {
		if c.isSound() && dividesShort(d, e, scale, c.Mode) {
			return c.noted(divRoundShort(d, e, scale, c.Mode))
		}
		result, err := Decimal{}, c.fault()
		if err == nil {
			result, err = divRoundLong(d, e, scale, c.Mode, c)
		}
		if err != nil {
			return c.fail(err, "DivRound", d, e, FromInt64(int64(scale)))
		}
		return result
	})
}

// MulDivRound returns d × numerator / denominator, rounded once to exactly that scale,
// whatever the Precision. It fails as [Decimal.MulDivRound] does.
func (c *Context) MulDivRound(d, numerator, denominator Decimal, scale int) Decimal {
	return inlineDecimal(func() Decimal {
		if product, ok := limbProduct(d, numerator); ok && c.isSound() && dividesShort(product, denominator, scale, c.Mode) {
			return c.noted(divRoundShort(product, denominator, scale, c.Mode))
		}
		result, err := Decimal{}, c.fault()
		if err == nil {
			result, err = mulDivRoundLong(d, numerator, denominator, scale, c.Mode, c)
		}
		if err != nil {
			return c.fail(err, "MulDivRound", d, numerator, denominator, FromInt64(int64(scale)))
		}
		return result
	})
}

// isSound reports whether c has no error, and a valid Precision. The short paths check the Mode themselves.
func (c *Context) isSound() bool { return c.err == nil && c.Precision >= 0 }

// noted returns the result of a short path, and notes whether that lost a digit.
func (c *Context) noted(result Decimal, lost uint64) Decimal {
	c.noteIfInexact(lost)
	return result
}
