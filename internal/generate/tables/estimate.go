package main

import (
	"fmt"
	"math/big"
)

func estimateTables(s *source) {
	const uint128 = "uint128.Uint128"
	s.line(importUint128)
	one, ln2 := ratio(1, 1), ln(ratio(2, 1))

	constant := func(name, meaning string, x *big.Float) {
		s.line("// %s is %s.\nvar %[1]s = Interval{%[3]s, %d, 1}\n", name, meaning, uint128+mantissa(x), x.MantExp(nil)-128)
	}
	constant("log2OfE", "log2(e)", div(one, ln2))
	constant("lnOf2", "ln(2)", ln2)
	constant("log10Of2", "log10(2)", div(ln2, ln(ratio(10, 1))))

	s.table("powersOfTen[112+k] is the mantissa of 10^k, rounded down.", "powersOfTen", uint128, 112+28+1, func(i int) string {
		return mantissa(div(newFloat().SetInt(power(10, i)), newFloat().SetInt(power(10, 112))))
	})

	s.table("exp2Coarse[i] is 2^(i / 2^8).", "exp2Coarse", uint128, 256, func(i int) string { return term(exp(mul(ln2, ratio(i, 1<<8)))) })
	s.table("exp2Fine[i] is 2^(i / 2^16).", "exp2Fine", uint128, 256, func(i int) string { return term(exp(mul(ln2, ratio(i, 1<<16)))) })
	s.table("exp2Series[k] is ln(2)^k / k!.", "exp2Series", uint128, 7, func(k int) string { return term(taylor(ln2, k)) })

	logFactor := func(above, below int) string {
		factor := quo(new(big.Int).Lsh(big.NewInt(int64(above)), 63), big.NewInt(int64(below)))
		log2 := div(ln(newFloat().SetMantExp(newFloat().SetInt(factor), -63)), ln2)
		return fmt.Sprintf("{%#016x, %s}", factor, uint128+term(log2))
	}
	s.table("log2Coarse[i] has the factor 512 / (257+i), rounded down, for a fraction just below its reciprocal.",
		"log2Coarse", "logFactor", 256, func(i int) string { return logFactor(512, 257+i) })
	s.table("log2Fine[i] has the factor 1 / (1 - i / 2^16), rounded down, for a fraction just below its reciprocal.",
		"log2Fine", "logFactor", 256, func(i int) string { return logFactor(1<<16, 1<<16-i) })
	s.table("log2Series[k] is log2(e) / (k+1).", "log2Series", uint128, 8, func(k int) string { return term(div(ratio(1, k+1), ln2)) })
}

// term writes x in units of 2^-127, rounded down.
func term(x *big.Float) string {
	units, _ := newFloat().SetMantExp(x, 127).Int(nil)
	return twoLimbs(units)
}

// mantissa writes the first 128 bits of x.
func mantissa(x *big.Float) string { return term(newFloat().SetMantExp(x, 1-x.MantExp(nil))) }
