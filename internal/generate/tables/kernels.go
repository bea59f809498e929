package main

import (
	"fmt"
	"math/big"
)

func div96Tables(s *source) {
	s.line(`import "lukechampine.com/uint128"`)
	s.table("", "reciprocals", "reciprocal", 32, func(k int) string {
		if k < 10 || k > 29 {
			return ""
		}
		shift := max(96-power(10, k).BitLen(), 0)
		return fmt.Sprintf("{uint128.Uint128%s, %d}", twoLimbs(quo(new(big.Int).Lsh(big.NewInt(1), uint(159+64-shift)), power(10, k))), shift)
	})
}
