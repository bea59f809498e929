package stats

import (
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/test/dectest"
)

// Taking a value that was never added from values that lie close together leaves sums on both sides of the
// conditions, where the floats cancel most.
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
		if s.IntN(3) == 0 { // as beside a quotient
			a.sums().setMaxScale(commonScale)
			p.sums().setMaxScale(commonScale)
		}
		a.update(next(), true)
		p.update(Pair{next(), next()}, true)
		for _, left := range []sums{a.sums(), p.sums()} {
			switch clearly, possible := left.clearlyPossible(), left.exactlyPossible(); {
			case clearly && !possible:
				t.Fatalf("%d rows with the sums %v are clearly possible, want impossible", left.n, left.powers)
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

// Two distinct values meet the condition on the kurtosis with equality, and pairs on a line that on the correlation. One unit
// then makes the sums impossible, which is far less than floats can see.
func TestSumsOneUnitBeyondAConditionAreNotClearlyPossible(t *testing.T) {
	s := dectest.NewSource(2)
	for range dectest.Rounds(10_000) {
		low := 1e15 + s.Int64N(1e15)
		high := low + low>>(5+s.IntN(8))
		var a Accumulator
		var p PairAccumulator
		for i := range 5 + s.IntN(8) {
			x := []int64{low, high}[i%2]
			a.Add(dec128.FromInt64(x))
			p.Add(Pair{dec128.FromInt64(x), dec128.FromInt64(3*x + 7)})
		}
		limbs.Add(a.fourths[:], []uint64{1}, true)
		limbs.Add(p.xy[:], []uint64{1}, false)
		for _, damaged := range []sums{a.sums(), p.sums()} {
			if clearly, exactly := damaged.clearlyPossible(), damaged.exactlyPossible(); clearly || exactly {
				t.Fatalf("%d rows of %d and %d in turn, in %d columns, with a sum off by 1: clearly possible is %v and exactly possible %v, want neither",
					damaged.n, low, high, damaged.columns, clearly, exactly)
			}
		}
	}
}

// spreadSums returns both kinds of sums of 50 values that are spread from -largest to largest, at that scale.
func spreadSums(s dectest.Source, largest dec128.Decimal, scale int) []sums {
	next := func() dec128.Decimal {
		x, _ := largest.Mul(dec128.MustNew(s.Int64N(2001)-1000, 3)) // a factor up to 1 cannot overflow
		return x.Trunc()
	}
	var a Accumulator
	var p PairAccumulator
	for range 50 {
		a.Add(next())
		p.Add(Pair{next(), next()})
	}
	a.sums().setMaxScale(scale)
	p.sums().setMaxScale(scale)
	return []sums{a.sums(), p.sums()}
}

// One quotient among the values takes all of them to 28 places, where a price has more than 96 bits.
func TestSpreadValuesAreClearlyPossibleAtAnyScale(t *testing.T) {
	s := dectest.NewSource(3)
	for scale := range dec128.MaxScale + 1 {
		for _, largest := range []string{"100", "1e9", "1e28"} {
			for _, held := range spreadSums(s, dectest.Decimal(largest), scale) {
				if !held.clearlyPossible() {
					t.Errorf("values up to %s at scale %d, in %d columns, need the exact check", largest, scale, held.columns)
				}
			}
		}
	}
}

// Values up to 2e29, which is 2.5 times MaxValue, meet every condition but that on the range.
func TestSumsBeyondTheRangeAreNotClearlyPossible(t *testing.T) {
	s := dectest.NewSource(4)
	for scale := range dec128.MaxScale + 1 {
		for _, held := range spreadSums(s, dectest.Decimal("2e28"), scale) {
			for _, power := range held.powers {
				limbs.MulPow10(power.units, power.degree)
			}
			if clearly, exactly := held.clearlyPossible(), held.exactlyPossible(); clearly || exactly {
				t.Errorf("values up to 2e29 at scale %d, in %d columns: clearly possible is %v and exactly possible %v, want neither",
					scale, held.columns, clearly, exactly)
			}
		}
	}
}
