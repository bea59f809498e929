package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
)

// Most amounts have a coefficient of one limb. These are the tests and steps for such
// amounts that several operations share.

// dividesShort reports whether the coefficient and 10^scale are one limb each. Without
// its sign, hi is the scale of a short coefficient.
func (d Decimal) dividesShort() bool { return d.hi<<1 <= mul96.MaxPow64<<1 }

// padsShort returns the coefficient of d with that many more zeros, if it is below 2^63.
func (d Decimal) padsShort(zeros int) (uint64, bool) {
	hi, lo := bits.Mul64(d.lo, mul96.Pow10(zeros).Lo)
	return lo, uint(zeros) <= mul96.MaxPow64 && d.hi&highMask|hi|lo>>63 == 0
}

// bothShort reports whether both coefficients are below 2^64.
func bothShort(d, e Decimal) bool { return (d.hi|e.hi)&highMask == 0 }

// shortOr returns short's result if it has one, and else general's.
//
// It lets an operator's short path inline into its caller. A function with a
// short path and a call is over the compiler's budget, but a call through a
// parameter counts for little, and short is inlined in turn once it is known.
func shortOr(d, e Decimal, short func(d, e Decimal) (Decimal, bool), general func(d, e Decimal) (Decimal, error)) (Decimal, error) {
	if result, ok := short(d, e); ok {
		return result, nil
	}
	return general(d, e)
}

// integerOr is shortOr for a conversion. One generic function for both would
// be over the budget.
func integerOr(d Decimal, scale int, short func(Decimal, int) (int64, bool), general func(Decimal, int) (int64, error)) (int64, error) {
	if n, ok := short(d, scale); ok {
		return n, nil
	}
	return general(d, scale)
}

// alikeOr is to comparing what shortOr is to arithmetic.
func alikeOr(d, e Decimal, short, general func(d, e Decimal) int) int {
	if alike(d, e) {
		return short(d, e)
	}
	return general(d, e)
}

// testBy is to a test of the places what shortOr is to arithmetic.
func (d Decimal) testBy(short, long func(Decimal) bool) bool {
	if d.dividesShort() {
		return short(d)
	}
	return long(d)
}
