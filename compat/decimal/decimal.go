// Package decimal is a faster drop-in for github.com/shopspring/decimal v1.6.0. A replace line in go.mod moves a
// whole build to it, and a change of import moves one file.
//
//	price := decimal.RequireFromString("19.99")
//	net := price.Mul(decimal.NewFromInt(3))
//	fmt.Println(net.Mul(decimal.NewFromFloat(1.0825)).StringFixed(2)) // 64.92
//
// It gives shopspring's value, exponent, text and stored bytes, for numbers of any size. A number that fits a
// [dec128.Decimal] is held in one, and computing with it allocates nothing. Any other is held in math/big.
//
// The errors match [dec128.ErrSyntax], [dec128.ErrInvalid] and so on. docs/migrating.md has the steps of a move, and
// docs/differences.md what is not the same.
package decimal

import "github.com/decimal/decimal/dec128"

// Under the replace line this package has shopspring's path, and Go refuses one module under two paths. So it
// imports no internal package, and its tests do not import it.

// A Decimal is a coefficient of any size times 10^exponent. The zero value is 0. A Decimal never changes, so
// goroutines can share it. Compare with [Decimal.Equal], and not with ==.
type Decimal struct {
	small dec128.Decimal
	form  *form
}

// Zero is the zero value, which is the number 0.
var Zero = Decimal{}

// These settings apply to the whole program. Set them before it uses decimals.
var (
	// DivisionPrecision is the places in results of Div, Avg, Sqrt and Root.
	DivisionPrecision = 16
	// PowPrecisionNegativeExponent is the places in a power whose exponent is negative or fractional.
	PowPrecisionNegativeExponent = 16
	// ExpMaxIterations makes ExpHullAbrham fail where the series of Hull and Abrham would need more terms than this.
	ExpMaxIterations = 1000
	// MaxDecodeExponent makes decoders refuse input whose exponent is further from 0 than this.
	MaxDecodeExponent = 10000
	// MarshalJSONWithoutQuotes makes JSON a bare number instead of a string.
	MarshalJSONWithoutQuotes = false
	// TrimTrailingZeros makes String, and the encodings built on it, write 1.50 as 1.5.
	TrimTrailingZeros = true
	// UseScientificNotation makes String, and the encodings built on it, write a positive exponent as in 1.5E3.
	UseScientificNotation = false
)
