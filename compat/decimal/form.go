package decimal

import (
	"fmt"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

// A number is small if a dec128.Decimal holds it with all its places, and its exponent is at most 28. Any other
// is wide. Each coefficient and exponent has just one of these forms, so reflect.DeepEqual compares those two.
//
//	            the field small    the field form
//	unset       0                  nil
//	1.50        1.50               &markers[0]
//	15 × 10^2   1500               &markers[2]
//	wide        its exponent       its coefficient
//
// So a computed zero is not the zero value, which GORM and validator rely on, as they do with shopspring.
//
// An operation first tries dec128, and keeps that result if it has all the digits. The general path for any
// operands, in math/big, is in the same function or right below it.

// A form never changes once a Decimal has it.
type form struct {
	zeros       int     // how many zeros of a small number are its exponent's; or wide
	coefficient big.Int // of a wide number
}

const wide = -1

// markers has the forms of all small numbers.
var markers = func() (all [dec128.MaxScale + 1]form) {
	for zeros := range all {
		all[zeros].zeros = zeros
	}
	return all
}()

// zeros returns the exponent of a small number if that is positive, and else 0. For any other it returns wide.
func (d Decimal) zeros() int {
	if d.form == nil {
		return 0
	}
	return d.form.zeros
}

func (d Decimal) isSmall() bool { return d.zeros() != wide }

// Exponent returns the power of ten that multiplies the coefficient.
func (d Decimal) Exponent() int32 {
	if zeros := d.zeros(); zeros != wide {
		return int32(zeros - d.small.Scale())
	}
	return int32(d.small.Coefficient().Lo)
}

// exponent is Exponent in a type that has room for sums.
func (d Decimal) exponent() int64 { return int64(d.Exponent()) }

// checkedExponent returns exp, and panics as shopspring does if that is no int32.
func checkedExponent(exp int64) int32 {
	if exp != int64(int32(exp)) {
		panic(fmt.Sprintf("the exponent %d is beyond the range of an int32", exp))
	}
	return int32(exp)
}

// FromDec128 returns x, with the negative of its scale for an exponent.
func FromDec128(x dec128.Decimal) Decimal { return Decimal{x, &markers[0]} }

// Dec128 returns d with as many of its trailing zeros as fit. It returns [dec128.ErrOverflow] for a number that is
// too large, and [dec128.ErrInexact] for one that has too many digits: round that first.
func (d Decimal) Dec128() (dec128.Decimal, error) {
	if d.isSmall() {
		return d.small, nil
	}
	if d.IsZero() {
		return dec128.New(0, int(min(max(-d.exponent(), 0), dec128.MaxScale)))
	}
	const mostDigits = 29
	for places := min(max(-d.exponent(), 0), dec128.MaxScale, mostDigits-d.wholeDigits()); places >= 0; places-- {
		if cut := d.RoundDown(int32(places)); cut.isSmall() && cut.Equal(d) {
			return cut.small, nil
		} else if cut.isSmall() {
			return dec128.Zero, dec128.ErrInexact
		}
	}
	return dec128.Zero, dec128.ErrOverflow
}

// smallAt returns x, which is a multiple of 10^exp, with that exponent. It reports false if that is not small.
func smallAt(x dec128.Decimal, exp int) (Decimal, bool) {
	x, err := x.Rescale(max(-exp, 0), dec128.ToZero)
	if err != nil || exp >= len(markers) {
		return Decimal{}, false
	}
	return Decimal{x, &markers[max(exp, 0)]}, true
}

// smallOf returns ±magnitude × 10^exp. It reports false if that is not small.
func smallOf(negative bool, magnitude uint128.Uint128, exp int32) (Decimal, bool) {
	if exp < -dec128.MaxScale || exp > dec128.MaxScale {
		return Decimal{}, false
	}
	x, err := dec128.FromParts(negative, magnitude, int(max(-exp, 0)))
	if exp > 0 && err == nil {
		x, err = x.Shift(int(exp))
	}
	return Decimal{x, &markers[max(exp, 0)]}, err == nil
}

// fromParts returns ±magnitude × 10^exp.
func fromParts(negative bool, magnitude uint128.Uint128, exp int32) Decimal {
	if d, ok := smallOf(negative, magnitude, exp); ok {
		return d
	}
	f := newWide(wordsIn128)
	setLimbs(&f.coefficient, negative, magnitude.Lo, magnitude.Hi)
	return f.wideAt(exp)
}

// magnitude returns the coefficient of a small number, without its sign.
func (d Decimal) magnitude() uint128.Uint128 {
	if zeros := d.zeros(); zeros > 0 {
		x, _ := d.small.Shift(-zeros) // which only sets the scale
		return x.Trunc().Coefficient()
	}
	return d.small.Coefficient()
}
