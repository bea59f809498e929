package decimal

import (
	"fmt"
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/column"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
)

func checkDivisor(d Decimal) {
	if d.IsZero() {
		panic("decimal division by 0") // the very value that shopspring panics with
	}
}

// Div is [Decimal.DivRound] to [DivisionPrecision] places.
func (d Decimal) Div(d2 Decimal) Decimal { return d.divRound(d2, DivisionPrecision, "Div") }

// DivRound returns d / d2 at that many places, with ties away from zero. It
// panics if d2 is zero or the quotient is too large.
func (d Decimal) DivRound(d2 Decimal, precision int32) Decimal {
	return d.divRound(d2, int(precision), "DivRound")
}

func (d Decimal) divRound(d2 Decimal, places int, op string) Decimal {
	checkDivisor(d2)
	if q, err := d.dec().DivRound(d2.dec(), places, dec128.ToNearestAway); err == nil {
		return Decimal(q)
	}
	if places < 0 {
		return ratio(d.unitsAt(dec128.MaxScale), d2.unitsAt(dec128.MaxScale), places, op)
	}
	var c dec128.Context
	q := c.Div(d.dec(), d2.dec())
	if auditing {
		padded(must(q, c.Err()), places).standsAtPlaces(places)
	}
	if !c.Inexact() {
		return padded(must(q, c.Err()), places)
	}
	return padded(q, places).standingFor(func() bigmath.Real { return bigmath.Fraction(new(big.Rat).Quo(d.Rat(), d2.Rat())) }, places, op)
}

// unitsAt returns the coefficient that d has at a scale of at least its own.
func (d Decimal) unitsAt(scale int) *big.Int {
	units := d.units()
	return units.Mul(units, fit.Pow10(scale-d.scale()))
}

// Mod returns the remainder of d / d2, with the sign of d. It panics if d2 is zero.
func (d Decimal) Mod(d2 Decimal) Decimal {
	checkDivisor(d2)
	remainder := padded(must(d.dec().Rem(d2.dec())), max(d.scale(), d2.scale()))
	if auditing {
		remainder.standsAt(sumExponents(d, d2))
	}
	return remainder
}

// QuoRem returns d / d2 cut toward zero at that many places, or at as many as fit,
// and what that quotient leaves of d. It panics if d2 is zero or the quotient is too
// large.
func (d Decimal) QuoRem(d2 Decimal, precision int32) (Decimal, Decimal) {
	checkDivisor(d2)
	// A quotient is below 10^57, so fewer places all cut it to zero.
	places := int(min(max(precision, -57), dec128.MaxScale))
	q := d.cutQuotient(d2, places)
	remainder := must(q.dec().MulAdd(d2.dec().Neg(), d.dec()))
	// With negative places, the remainder has zeros beyond shopspring's scale.
	r := Decimal(remainder).Round(int32(max(d.scale(), d2.scale()+places)))
	if auditing {
		q.standsAtPlaces(int(precision))
		r.standsAt(d.exponents().Lesser(d2.exponents().Plus(audit.Exactly(-int64(precision)))))
	}
	if asked := int(precision); q.mayHaveLost(asked) || r.mayHaveLost(d2.scale()+places) || r.mayHaveLost(d.scale()) {
		reportQuoRem(d, d2, q, r, asked)
	}
	return q, r
}

// reportQuoRem reports the quotient if it would go on within those places, and else the
// remainder if it was rounded.
func reportQuoRem(d, d2, q, r Decimal, places int) {
	rest := new(big.Rat).Mul(q.Rat(), d2.Rat())
	rest.Sub(d.Rat(), rest)
	// What q leaves out of the quotient is 0, or above 10^-(56+29).
	unit := new(big.Rat).SetFrac(big.NewInt(1), fit.Pow10(min(max(places, 0), 85)))
	if places > q.scale() && !bigmath.Fraction(new(big.Rat).Quo(rest, d2.Rat())).Below(unit) {
		q.reportIf(true, "QuoRem", nil)
	} else {
		r.reportIf(r.Rat().Cmp(rest) != 0, "QuoRem", func() string { return exactText(rest) })
	}
}

