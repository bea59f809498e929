package decimal

import (
	"math/big"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/column"
	"github.com/decimal/decimal/internal/fit"
)

// zeroResult is for an operator that returned zero: either it failed, or the
// zero needs the scale that shopspring keeps.
func zeroResult(err error, scale int) Decimal { return must(zeroAt(scale), err) }

func checkDivisor(d Decimal) {
	if d.IsZero() {
		panic("decimal division by 0") // the very value that shopspring panics with
	}
}

// Add returns d + d2. It panics if that is too large.
func (d Decimal) Add(d2 Decimal) Decimal {
	sum, err := d.dec().Add(d2.dec())
	if sum == (dec128.Decimal{}) {
		return zeroResult(err, max(d.scale(), d2.scale()))
	}
	return Decimal(sum)
}

// Sub returns d - d2. It panics if that is too large.
func (d Decimal) Sub(d2 Decimal) Decimal { return d.Add(d2.Neg()) }

// Mul returns d × d2. It panics if that is too large.
func (d Decimal) Mul(d2 Decimal) Decimal {
	product, err := d.dec().Mul(d2.dec())
	if product == (dec128.Decimal{}) {
		return zeroResult(err, d.scale()+d2.scale())
	}
	return Decimal(product)
}

// Div is [Decimal.DivRound] to [DivisionPrecision] places.
func (d Decimal) Div(d2 Decimal) Decimal { return d.divRound(d2, DivisionPrecision) }

// DivRound returns d / d2 at that many places, with ties away from zero. It
// panics if d2 is zero or the quotient is too large.
func (d Decimal) DivRound(d2 Decimal, precision int32) Decimal { return d.divRound(d2, int(precision)) }

func (d Decimal) divRound(d2 Decimal, places int) Decimal {
	checkDivisor(d2)
	if q, err := d.dec().DivRound(d2.dec(), places, dec128.ToNearestAway); err == nil {
		return Decimal(q)
	}
	if places < 0 {
		return ratio(d.unitsAt(dec128.MaxScale), d2.unitsAt(dec128.MaxScale), places)
	}
	return padded(must(d.dec().Div(d2.dec())), places)
}

// unitsAt returns the coefficient that d has at a scale of at least its own.
func (d Decimal) unitsAt(scale int) *big.Int {
	units := d.Coefficient()
	return units.Mul(units, fit.Pow10(scale-d.scale()))
}

// Mod returns the remainder of d / d2, with the sign of d. It panics if d2 is zero.
func (d Decimal) Mod(d2 Decimal) Decimal {
	checkDivisor(d2)
	return padded(must(d.dec().Rem(d2.dec())), max(d.scale(), d2.scale()))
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
	return q, Decimal(remainder).Round(int32(max(d.scale(), d2.scale()+places)))
}

// cutQuotient returns d / d2 cut toward zero at the most places, up to those given,
// that fit.
func (d Decimal) cutQuotient(d2 Decimal, places int) Decimal {
	if places < 0 { // the quotient may be out of range, and still be cut to zero
		divisor := d2.unitsAt(dec128.MaxScale - places)
		return mustScale(divisor.Quo(d.unitsAt(dec128.MaxScale), divisor), int64(-places))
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
	x, err := dec128.Decimal(d).Shift(int(shift))
	if err != nil {
		panic(err)
	}
	return Decimal(x)
}

// Neg returns -d.
func (d Decimal) Neg() Decimal { return Decimal(d.dec().Neg()) }

// Abs returns the absolute value of d.
func (d Decimal) Abs() Decimal { return Decimal(d.dec().Abs()) }

// Sum returns the total. It panics if that is too large.
func Sum(first Decimal, rest ...Decimal) Decimal {
	if total, ok := exactSum(first, rest); ok {
		return total
	}
	values, scale := append(make([]dec128.Decimal, 0, 1+len(rest)), first.dec()), first.scale()
	for _, d := range rest {
		values, scale = append(values, d.dec()), max(scale, d.scale())
	}
	return padded(must(dec128.Sum(values...)), scale)
}

// exactSum returns the total, if it fits without rounding.
func exactSum(first Decimal, rest []Decimal) (Decimal, bool) {
	total, ok := bigmath.Short(column.Sum(column.View(rest)).Add(bigmath.Exact(first.dec()))).Decimal()
	return Decimal(total), ok
}

// Avg returns the mean, rounded as [Decimal.Div] rounds. The total cannot overflow.
func Avg(first Decimal, rest ...Decimal) Decimal {
	count := NewFromInt(int64(1 + len(rest)))
	if total, ok := exactSum(first, rest); ok {
		return total.Div(count)
	}
	total := first.unitsAt(dec128.MaxScale)
	for _, d := range rest {
		total.Add(total, d.unitsAt(dec128.MaxScale))
	}
	return ratio(total, count.unitsAt(dec128.MaxScale), DivisionPrecision)
}
