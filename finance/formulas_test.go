package finance

import (
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/test/dectest"
)

// The model cannot follow so many periods, and few operands reach the general path by themselves.
func TestEstimatesMatchTheGeneralPath(t *testing.T) {
	s := dectest.NewSource(11)
	rounds, estimated := dectest.Rounds(3000), 0
	for range rounds {
		a := Annuity{
			Rate:    Rate{dec128.MustNew(1+s.Int64N(999), 3+s.IntN(6)), dectest.Pick(s, 1, 12, 365)},
			Periods: 1 + s.IntN(dectest.Pick(s, 12, 400, maxPeriods)), Present: s.Amount(), Payment: s.Amount(), Future: s.Amount(), Due: s.IntN(2) == 0,
		}
		if s.IntN(4) == 0 {
			a.Rate.Nominal = a.Rate.Nominal.Neg()
		}
		u, elapsed := unknown(s.IntN(int(forPrincipal)+1)), s.IntN(a.Periods)
		if fast, ok := bigmath.Full.Estimated(a.estimate(u, elapsed)); ok {
			estimated++
			if got, want := dectest.Text(fast, nil), dectest.Text(a.solveExactly(bigmath.Full, u, elapsed)); got != want {
				t.Fatalf("%#v has the estimate %v for unknown %d after %d periods, want %v", a, got, u, elapsed, want)
			}
		}
	}
	if estimated < rounds/2 {
		t.Errorf("only %d of %d estimates were sure", estimated, rounds)
	}
}
