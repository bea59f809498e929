package polynomial

import "github.com/decimal/decimal/internal/codec"

// A Budget bounds the work of one call. A few bytes can ask for minutes of arithmetic, as flows do that have one rate
// sixty times over. The work is counted and not timed, so every machine gives the same answer or the same refusal.
//
// A unit is about a nanosecond on a fast processor, which is also one product of two words in a long multiplication.
type Budget struct{ left int64 }

// NewBudget returns the Budget for so many flows or other inputs. All that fit in a request of 10 KB get the same, and
// beyond that it is linear in them.
func NewBudget(inputs int) Budget {
	const (
		inSmallRequest = 5000
		forAny         = 60_000_000
		forEachMore    = 50_000
	)
	return Budget{forAny + forEachMore*int64(max(inputs-inSmallRequest, 0))}
}

// ErrTooHard is the error for a Budget that has run out.
var ErrTooHard = codec.Invalid("the answer takes too much work: a rate repeats, amounts cancel in too many digits, " +
	"or a long loan changes too often")

// Spend pays for so many steps before they are taken. If too little is left, it unwinds to [Recover].
func (b *Budget) Spend(steps, unitsEach int) {
	if b.left -= int64(steps) * int64(unitsEach); b.left < 0 {
		panic(ErrTooHard)
	}
}

// spendOnFloats pays for products and for other operations on floats of so many bits.
func (b *Budget) spendOnFloats(precision uint, products, others int) {
	const call = 40
	words := int(precision / 64)
	b.Spend(products*words, words)
	b.Spend(products+others, call+2*words)
}

// Recover turns a Budget that has run out into an error. A function that makes a Budget defers it.
func Recover(err *error) {
	if cause := recover(); cause == ErrTooHard {
		*err = ErrTooHard
	} else if cause != nil {
		panic(cause)
	}
}
