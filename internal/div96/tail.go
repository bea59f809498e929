package div96

import (
	"math/bits"

	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A Tail says how the fraction that a division dropped compares with one half, which is all that
// rounding needs to know of it.
type Tail uint64

// The tails, in order of size. A tail rounds as the fraction tail / Whole does: 0, 1/4, 2/4 or 3/4.
const (
	None Tail = iota
	BelowHalf
	Half
	AboveHalf

	Whole = 4
)

// Tail64 returns the tail that the remainder r of a division by d stands for.
func Tail64(r, d uint64) Tail {
	return Tail(mul96.OneIf(r != 0) + mul96.OneIf(r >= d-r) + mul96.OneIf(r > d-r))
}

// Tail128 returns the tail that the remainder r of a division by d stands for, for a d below 2^127.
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

// FollowedBy returns the tail of some digits together with further ones behind them. If those are not
// all zero, None becomes BelowHalf and Half becomes AboveHalf, which sets the low bit.
func (t Tail) FollowedBy(further Tail) Tail { return t | Tail(mul96.OneIf(further != None)) }
