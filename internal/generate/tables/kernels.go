package main

import (
	"fmt"
	"math/big"
)

const (
	maxScale      = 28
	importUint128 = `import "lukechampine.com/uint128"`
)

func threeLimbs(x *big.Int) string {
	return fmt.Sprintf("{Hi: %#016x, Mid: %#016x, Lo: %#016x}", limb(x, 2), limb(x, 1), limb(x, 0))
}

// largest returns the largest number that stays below 2^bits with so many zeros behind it.
func largest(bits, zeros int) *big.Int {
	return quo(new(big.Int).Sub(power(2, bits), big.NewInt(1)), power(10, zeros))
}

// log10Pow2 returns the largest k for which 10^k is at most 2^n.
func log10Pow2(n int) int { return len(power(2, n).String()) - 1 }

// upTo leaves the entries after the last one as zero values. They are there so that a mask can replace the check of
// an index.
func upTo(last int, entry func(i int) string) func(i int) string {
	return func(i int) string {
		if i > last {
			return ""
		}
		return entry(i)
	}
}

func mul96Tables(s *source) {
	s.table("powers[k] is 10^k.", "powers", "U192", 64, upTo(57, func(k int) string { return threeLimbs(power(10, k)) }))
	s.table("limits[k] is (2^192 - 1) / 10^k.", "limits", "U192", 64, upTo(57, func(k int) string { return threeLimbs(largest(192, k)) }))
	s.table("floatPowers[k] is the float64 nearest to 10^k.", "floatPowers", "float64", 64, upTo(57, func(k int) string { return fmt.Sprint("1e", k) }))
	s.table("digitSteps[n] is (k+1) × 2^32 - 10^k, where k is Log10Pow2(n).", "digitSteps", "uint64", 64, upTo(32, func(n int) string {
		return fmt.Sprintf("%d<<32 - 1e%d", log10Pow2(n)+1, log10Pow2(n))
	}))
}

func div96Tables(s *source) {
	s.line(importUint128)
	divisor := func(d *big.Int) string {
		shift := 64 - d.BitLen()
		return fmt.Sprintf("{%d, %d, %#016x}", d, shift, limb(quo(largest(128, 0), new(big.Int).Lsh(d, uint(shift))), 0))
	}
	s.table("tens[k] is 10^k.", "tens", "Divisor", 32, upTo(19, func(k int) string { return divisor(power(10, k)) }))
	s.table("twiceFives[k] is 2 × 5^k.", "twiceFives", "Divisor", 32, upTo(27, func(k int) string { return divisor(new(big.Int).Lsh(power(5, k), 1)) }))
	s.table("inverses[k] times 5^k is 1 modulo 2^128.", "inverses", "uint128.Uint128", 32, func(k int) string {
		return twoLimbs(new(big.Int).ModInverse(power(5, k), power(2, 128)))
	})
	s.table("reciprocals[k] divides by 10^k, for 19 digits or more.", "reciprocals", "reciprocal", 32, upTo(29, func(k int) string {
		if k < 19 {
			return ""
		}
		const fractionBits = 24
		highLimb := quo(power(10, min(k, 28)), power(2, 32)) // that of 29 digits is never asked for
		lift := max(96-power(10, k).BitLen(), 0)
		return fmt.Sprintf("{%#x, 1 << %d, uint128.Uint128%s}", highLimb, lift, twoLimbs(quo(power(2, 192+fractionBits-lift), power(10, k))))
	}))
	s.table("binaryPowers[k] is 10^k.", "binaryPowers", "binaryPower", 64, upTo(56, func(k int) string {
		length := power(10, k).BitLen()
		return fmt.Sprintf("{uint128.Uint128%s, %d}", twoLimbs(quo(new(big.Int).Lsh(power(10, k), 128), power(2, length))), length)
	}))
	s.table("zerosByExponent is indexed by the low byte of the exponent.", "zerosByExponent", "zerosChoice", 256, func(i int) string {
		exponent := int(int8(i))
		if max(exponent, -exponent) > 95 {
			return ""
		}
		zeros := log10Pow2(97 - exponent)
		return fmt.Sprintf("{%d, %#x}", zeros, min(limb(quo(power(2, 157-exponent), power(10, zeros)), 0), 1<<62))
	})
}

func packedTables(s *source) {
	const moneyScale = 8
	s.table("toMoneyScale has a padding for each scale.", "toMoneyScale", "padding", 32, func(scale int) string {
		return fmt.Sprintf("{1e%d, 1 << %d}", max(moneyScale-scale, 0), scale)
	})
}
