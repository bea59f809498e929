package decimal

import (
	"fmt"
	"math"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/bigmath"
)

// Sqrt is [Decimal.SqrtRound] to [DivisionPrecision] places.
func (d Decimal) Sqrt() (Decimal, error) { return d.root(2, DivisionPrecision, "Sqrt") }

// SqrtRound returns the square root of d at that many places, with ties away
// from zero. It fails for a negative d.
func (d Decimal) SqrtRound(places int32) (Decimal, error) { return d.root(2, int(places), "SqrtRound") }

// Root is [Decimal.RootRound] to [DivisionPrecision] places.
func (d Decimal) Root(n int64) (Decimal, error) { return d.root(n, DivisionPrecision, "Root") }

// RootRound returns the n-th root of d at that many places, with ties away from
// zero. It fails for n below 1, and for an even root of a negative d.
func (d Decimal) RootRound(n int64, places int32) (Decimal, error) {
	return d.root(n, int(places), "RootRound")
}

func (d Decimal) root(n int64, places int, op string) (Decimal, error) {
	if n < 1 {
		return Zero, fmt.Errorf("%w: a root of degree %d", dec128.ErrInvalid, n)
	}
	if d.IsNegative() && n%2 == 0 {
		return Zero, fmt.Errorf("%w: an even root of the negative number %v", dec128.ErrInvalid, d)
	}
	compute := func(t bigmath.Target) (dec128.Decimal, error) { return t.Root(d.dec(), n) }
	return function{compute, func() bigmath.Real { return bigmath.Power(d.dec(), big.NewRat(1, n)) }}.atPlaces(places, op)
}

// Pow is [Decimal.PowWithPrecision] with [PowPrecisionNegativeExponent]. It
// returns 0 for a power that is undefined, and panics for one that is too large.
func (d Decimal) Pow(d2 Decimal) Decimal {
	power, err := d.powDecimal(d2, PowPrecisionNegativeExponent, "Pow")
	if err == dec128.ErrOverflow {
		panic(err)
	}
	return power
}

// PowWithPrecision returns d^d2. For a whole d2 >= 0 that is exact, as far as it
// fits. Otherwise it has that many places, with ties away from zero, or that many
// significant digits where the places would all be zero. It fails for zero to a
// power that is not positive, a negative d to a fractional one, and overflow.
func (d Decimal) PowWithPrecision(d2 Decimal, precision int32) (Decimal, error) {
	return d.powDecimal(d2, int(precision), "PowWithPrecision")
}

func (d Decimal) powDecimal(d2 Decimal, places int, op string) (Decimal, error) {
	if d.IsZero() && d2.IsPositive() {
		return Zero, nil
	}
	return d.pow(d2, places, op)
}

// PowInt32 is [Decimal.PowWithPrecision] with [PowPrecisionNegativeExponent].
func (d Decimal) PowInt32(exp int32) (Decimal, error) {
	if exp > 0 {
		return d.powInt(int(exp), "PowInt32")
	}
	return d.pow(NewFromInt32(exp), PowPrecisionNegativeExponent, "PowInt32")
}

// PowBigInt is [Decimal.PowWithPrecision] with [PowPrecisionNegativeExponent].
func (d Decimal) PowBigInt(exp *big.Int) (Decimal, error) {
	const op = "PowBigInt"
	if exp.IsInt64() {
		return d.pow(NewFromInt(exp.Int64()), PowPrecisionNegativeExponent, op)
	}
	// So far out, only the exponent's sign and parity matter.
	const maxBits = 110
	if exp.BitLen() > maxBits {
		shorter := new(big.Int).Lsh(big.NewInt(int64(exp.Sign())), maxBits)
		exp = shorter.Add(shorter, big.NewInt(int64(exp.Bit(0))))
	}
	y := new(big.Rat).SetInt(exp)
	compute := func(t bigmath.Target) (dec128.Decimal, error) { return t.PowRat(d.dec(), y) }
	if exp.Sign() > 0 {
		return d.hugePower(compute, op)
	}
	return function{compute, func() bigmath.Real { return bigmath.Power(d.dec(), y) }}.atPlacesUnlessZero(PowPrecisionNegativeExponent, op)
}

func (d Decimal) pow(y Decimal, places int, op string) (Decimal, error) {
	compute := func(t bigmath.Target) (dec128.Decimal, error) { return t.Pow(d.dec(), y.dec()) }
	switch n, err := y.dec().MinorUnits(0); {
	case d.IsZero() && y.IsZero():
		return Zero, fmt.Errorf("%w: 0 to the power 0", dec128.ErrInvalid)
	case err == nil && 0 <= n && n <= math.MaxInt32:
		return d.powInt(int(n), op)
	case d.IsNegative() && !y.IsInteger():
		return Zero, fmt.Errorf("%w: a negative number to a fractional power", dec128.ErrInvalid)
	case y.IsPositive() && y.IsInteger():
		return d.hugePower(compute, op)
	}
	return function{compute, func() bigmath.Real { return bigmath.Power(d.dec(), y.Rat()) }}.atPlacesUnlessZero(places, op)
}