// cutQuotient returns d / d2 cut toward zero at the most places, up to those given,
// that fit.
func (d Decimal) cutQuotient(d2 Decimal, places int) Decimal {
	if places < 0 { // the quotient may be out of range, and still be cut to zero
		divisor := d2.unitsAt(dec128.MaxScale - places)
		return mustScale(divisor.Quo(d.unitsAt(dec128.MaxScale), divisor), int64(-places), "QuoRem")
	}
	for ; ; places-- {
		q, err := d.dec().DivRound(d2.dec(), places, dec128.ToZero)
		if err == nil || places == 0 {
			return Decimal(must(q, err))
		}
	}
}

// Shift returns d × 10^shift. It panics if that is too large.
func (d Decimal) Shift(shift int32) Decimal {
	if auditing {
		return d.tryShift(shift, dec128.Decimal.Shift, Decimal.shiftFar).standsAt(d.exponents().Plus(audit.Exactly(shift)))
	}
	return d.tryShift(shift, dec128.Decimal.Shift, Decimal.shiftFar)
}

// shiftFar is Shift where it may overflow, or move digits beyond the last place.
func (d Decimal) shiftFar(shift int32, op string) Decimal {
	x := must(d.dec().Shift(int(shift)))
	if !isWatched() {
		return Decimal(x)
	}
	back, _ := x.Shift(-int(shift))
	return Decimal(x).reportIf(!back.Equal(d.dec()), op, func() string { return fmt.Sprintf("%ve%d", d.dec(), shift) })
}

// Neg returns -d.
func (d Decimal) Neg() Decimal {
	if auditing {
		return Decimal(d.dec().Neg()).standsAt(d.exponents())
	}
	return Decimal(d.dec().Neg())
}

// Abs returns the absolute value of d.
func (d Decimal) Abs() Decimal {
	if auditing {
		return Decimal(d.dec().Abs()).standsAt(d.exponents())
	}
	return Decimal(d.dec().Abs())
}

// Sum returns the total. It panics if that is too large.
func Sum(first Decimal, rest ...Decimal) Decimal {
	narrow := narrowSum(first, rest)
	if x, fits := bigmath.IfFits(narrow); fits {
		if auditing {
			Decimal(x).standsAt(sumExponents(first, rest...))
		}
		return Decimal(x)
	}
	total := new(bigmath.Number).SetWideSum(narrow, first.dec(), column.View(rest))
	scale := total.Scale()
	sum := padded(must(bigmath.Fit(scale).Round(total)), scale)
	if auditing {
		sum.standsAt(sumExponents(first, rest...))
	}
	return sum.standingFor(func() bigmath.Real {
		return bigmath.Fraction(new(big.Rat).SetFrac(total.UnitsAt(scale), fit.Pow10(scale)))
	}, scale, "Sum")
}

// narrowSum returns the exact total, which may be too wide.
func narrowSum(first Decimal, rest []Decimal) exact.Number {
	return column.Sum(column.View(rest)).Add(bigmath.Exact(first.dec()))
}

// Avg returns the mean, rounded as [Decimal.Div] rounds. The total cannot overflow.
func Avg(first Decimal, rest ...Decimal) Decimal {
	narrow, count := narrowSum(first, rest), NewFromInt(int64(1+len(rest)))
	if x, fits := bigmath.IfFits(narrow); fits {
		return Decimal(x).divRound(count, DivisionPrecision, "Avg")
	}
	total := new(bigmath.Number).SetWideSum(narrow, first.dec(), column.View(rest))
	compute := func(t bigmath.Target) (dec128.Decimal, error) { return t.Quotient(total, bigmath.Of(count.dec())) }
	return must(function{compute, func() bigmath.Real {
		return bigmath.Fraction(new(big.Rat).SetFrac(total.UnitsAt(total.Scale()), count.unitsAt(total.Scale())))
	}}.atPlaces(DivisionPrecision, "Avg"))
}
