package decimal

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
)

// maxPrintedBits bounds the precision and the exponent of a float that is
// converted by printing it, which takes time quadratic in both.
const maxPrintedBits = 256

var errBigFloatOverflow = fmt.Errorf("%w: the *big.Float is too large", dec128.ErrOverflow)

// NewFromBigFloat returns the shortest number that reads back as value. It fails
// for nil, an infinity, a number too large, and beyond [MaxDecodeExponent].
func NewFromBigFloat(value *big.Float) (d Decimal, err error) {
	if auditing {
		defer func() { d.auditBigFloat(value, err) }()
	}
	if value == nil {
		return Zero, fmt.Errorf("%w: nil *big.Float", dec128.ErrInvalid)
	}
	exponent := value.MantExp(nil)
	switch {
	case value.Sign() == 0:
		return Zero, nil
	case value.IsInf() || exponent > 97:
		return Zero, errBigFloatOverflow
	case value.Prec() > maxPrintedBits || exponent < -maxPrintedBits:
		return fromFineFloat(value)
	}
	text := value.Text('e', -1)
	x, err := dec128.Parse(text)
	if err != nil {
		return Zero, errBigFloatOverflow
	}
	if -writtenExponent(text) > int64(MaxDecodeExponent) {
		return Zero, tooManyPlaces()
	}
	return Decimal(x).reportIf(isWatched() && isUnfit(text), "NewFromBigFloat", func() string { return text }), nil
}

func tooManyPlaces() error {
	return fmt.Errorf("%w: the *big.Float takes more places than MaxDecodeExponent, %d", dec128.ErrInvalid, MaxDecodeExponent)
}

// fromFineFloat is NewFromBigFloat for a float whose last bit is worth under
// 2^(97-maxPrintedBits), far less than the guard place. So at most one number that
// ends by that place reads back as value. If one does, it is the shortest. If none
// does, no tie lies between the shortest and value, and the two round alike.
func fromFineFloat(value *big.Float) (Decimal, error) {
	if !readsBackAt(value, MaxDecodeExponent) {
		return Zero, tooManyPlaces()
	}
	size := new(big.Float).Abs(value)
	var r fit.Result
	var ok bool
	if readsBackAt(value, fit.GuardScale) {
		units, _ := nearestUnits(size, fit.GuardScale)
		r, ok = fit.Guarded(units, false, placesOf(units, fit.GuardScale), fit.HalfEven)
	} else {
		units, _ := timesPow10(size, fit.GuardScale).Int(nil)
		r, ok = fit.Guarded(units, true, dec128.MaxScale, fit.HalfEven)
	}
	x, err := bigmath.Decimal(value.Sign() < 0, r, ok)
	if err != nil {
		return Zero, errBigFloatOverflow
	}
	return Decimal(x).reportIf(r.Tail != div96.None, "NewFromBigFloat", nil), nil
}

// placesOf returns the places of units × 10^-scale, without its trailing zeros.
func placesOf(units *big.Int, scale int) int {
	digits := units.String()
	return max(scale-(len(digits)-len(strings.TrimRight(digits, "0"))), 0)
}

// readsBackAt reports whether a number of that many places lies within half of
// the last bit of value, which is not zero.
func readsBackAt(value *big.Float, places int) bool {
	// The first three cases keep the power of ten about as short as the mantissa.
	exponent := int64(value.MantExp(nil))
	lastBit := exponent - int64(value.Prec())
	unitBit := -float64(places) * math.Log2(10)
	switch {
	case places < 0 || unitBit > float64(exponent+2): // the nearest is zero
		return false
	case int64(places) >= int64(value.MinPrec())-exponent: // value has no more places itself
		return true
	case unitBit < float64(lastBit-1): // they lie closer together than floats do
		return true
	}
	_, distance := nearestUnits(new(big.Float).Abs(value), places)
	halfBit := new(big.Float).SetInt(fit.Pow10(places))
	halfBit.SetMantExp(halfBit, int(max(lastBit-1, math.MinInt32)))
	return distance.Cmp(halfBit) < 0
}

// nearestUnits returns the integer nearest to size × 10^places, and how far it is.
func nearestUnits(size *big.Float, places int) (units *big.Int, distance *big.Float) {
	exact := timesPow10(size, places)
	units, _ = exact.Int(nil)
	distance = exact.Sub(exact, new(big.Float).SetInt(units))
	if distance.Cmp(big.NewFloat(0.5)) > 0 {
		return units.Add(units, big.NewInt(1)), distance.Sub(big.NewFloat(1), distance)
	}
	return units, distance
}

// timesPow10 returns x × 10^k exactly.
func timesPow10(x *big.Float, k int) *big.Float {
	power := new(big.Float).SetInt(fit.Pow10(k))
	return new(big.Float).SetPrec(x.MinPrec()+power.Prec()).Mul(x, power)
}
