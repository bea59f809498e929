package fit

import (
	"encoding/binary"
	"math"
	"math/big"
	"sync"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
)

// GuardScale is one place more than any result has. A number cut off there,
// with the knowledge of whether anything was lost, rounds as the number does.
const GuardScale = MaxScale + 1

// Guarded rounds the magnitude |x| × 10^-GuardScale, or a little more than that
// if inexact is set, to at most the given places. The rule applies where the
// result has room for them all; a result with fewer is rounded half to even.
func Guarded(x *big.Int, inexact bool, places int, rule Rule) (Result, bool) {
	if x.BitLen() > 193 {
		return Result{}, false
	}
	tail, scale := div96.Tail(branchless.OneIf(inexact)), GuardScale
	if x.BitLen() > 192 { // so large that the guard digit can join the tail
		q, r := new(big.Int).QuoRem(x, Pow10(1), new(big.Int))
		x, tail, scale = q, tail|div96.Tail(branchless.OneIf(r.Sign() != 0)), scale-1
	}
	wide, drop := FromBig(x), max(scale-min(places, MaxScale), 0)
	result, ok := Round(wide, tail, scale, drop, rule)
	if rule != HalfEven && places > 0 && (!ok || result.Scale < places) {
		return Round(wide, tail, scale, drop, HalfEven)
	}
	return result, ok
}

// Ratio is Guarded for the magnitude of numerator / denominator.
func Ratio(numerator, denominator *big.Int, places int, rule Rule) (Result, bool) {
	if numerator.BitLen()-denominator.BitLen() > 97 {
		return Result{}, false
	}
	var q, r big.Int
	q.QuoRem(q.Mul(numerator, Pow10(GuardScale)), denominator, &r)
	return Guarded(&q, r.Sign() != 0, places, rule)
}

// Scaled rounds the magnitude of units × 10^exponent half to even, at the scale
// that it is written with, or as near as fits. It takes no longer for a huge exponent.
func Scaled(units *big.Int, exponent int64) (Result, bool) {
	// Up to 10^-30 and from 10^30, one number rounds as any other does.
	const far = MaxScale + 2
	size := float64(units.BitLen())*math.Log10(2) + float64(exponent) // in digits, less than one too many
	switch {
	case units.Sign() == 0:
		return Result{Scale: int(min(max(-exponent, 0), MaxScale))}, true
	case size > far+1:
		return Result{}, false
	case size < -far:
		return Result{Scale: MaxScale, Tail: div96.BelowHalf}, true
	}
	places := int(max(-exponent, 0))
	numerator := new(big.Int).Mul(units, Pow10(int(max(exponent, 0))))
	return Ratio(numerator, Pow10(places), places, HalfEven)
}

// FromBig returns |x|, which must be below 2^192.
func FromBig(x *big.Int) mul96.U192 {
	var b [24]byte
	x.FillBytes(b[:])
	be := binary.BigEndian
	return mul96.U192{Lo: be.Uint64(b[16:]), Mid: be.Uint64(b[8:]), Hi: be.Uint64(b[:])}
}

// SetBig sets z to x and returns z.
func SetBig(z *big.Int, x mul96.U192) *big.Int {
	var b [24]byte
	binary.BigEndian.PutUint64(b[:], x.Hi)
	binary.BigEndian.PutUint64(b[8:], x.Mid)
	binary.BigEndian.PutUint64(b[16:], x.Lo)
	return z.SetBytes(b[:])
}

// Pow10 returns 10^k, which the caller must not change.
func Pow10(k int) *big.Int {
	if table := bigPowers(); k < len(table) {
		return table[k]
	}
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil)
}

var bigPowers = sync.OnceValue(func() []*big.Int {
	table := []*big.Int{big.NewInt(1)}
	for k := range 4 * MaxScale {
		table = append(table, new(big.Int).Mul(table[k], big.NewInt(10)))
	}
	return table
})
