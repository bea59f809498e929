package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/column"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Sum returns the exact total of the values at the largest of their scales, or
// rounded once, half to even, at the largest scale that fits. Their order does
// not matter, and it returns [ErrOverflow] only if the total is too large.
func Sum(values ...Decimal) (Decimal, error) {
	var (
		byScale [32]mul96.U192 // two's complement totals
		scales  uint32         // a bit for each scale that occurs
	)
	for len(values) > 0 {
		block := values[:min(len(values), column.BlockSize)]
		values = values[len(block):]
		if first := block[0]; first.Coefficient().Hi == 0 {
			if sum, ok := column.Sum(column.View(block)); ok {
				scales |= 1 << (first.Scale() & 31)
				byScale[first.Scale()&31] = byScale[first.Scale()&31].Add(signExtend(sum))
				continue
			}
		}
		for _, d := range block {
			scales |= 1 << (d.Scale() & 31)
			byScale[d.Scale()&31] = byScale[d.Scale()&31].Add(signExtend(withSign(d.Coefficient(), d.sign())))
		}
	}
	var sum total
	top := max(bits.Len32(scales)-1, 0)
	for ; scales != 0; scales &= scales - 1 {
		scale := bits.TrailingZeros32(scales)
		x := byScale[scale]
		s := sign(x.Hi & signBit)
		if s != 0 {
			x, _ = mul96.U192{}.Sub(x)
		}
		sum.add(s, x, top-scale)
	}
	return sum.round(top)
}

func signExtend(a uint128.Uint128) mul96.U192 {
	return mul96.U192{Lo: a.Lo, Mid: a.Hi, Hi: sign(a.Hi).mask()}
}
