package columns_test

import (
	"errors"
	"math/big"
	"slices"
	"testing"

	"github.com/decimal/decimal/columns"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

func TestColumnsMatchMethods(t *testing.T) {
	s := dectest.NewSource(1)
	for range dectest.Rounds(3_000) {
		n := 1 + s.IntN(dectest.Pick(s, 12, 12, 200))
		judge.Columns(t, s.Column(n), s.Column(n), dectest.Pick(s, 2, s.IntN(31)-1), dec128.RoundingMode(s.IntN(9)))
	}
}

func tenTo(k int) int64 { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil).Int64() }

// The second factor is solved for, so that the product is a tie or exact, or 1 away from that. The factors and the result
// reach past what floats hold, and so do the digits that are dropped or padded. One such pair lands in each lane of a group.
func TestProductsBesideTies(t *testing.T) {
	s := dectest.NewSource(2)
	for range dectest.Rounds(20_000) {
		drop := s.IntN(26) - 9
		unit, scale := tenTo(max(drop, 0)), max(-drop, 0)+s.IntN(4)
		x := s.Int64N(1<<dectest.Pick(s, 4, 30, 50, 53))/10*10 + 3
		y := new(big.Int).Lsh(big.NewInt(unit), uint(dectest.Pick(s, 20, 50, 51, 52, 53)))
		y.Quo(y, big.NewInt(x)).Quo(y, big.NewInt(tenTo(max(-drop, 0))))
		if y.Sub(y, new(big.Int).Rem(y, big.NewInt(unit))); unit > 1 {
			tail := big.NewInt(dectest.Pick(s, unit, unit/2) + s.Int64N(3) - 1)
			tail.Mul(tail, new(big.Int).ModInverse(big.NewInt(x), big.NewInt(unit)))
			y.Sub(y, tail.Rem(tail, big.NewInt(unit))).Abs(y)
		}
		if !y.IsInt64() {
			continue
		}
		xs, ys := slices.Repeat([]dec128.Decimal{dec128.Zero}, 4), slices.Repeat([]dec128.Decimal{dec128.MustNew(y.Int64(), scale+drop)}, 4)
		xs[s.IntN(4)] = dec128.FromInt64(dectest.Pick(s, x, -x))
		judge.Columns(t, xs, ys, scale, dec128.RoundingMode(s.IntN(8)))
	}
}

// Both operands are at the edge of what floats hold once they are aligned, or cancel.
func TestSumsAtTheEdgeOfFloats(t *testing.T) {
	for gap := range 10 {
		for bits := 50; bits <= 53; bits++ {
			for _, n := range []int64{1<<bits/tenTo(gap) - 1, 1 << bits / tenTo(gap), 1} {
				x, y := dec128.MustNew(n, 1), dec128.MustNew(n*tenTo(gap), 1+gap)
				odd := dec128.MustNew(1<<bits-1, 1+gap)
				judge.Columns(t, []dec128.Decimal{x, y, x.Neg(), odd}, []dec128.Decimal{y, x, odd, x}, 2, dec128.ToZero)
			}
		}
	}
}

func TestOverlappingSlicesKeepTheirOperands(t *testing.T) {
	const n = 40
	for shift := -n; shift <= n; shift++ {
		all := make([]dec128.Decimal, 3*n)
		for i := range all {
			all[i] = dec128.MustNew(int64(i*i), 2)
		}
		out, xs, ys := all[n+shift:][:n], all[n:][:n], all[n-1:][:n]
		if err := columns.Sub(out, xs, ys); err != nil {
			t.Fatal(err)
		}
		for i, got := range out {
			if want := dec128.MustNew(int64(2*(n+i)-1), 2); got != want {
				t.Fatalf("with out shifted by %d, difference %d of the squares is %v, want %v", shift, i, got, want)
			}
		}
	}
}

// These products are short enough for the vector loop at either scale.
func TestLargestScale(t *testing.T) {
	xs := slices.Repeat(dectest.Decimals("3e-14"), 8)
	judge.Columns(t, xs, xs, dec128.MaxScale, dec128.ToZero)
	judge.Columns(t, xs, xs, dec128.MaxScale+1, dec128.ToZero)
}

func TestUnequalLengths(t *testing.T) {
	one, two := dectest.Decimals("1"), dectest.Decimals("2", "3")
	for i, err := range []error{
		columns.Add(one, two, two), columns.Sub(two, one, two), columns.Add(nil, nil, one),
		columns.MulRound(two, two, one, 2, dec128.ToZero), columns.MulRoundBy(two, one, dec128.One, 2, dec128.ToZero),
	} {
		if !errors.Is(err, dec128.ErrInvalid) {
			t.Errorf("call %d returned %v, want ErrInvalid", i, err)
		}
	}
	if !slices.Equal(slices.Concat(one, two), dectest.Decimals("1", "2", "3")) {
		t.Errorf("the slices became %v and %v", one, two)
	}
	if err := columns.Add(nil, nil, []dec128.Decimal{}); err != nil {
		t.Errorf("empty slices: %v", err)
	}
}

func TestArithmeticDoesNotAllocate(t *testing.T) {
	xs := dectest.Decimals("19.99", "5", "0.3333333333333333333333333333", "-4.5", "7.25", "1", "2", "3", "4")
	if n := testing.AllocsPerRun(10, func() {
		columns.Add(xs, xs, xs)
		columns.MulRoundBy(xs, xs, dec128.MinusOne, 2, dec128.ToZero)
	}); n != 0 {
		t.Errorf("%v allocations, want none", n)
	}
}

// A column has equal values at several scales, and clusters that differ only in their last digits.
func TestSortMatchesComparing(t *testing.T) {
	s := dectest.NewSource(3)
	for range dectest.Rounds(600) {
		xs, centre := s.Column(s.IntN(dectest.Pick(s, 100, 1500))), s.Either()
		anyShare, clusterShare, repeatShare := s.IntN(3), dectest.Pick(s, 0, 4, 8), s.IntN(4)
		for i := range xs {
			switch {
			case s.IntN(8) < clusterShare:
				xs[i], _ = centre.Add(dec128.MustNew(s.Int64N(tenTo(1+i%3*clusterShare)), dectest.Pick(s, centre.Scale(), 28)))
			case s.IntN(8) < anyShare:
				xs[i] = s.Decimal()
			}
			if padded, err := xs[s.IntN(i+1)].Rescale(s.Scale(), dec128.Exact); err == nil && s.IntN(8) < repeatShare {
				xs[i] = padded
			}
		}
		judge.Sort(t, xs)
	}
}
