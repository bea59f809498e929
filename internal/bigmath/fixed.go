package bigmath

import (
	"math/big"
	"math/bits"
	"sync"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/fit"
)

// The series work in binary fixed point: with a given number of bits, an
// integer x stands for x / 2^bits.

// newInt returns 0, with memory for 512 bits in the same allocation. That holds a product of two numbers of firstBits.
func newInt() *big.Int {
	z := new(struct {
		big.Int
		words [512 / bits.UintSize]big.Word
	})
	return z.SetBits(z.words[:0])
}

func one(bits int) *big.Int { return newInt().Lsh(big.NewInt(1), uint(bits)) }

// fixed returns d in fixed point.
func fixed(d dec128.Decimal, bits int) *big.Int {
	return divide(NewUnits(d), fit.Pow10(d.Scale()), bits)
}

func multiply(x, y *big.Int, bits int) *big.Int {
	z := newInt().Mul(x, y)
	return z.Rsh(z, uint(bits))
}

func divide(x, y *big.Int, bits int) *big.Int {
	rest := newInt().Lsh(x, uint(bits))
	z, _ := newInt().QuoRem(rest, y, rest)
	return z
}

// constant returns a function that gives a constant to within 2 units. It works
// the constant out once, for all but the rarest requests.
func constant(compute func(bits int) *big.Int) func(bits int) *big.Int {
	const keptBits = 768
	kept := sync.OnceValue(func() *big.Int { return compute(keptBits + slackBits) })
	return func(bits int) *big.Int {
		if bits > keptBits {
			return new(big.Int).Rsh(compute(bits+slackBits), slackBits)
		}
		return newInt().Rsh(kept(), uint(keptBits+slackBits-bits))
	}
}
