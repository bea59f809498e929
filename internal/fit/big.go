package fit

import (
	"math"
	"math/big"
	"math/bits"
	"sync"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/mul96"
)

// GuardScale is one place more than any result has. To round a number, it is enough to know its digits
// up to that place, and whether any digit after it is not zero.
const GuardScale = MaxScale + 1

// Guarded rounds the magnitude |x| × 10^-GuardScale as [ToPlaces] does. If inexact is set, more digits
// follow those of x, and are not all zero.
func Guarded(x *big.Int, inexact bool, places int, rule Rule) (Result, bool) {
	if x.BitLen() > 193 { // the largest result, 2^96 × 10^29, has 193 bits
		return Result{}, false
	}
	tail, scale := div96.Tail(mul96.OneIf(inexact)), GuardScale
	if x.BitLen() > 192 { // the result has no places, so the last digit can join the tail
		q, r := new(big.Int).QuoRem(x, Pow10(1), new(big.Int))
		x, tail, scale = q, tail|div96.Tail(mul96.OneIf(r.Sign() != 0)), scale-1
	}
	return ToPlaces(FromBig(x), tail, scale, places, rule)
}

// Ratio rounds the magnitude of numerator / denominator as [ToPlaces] does.
func Ratio(numerator, denominator *big.Int, places int, rule Rule) (Result, bool) {
	if numerator.BitLen()-denominator.BitLen() > 97 { // the ratio is above 2^97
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
		return Scaled128(FromBig(units).Low128(), exponent)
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
	var z [3]uint64
	limbs.FromBig(z[:], x)
	return mul96.U192{Lo: z[0], Mid: z[1], Hi: z[2]}
}

// SetBig sets z to x and returns z.
func SetBig(z *big.Int, x mul96.U192) *big.Int {
	parts, n := [...]uint64{x.Lo, x.Mid, x.Hi}, (x.Len()+bits.UintSize-1)/bits.UintSize
	words := z.Bits()
	if cap(words) < n {
		words = make([]big.Word, n)
	}
	words = words[:n]
	for i := range words {
		words[i] = big.Word(parts[i*bits.UintSize/64] >> (i * bits.UintSize % 64))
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
