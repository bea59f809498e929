package decimal

import "github.com/decimal/decimal/dec128"

// Add returns d + d2. It panics if that is too large.
func (d Decimal) Add(d2 Decimal) Decimal { return wholeOr(d, d2, wholeSum, mendSum) }

// Sub returns d - d2. It panics if that is too large.
func (d Decimal) Sub(d2 Decimal) Decimal { return wholeOr(d, d2, wholeDifference, mendDifference) }

// Mul returns d × d2. It panics if that is too large.
func (d Decimal) Mul(d2 Decimal) Decimal { return wholeOr(d, d2, wholeProduct, mendProduct) }

// The result of an operator of dec128 is whole if it has shopspring's scale and is not zero.
// Any other has failed, has been rounded, or is a zero that needs that scale.

// wholeOr returns the result of try, mended if it is not whole. The steps here are
// parameters so that the operators inline, as dec128's shortOr explains.
func wholeOr(d, d2 Decimal, try func(d, d2 Decimal) (Decimal, bool), mend func(d, d2, result Decimal) Decimal) Decimal {
	result, whole := try(d, d2)
	if whole {
		return result
	}
	return mend(d, d2, result)
}

type operator = func(x, y dec128.Decimal) (dec128.Decimal, error)

func attempt(d, d2 Decimal, f operator, scaleOf func(d, d2 Decimal) int) (Decimal, bool) {
	x, _ := f(dec128.Decimal(d), dec128.Decimal(d2))
	return Decimal(x), x.Scale() == scaleOf(d, d2) && x != dec128.Decimal{}
}

func sumScale(d, d2 Decimal) int     { return max(d.scale(), d2.scale()) }
func productScale(d, d2 Decimal) int { return d.scale() + d2.scale() }

func wholeSum(d, d2 Decimal) (Decimal, bool) { return attempt(d, d2, dec128.Decimal.Add, sumScale) }
func wholeDifference(d, d2 Decimal) (Decimal, bool) {
	return attempt(d, d2, dec128.Decimal.Sub, sumScale)
}
func wholeProduct(d, d2 Decimal) (Decimal, bool) {
	return attempt(d, d2, dec128.Decimal.Mul, productScale)
}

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
	if OnLoss != nil {
		c.Add(d.dec(), d2.dec())
	}
	return sum.reportIf(c.Inexact(), op)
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
	if OnLoss != nil {
		c.Mul(d.dec(), d2.dec())
	}
	return product.reportIf(c.Inexact(), "Mul")
}
