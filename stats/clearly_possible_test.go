package stats

import (
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
)

// Taking a stranger from values that lie close together leaves sums on both sides of the
// laws, where the floats cancel most.
func TestWhatIsClearlyPossibleIsPossible(t *testing.T) {
	s := dectest.NewSource(1)
	var clear, impossible [twoColumns + 1]int
	for range dectest.Rounds(30_000) {
		middle, width := s.Int64N(dectest.Pick[int64](s, 10, 1e4, 1e7, 1e15)), dectest.Pick[int64](s, 2, 3, 30, 1e4)
		next := func() dec128.Decimal {
			return dec128.MustNew(middle+s.Int64N(width)*dectest.Pick[int64](s, 1, 1, 1, 9), 2)
		}
		var a Accumulator
		var p PairAccumulator
		for range 3 + s.IntN(8) {
			x := next()
			a.Add(x)
			p.Add(Pair{x, dectest.Pick(s, x, x, next())})
		}
		a.update(next(), true)
		p.update(Pair{next(), next()}, true)
		for _, left := range []sums{a.sums(), p.sums()} {
			switch clearly, possible := left.clearlyPossible(), left.exactlyPossible(); {
			case clearly && !possible:
				t.Fatalf("these pass for possible: %v", left)
			case clearly:
				clear[left.columns]++
			case !possible:
				impossible[left.columns]++
			}
		}
	}
	if min(clear[oneColumn], clear[twoColumns], impossible[oneColumn], impossible[twoColumns]) < 100 {
		t.Errorf("%v were clear, and %v impossible", clear, impossible)
	}
}