// hugePower is powInt for an exponent of 2^31 or more.
func (d Decimal) hugePower(compute func(bigmath.Target) (dec128.Decimal, error), op string) (Decimal, error) {
	power, err := compute(bigmath.Fit(d.scale() * dec128.MaxScale))
	if auditing {
		auditOverflow(err)
		Decimal(power).standsAt(d.exponents().Times(math.MaxInt32))
	}
	return Decimal(power).reportIf(err == nil && !d.IsInteger(), op, nil), err
}

// powInt returns d^n for n >= 0, with all its places as far as they fit.
func (d Decimal) powInt(n int, op string) (Decimal, error) {
	x, err := decmath.PowInt(d.dec(), n)
	if err != nil {
		if auditing {
			auditOverflow(err)
		}
		return Zero, err
	}
	// The power of a number that ends in no zero ends in none, and so needs n times its places.
	times := min(n, dec128.MaxScale+1)
	power := padded(x, d.scale()*times)
	if auditing {
		power.standsAt(d.exponents().Times(int64(n)))
	}
	lost := power.mayHaveLost(d.scale()*times) && power.scale() < d.dec().Normalize().Scale()*times
	return power.reportIf(lost, op, func() string {
		return fmt.Sprintf("all %d places of %v^%d", int64(d.dec().Normalize().Scale())*int64(n), d.dec(), n)
	}), nil
}

// ExpTaylor returns e^d at that many places. It fails if that is too large.
func (d Decimal) ExpTaylor(precision int32) (Decimal, error) {
	if auditing {
		d.auditApproximation(shopspringsExponential)
	}
	const op, farBelowTheLastPlace = "ExpTaylor", -69 // e^-69 is about 10^-30
	if x := d.InexactFloat64(); x < farBelowTheLastPlace {
		roundsToZero := x < -math.Ln2-float64(precision)*math.Ln10
		return zeroAt(int(precision)).reportIf(!roundsToZero, op, nil), nil
	}
	return d.exponential().atPlaces(int(precision), op)
}

// ExpHullAbrham returns e^d to that many significant digits. It fails if that is
// too large, or beyond [ExpMaxIterations].
func (d Decimal) ExpHullAbrham(overallPrecision uint32) (Decimal, error) {
	if auditing {
		d.auditApproximation(shopspringsExponential)
	}
	// shopspring's form of the method has this shortcut, and this count of terms.
	size, digits := math.Abs(d.InexactFloat64()), int(min(overallPrecision, 1<<20))
	if size <= 0.9*math.Pow10(-digits) {
		return NewFromInt(1), nil
	}
	whole := max(d.dec().Digits()-d.scale(), 0)
	working := float64(digits + whole + 2)
	terms := math.Ceil((1.453*working - 1.182) / math.Log10(working/size*math.Pow10(whole)))
	if terms > float64(ExpMaxIterations) {
		return Zero, fmt.Errorf("%w: %d digits need more than ExpMaxIterations terms", dec128.ErrInvalid, overallPrecision)
	}
	const op = "ExpHullAbrham"
	// A float mostly tells where the first digit is, which spares working the power out twice.
	if place := d.InexactFloat64() * math.Log10E; size < 50 && math.Abs(place-math.Round(place)) > 1e-3 {
		return d.exponential().atPlaces(max(digits, 1)-1-int(math.Floor(place)), op)
	}
	return d.exponential().toDigits(max(digits, 1), op)
}

func (d Decimal) exponential() function {
	compute := func(t bigmath.Target) (dec128.Decimal, error) { return t.Exp(d.dec()) }
	return function{compute, func() bigmath.Real { return bigmath.Exponential(d.dec()) }}
}

// Ln returns the natural logarithm of d at that many places. It fails unless d is
// positive.
func (d Decimal) Ln(precision int32) (Decimal, error) {
	compute := func(t bigmath.Target) (dec128.Decimal, error) { return t.Ln(d.dec()) }
	return function{compute, func() bigmath.Real { return bigmath.Logarithm(d.dec()) }}.atPlaces(int(precision), "Ln")
}

// Sin returns the sine of d radians, right to 28 places.
func (d Decimal) Sin() Decimal { return d.trigonometric(bigmath.Full.Sin(d.dec())) }

// Cos returns the cosine of d radians, right to 28 places.
func (d Decimal) Cos() Decimal { return d.trigonometric(bigmath.Full.Cos(d.dec())) }

// Tan returns the tangent of d radians, right in all the digits that fit. It
// panics if that is too large.
func (d Decimal) Tan() Decimal { return d.trigonometric(bigmath.Full.Tan(d.dec())) }

// Atan returns the inverse tangent of d in radians, right to 28 places.
func (d Decimal) Atan() Decimal { return d.trigonometric(bigmath.Full.Atan(d.dec())) }

// trigonometric returns the result of a function of d, without trailing zeros.
func (d Decimal) trigonometric(x dec128.Decimal, err error) Decimal {
	result := Decimal(must(x, err).Normalize())
	if auditing {
		d.auditApproximation(shopspringsTrigonometry)
		result.standsAt(audit.Exponents{Least: math.MinInt32, Most: d.exponents().Most}) // shopspring keeps the zeros of its series
	}
	return result
}
