package main

import (
	"fmt"
	"strconv"
)

// The types of package dec128 say what each entry is for, and derive its bounds.
func dec128Tables(s *source) {
	s.line(importUint128)

	s.table("alignments is indexed by the scale of e less that of d, modulo 64.", "alignments", "alignment", 64, func(i int) string {
		gap := int(int8(i<<2) >> 2)
		if max(gap, -gap) > maxScale {
			return ""
		}
		factor := func(zeros int) string {
			if zeros > 19 {
				return "0" // only a zero can be padded so far in one limb
			}
			return fmt.Sprint("1e", max(zeros, 0))
		}
		return fmt.Sprintf("{%s, %s, %d, %d}", factor(gap), factor(-gap), largest(62, max(gap, 0)), largest(62, max(-gap, 0)))
	})

	s.table("paddings is indexed by the count of zeros.", "paddings", "padding", 32, upTo(maxScale, func(zeros int) string {
		limit := largest(126, zeros)
		if !limit.IsUint64() {
			limit = largest(64, 0)
		}
		return fmt.Sprintf("{uint128.Uint128%s, %d}", twoLimbs(power(10, zeros)), limit)
	}))

	digitsBehind := func(n int) int { return log10Pow2(95-n) + 1 }
	s.table("capacities is indexed by n. Its last entry is for a quotient that has 28 places.", "capacities", "capacity", 128, upTo(96, func(n int) string {
		if n == 96 {
			return fmt.Sprintf("{0, uint128.Uint128%s, [2]uint64{1}}", twoLimbs(largest(128, 0)))
		}
		digits, powers := digitsBehind(n), ""
		if digits <= 19 {
			powers = fmt.Sprintf("1e%d, 1e%d", digits, digits-1)
		}
		return fmt.Sprintf("{%d, uint128.Uint128%s, [2]uint64{%s}}", digits, twoLimbs(largest(96, digits)), powers)
	}))
	s.table("leastBits has, for each scale, the largest n whose capacity ends at the 28th place.", "leastBits", "uint8", 32, upTo(maxScale, func(scale int) string {
		n := 96
		if scale < maxScale {
			for n = 95; digitsBehind(n) < maxScale-scale; n-- {
			}
		}
		return strconv.Itoa(n)
	}))
}
