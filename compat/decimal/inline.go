package decimal

import "github.com/decimal/decimal/dec128"

// These functions take their steps as parameters so that the methods that call them inline, together with
// the fast paths of dec128. The file of this name in dec128 explains why that works.

// tryOrMend returns the result of try, mended unless it is right as it is.
func tryOrMend(d, d2 Decimal, try func(d, d2 Decimal) (Decimal, bool), mend func(d, d2, result Decimal) Decimal) Decimal {
	result, isRight := try(d, d2)
	if isRight {
		return result
	}
	return mend(d, d2, result)
}

// tryOperator applies the operator, and reports whether the result has the wanted scale and is not zero.
func tryOperator(d, d2 Decimal, operator func(x, y dec128.Decimal) (dec128.Decimal, error), scaleOf func(d, d2 Decimal) int) (Decimal, bool) {
	x, _ := operator(dec128.Decimal(d), dec128.Decimal(d2))
	return Decimal(x), x.Scale() == scaleOf(d, d2) && x != dec128.Decimal{}
}

// tryRescale returns the result of rescale if that succeeds, and else the result of general.
func (d Decimal) tryRescale(places int32, mode dec128.RoundingMode,
	rescale func(dec128.Decimal, int, dec128.RoundingMode) (dec128.Decimal, error), general func(Decimal, int32, dec128.RoundingMode) Decimal,
) Decimal {
	if x, err := rescale(dec128.Decimal(d), int(places), mode); err == nil {
		return Decimal(x)
	}
	return general(d, places, mode)
}

// tryShift returns the result of move if that cannot have lost a digit, and else the result of general.
func (d Decimal) tryShift(shift int32, move func(dec128.Decimal, int) (dec128.Decimal, error), general func(Decimal, int32, string) Decimal) Decimal {
	if x, err := move(dec128.Decimal(d), int(shift)); err == nil && x.Scale() < dec128.MaxScale {
		return Decimal(x)
	}
	return general(d, shift, "Shift")
}
