package decimal

import (
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/bigmath"
)

// A function is a quotient, a root, a power or a logarithm of given arguments. Rounding a
// result of decmath again to fewer places could be off by one, so it asks decmath's engine
// for the places that it returns.
type function struct {
	compute func(bigmath.Target) (dec128.Decimal, error)
	truth   func() bigmath.Real
}

func (f function) atPlaces(places int, op string) (Decimal, error) {
	result, err := rounded(places, f.compute)
	if err != nil {
		return Zero, err
	}
	return result.standingFor(f.truth, places, op), nil
}

// atPlacesUnlessZero is atPlaces, or toDigits where the places would all be zero.
func (f function) atPlacesUnlessZero(places int, op string) (Decimal, error) {
	result, err := rounded(places, f.compute)
	switch {
	case err != nil:
		return Zero, err
	case result.IsZero():
		return f.toDigits(max(places, 1), op)
	}
	return result.standingFor(f.truth, places, op), nil
}

// toDigits is atPlaces for a number of significant digits, of a value that is not zero.
func (f function) toDigits(digits int, op string) (Decimal, error) {
	full, err := f.compute(bigmath.Full)
	if err != nil {
		if auditing {
			auditOverflow(err)
		}
		return Zero, err
	}
	places := min(digits, 1<<20) - (full.Digits() - full.Scale())
	result, err := rounded(places, f.compute)
	switch {
	case err != nil:
		return Zero, err
	case full.IsZero():
		return result.reportIf(true, op, nil), nil
	case result.mayHaveLost(places+1) && carried(full, f.truth):
		places++
	}
	if auditing && strings.Trim(result.units().String(), "-0") == "1" { // shopspring may write a power of ten with one zero more or fewer
		result.standsAt(audit.Exponents{Least: int64(-places - 1), Most: int64(-places + 1)})
	}
	return result.standingFor(f.truth, places, op), nil
}

// carried reports whether full was rounded up to a power of ten, so that the true value's
// first digit is one place later.
func carried(full dec128.Decimal, truth func() bigmath.Real) bool {
	leading, _ := full.Abs().Shift(full.Scale() + 1 - full.Digits())
	return leading.Equal(dec128.One) && truth().Below(full.Abs().Rat())
}
