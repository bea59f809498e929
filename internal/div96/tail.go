package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/branchless"
	"lukechampine.com/uint128"
)

// A Tail says how the fraction that a division cut off compares with one half,
// which is all that rounding needs to know of it.
type Tail uint64

// The tails, in order of size. Each rounds as that many parts of Whole do.
const (
	None Tail = iota
	BelowHalf
	Half
	AboveHalf

	Whole = 4
)

// Tail64 returns the tail that the remainder r of a division by d stands for.
func Tail64(r, d uint64) Tail {
	return Tail(branchless.OneIf(r != 0) + branchless.OneIf(r >= d-r) + branchless.OneIf(r > d-r))
}

// Tail128 is Tail64 for divisors below 2^127.
func Tail128(r, d uint128.Uint128) Tail {
	if r.Lo|r.Hi == 0 {
		return None
	}
	lo, borrow := bits.Sub64(d.Lo, r.Lo<<1, 0)
	hi, above := bits.Sub64(d.Hi, r.Hi<<1|r.Lo>>63, borrow)
	if lo|hi == 0 {
		return Half
	}
	return BelowHalf + Tail(2*above)
}

// Then returns the tail t of some digits when a further tail follows them.
// That only breaks a tie or spoils an exact result, and so sets the low bit.
func (t Tail) Then(further Tail) Tail { return t | Tail(branchless.OneIf(further != None)) }
