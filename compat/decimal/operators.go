package decimal

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
)

// Add returns d + d2. It panics if that is too large.
func (d Decimal) Add(d2 Decimal) Decimal {
	if auditing {
		return tryOrMend(d, d2, trySum, mendSum).standsAt(sumExponents(d, d2))
	}
	return tryOrMend(d, d2, trySum, mendSum)
}

// Sub returns d - d2. It panics if that is too large.
func (d Decimal) Sub(d2 Decimal) Decimal {
	if auditing {
		return tryOrMend(d, d2, tryDifference, mendDifference).standsAt(sumExponents(d, d2))
	}
	return tryOrMend(d, d2, tryDifference, mendDifference)
}

// Mul returns d × d2. It panics if that is too large.
func (d Decimal) Mul(d2 Decimal) Decimal {
	if auditing {
		return tryOrMend(d, d2, tryProduct, mendProduct).standsAt(d.exponents().Plus(d2.exponents()))
	}
	return tryOrMend(d, d2, tryProduct, mendProduct)
}

// Each operator first takes the result of dec128's. That is right as it is if it has the scale that
// shopspring gives, and is not zero. Any other has failed, has been rounded, or is a zero that needs that
// scale, and goes to a function that mends it.

func trySum(d, d2 Decimal) (Decimal, bool) { return tryOperator(d, d2, dec128.Decimal.Add, sumScale) }
func tryDifference(d, d2 Decimal) (Decimal, bool) {
	return tryOperator(d, d2, dec128.Decimal.Sub, sumScale)
}
func tryProduct(d, d2 Decimal) (Decimal, bool) {
	return tryOperator(d, d2, dec128.Decimal.Mul, productScale)
}

func sumScale(d, d2 Decimal) int     { return max(d.scale(), d2.scale()) }
func productScale(d, d2 Decimal) int { return d.scale() + d2.scale() }

func mendSum(d, d2, sum Decimal) Decimal { return mendAddition(d, d2, sum, "Add") }
func mendDifference(d, d2, difference Decimal) Decimal {
	return mendAddition(d, d2.Neg(), difference, "Sub")
}

func mendAddition(d, d2, sum Decimal, op string) Decimal {
	if sum.IsZero() {
		_, err := d.dec().Add(d2.dec())
		return must(zeroAt(sumScale(d, d2)), err)
	}
	var c dec128.Context
	if isWatched() {
		c.Add(d.dec(), d2.dec())
	}
	return sum.reportIf(c.Inexact(), op, func() string { return exactText(new(big.Rat).Add(d.Rat(), d2.Rat())) })
}

func mendProduct(d, d2, product Decimal) Decimal {
	if d.IsZero() || d2.IsZero() {
		return zeroAt(productScale(d, d2))
	}
	if product.IsZero() {
		_, err := d.dec().Mul(d2.dec())
		product = must(zeroAt(dec128.MaxScale), err)
	}
	var c dec128.Context
	if isWatched() {
		c.Mul(d.dec(), d2.dec())
	}
	return product.reportIf(c.Inexact(), "Mul", func() string { return exactText(new(big.Rat).Mul(d.Rat(), d2.Rat())) })
}
