package dotnet

import "github.com/decimal/decimal/dec128"

// Add is [dec128.Decimal.Add], but a zero keeps the larger scale.
func Add(d, e dec128.Decimal) (dec128.Decimal, error) {
	sum, err := d.Add(e)
	return withZeroScale(sum, err, max(d.Scale(), e.Scale()))
}

// Sub is [dec128.Decimal.Sub], but a zero keeps the larger scale.
func Sub(d, e dec128.Decimal) (dec128.Decimal, error) { return Add(d, e.Neg()) }

// Mul is [dec128.Decimal.Mul], but a zero has the runtime's scale, which depends
// on whether both coefficients fit in 32 bits.
func Mul(d, e dec128.Decimal) (dec128.Decimal, error) {
	product, err := d.Mul(e)
	if !product.IsZero() {
		return product, nil
	}
	scale := d.Scale() + e.Scale()
	if small := d.Coefficient().Or(e.Coefficient()).Len() <= 32; small && scale > 47 || !small && (d.IsZero() || e.IsZero()) {
		scale = 0
	}
	return withZeroScale(product, err, min(scale, dec128.MaxScale))
}

// Div is [dec128.Decimal.Div], but a zero dividend keeps its scale less e's.
func Div(d, e dec128.Decimal) (dec128.Decimal, error) {
	quotient, err := d.Div(e)
	if !d.IsZero() {
		return quotient, err
	}
	return withZeroScale(quotient, err, max(d.Scale()-e.Scale(), 0))
}

// Rem is [dec128.Decimal.Rem], but a zero dividend keeps its scale, and another
// zero result the larger scale. It gives the true remainder where .NET's % throws
// an OverflowException.
func Rem(d, e dec128.Decimal) (dec128.Decimal, error) {
	remainder, err := d.Rem(e)
	if d.IsZero() {
		return withZeroScale(remainder, err, d.Scale())
	}
	return withZeroScale(remainder, err, max(d.Scale(), e.Scale()))
}

func withZeroScale(result dec128.Decimal, err error, scale int) (dec128.Decimal, error) {
	if err != nil || !result.IsZero() {
		return result, err
	}
	return dec128.New(0, scale)
}
