package dectest

import "github.com/decimal/decimal/dec128"

// Column returns n values of one of the kinds that sums have a fast path for: at one
// scale, trimmed, or amounts of any kind. They lean toward the largest that each path
// takes, and toward one sign, and sometimes one or a run of them is unlike the rest.
func (s Source) Column(n int) []dec128.Decimal {
	xs := make([]dec128.Decimal, n)
	next := s.columnKind()
	for i := range xs {
		if s.IntN(2*n) == 0 {
			next = s.columnKind()
		}
		xs[i] = next()
	}
	if n > 0 && s.IntN(4) == 0 {
		xs[Pick(s, 0, n-1, s.IntN(n))] = s.Either()
	}
	return xs
}

func (s Source) columnKind() func() dec128.Decimal {
	if s.IntN(5) == 0 {
		return s.Amount
	}
	limit, sign := Pick[int64](s, 1e6, 1e6, 1<<58/1_000_000, 1<<31, 1<<52, 1<<52, 1<<58, 1<<61, 1<<62)+Pick[int64](s, 0, 0, 1), Pick[int64](s, 1, -1)
	top := Pick(s, 2, 8, 9, s.Scale())
	largestGap := min(Pick(s, 0, 2, 7, 8, 15, 16), top)
	return func() dec128.Decimal {
		gap := Pick(s, 0, largestGap, s.IntN(largestGap+1))
		units := Pick(s, limit-1, limit-1, s.Int64N(limit), -s.Int64N(limit)) / pow10(gap).Int64()
		return dec128.MustNew(sign*units, top-gap)
	}
}
