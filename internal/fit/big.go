package fit

import (
	"math"
	"math/big"
	"math/bits"
	"sync"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
)

// GuardScale is one place more than any result has. A number cut off there,
// with the knowledge of whether anything was lost, rounds as the number does.
const GuardScale = MaxScale + 1

// Guarded is ToPlaces for the magnitude |x| × 10^-GuardScale, or a little more than
// that if inexact is set.
func Guarded(x *big.Int, inexact bool, places int, rule Rule) (Result, bool) {
	if x.BitLen() > 193 {
		return Result{}, false
	}
	tail, scale := div96.Tail(branchless.OneIf(inexact)), GuardScale
	if x.BitLen() > 192 { // so large that the guard digit can join the tail
		q, r := new(big.Int).QuoRem(x, Pow10(1), new(big.Int))
		x, tail, scale = q, tail|div96.Tail(branchless.OneIf(r.Sign() != 0)), scale-1
	}
	return ToPlaces(FromBig(x), tail, scale, places, rule)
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
	if units.BitLen() <= 128 {
		return ScaledNarrow(FromBig(units).Low128(), exponent)
	}
	// Up to 10^-30 and from 10^30, one number rounds as any other does.
	const far = MaxScale + 2
	size := float64(units.BitLen())*math.Log10(2) + float64(exponent) // in digits, less than one too many
	switch {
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
	var limbs [3]uint64
	for i, word := range x.Bits() {
		limbs[i*bits.UintSize/64] |= uint64(word) << (i * bits.UintSize % 64)
	}
	return mul96.U192{Lo: limbs[0], Mid: limbs[1], Hi: limbs[2]}
}

// SetBig sets z to x and returns z.
func SetBig(z *big.Int, x mul96.U192) *big.Int {
	limbs, n := [...]uint64{x.Lo, x.Mid, x.Hi}, (x.Len()+bits.UintSize-1)/bits.UintSize
	words := z.Bits()
	if cap(words) < n {
		words = make([]big.Word, n)
	}
	words = words[:n]
	for i := range words {
		words[i] = big.Word(limbs[i*bits.UintSize/64] >> (i * bits.UintSize % 64))
	}
	return z.SetBits(words)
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
