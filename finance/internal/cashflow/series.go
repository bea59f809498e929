// Package cashflow finds the value and the yield of amounts at whole times, which count periods or days.
//
// The value of such a series is a polynomial in what money grows or shrinks by in one unit of time, and a yield is a root
// of that. Each value is first estimated in 128 bits. Package polynomial takes over where that leaves a doubt.
package cashflow

import (
	"math/big"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance/internal/polynomial"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// A Flow is Amount × Weight at a Time. The weight is from 0 to 2^9, and the time from -2^29 to 2^29.
type Flow struct {
	Amount       dec128.Decimal
	Weight, Time int
}

// A Series is up to 2^20 flows in the order of their times.
//
// As a polynomial, each amount has the power of its time since the first: that is the value at the start, as a
// function of the discount. A backward Series counts from the last instead: that is the value at the end, as a
// function of the growth.
type Series struct {
	flow     func(index int) Flow
	terms    []term
	backward bool
}

// A term is all the flows of one time, whose sum is not zero.
type term struct {
	size                   estimate.Interval
	sign, time, start, end int32 // the last two bound the indexes of its flows
}

// New returns the Series of so many flows, whose times do not fall.
func New(count int, flow func(index int) Flow) Series {
	s := Series{flow: flow, terms: make([]term, 0, count)}
	for start, end := 0, 1; start < count; start, end = end, end+1 {
		first := flow(start)
		for end < count && flow(end).Time == first.Time {
			end++
		}
		t := term{time: int32(first.Time), start: int32(start), end: int32(end)}
		if end-start == 1 {
			t.size = estimate.Decimal(first.Amount.Coefficient().Mul64(uint64(first.Weight)), first.Amount.Scale())
			t.sign = int32(first.Amount.Sign() * min(first.Weight, 1))
		} else if sum := s.sum(t.start, t.end); sum.Sign() != 0 {
			t.size, t.sign = sum.Size(), int32(sum.Sign())
		}
		if t.sign != 0 {
			s.terms = append(s.terms, t)
		}
	}
	return s
}

// exactly returns what the flow with that index amounts to.
func (s Series) exactly(index int32) exact.Dec176 {
	f := s.flow(int(index))
	return exact.New(f.Amount.IsNegative(), mul96.Widen(f.Amount.Coefficient()).Mul64(uint64(f.Weight)), f.Amount.Scale())
}

// sum adds the flows from one index up to another. It adds them in 176 bits for as long as those suffice.
func (s Series) sum(start, end int32) bigmath.Wide {
	var wide bigmath.Wide
	var narrow exact.Dec176
	for i := start; i < end; i++ {
		next := narrow.Add(s.exactly(i))
		if next.TooWide() {
			wide, next = *wide.Add(bigmath.FromExact(narrow)), s.exactly(i)
		}
		narrow = next
	}
	return *wide.Add(bigmath.FromExact(narrow))
}

func (s Series) reversed() Series { return Series{s.flow, s.terms, !s.backward} }

// term returns the term with that index in the order of rising powers, and its power.
func (s Series) term(i int) (t *term, power int) {
	if last := len(s.terms) - 1; s.backward {
		return &s.terms[last-i], int(s.terms[last].time - s.terms[last-i].time)
	}
	return &s.terms[i], int(s.terms[i].time - s.terms[0].time)
}

// polynomial returns s in units of 10^-28.
func (s Series) polynomial() polynomial.Polynomial {
	p := make(polynomial.Polynomial, len(s.terms))
	for i := range p {
		t, power := s.term(i)
		sum := s.sum(t.start, t.end)
		p[i] = polynomial.Term{Coefficient: sum.UnitsAt(dec128.MaxScale), Power: power}
	}
	return p
}

// parts holds the sums of the positive and of the negative terms of a moment.
type parts struct{ positive, negative estimate.Interval }

// estimateMoments is the fast path of [polynomial.Polynomial.Moments]. It fills in moments that are zero, and returns
// how many products that took.
func (s Series) estimateMoments(x estimate.Interval, moments []parts) (products int) {
	steps := powers{x: x}
	xToPower, previous := estimate.Int(1), 0
	for i := range s.terms {
		t, power := s.term(i)
		if power > previous {
			xToPower, previous = xToPower.Mul(steps.of(power-previous)), power
		}
		size := t.size.Mul(xToPower)
		for k := range min(len(moments), power+1) {
			if k > 0 {
				size = size.Mul(estimate.Int(power - k + 1))
			}
			sum := &moments[k].positive
			if t.sign < 0 {
				sum = &moments[k].negative
			}
			*sum = sum.Add(size)
		}
	}
	return len(s.terms)*(1+len(moments)) + 2*steps.made
}

// powers keeps some powers of x, since dates tend to be the same few gaps apart.
type powers struct {
	x    estimate.Interval
	made int
	kept [64]struct {
		power estimate.Interval
		n     int
	}
}

// of returns x^n, for a positive n.
func (p *powers) of(n int) estimate.Interval {
	if n == 1 {
		return p.x
	}
	slot := &p.kept[uint(n)%uint(len(p.kept))]
	if slot.n != n {
		half := p.of(n / 2)
		power := half.Mul(half)
		if n%2 == 1 {
			power = power.Mul(p.x)
		}
		slot.power, slot.n = power, n
		p.made++
	}
	return slot.power
}

// Value returns what s is worth at a time, rounded once. It takes the growth in one unit of time, as an estimate
// and as a function that gives it exactly.
func (s Series) Value(time int, growth estimate.Interval, exactly func() polynomial.Point) (_ dec128.Decimal, err error) {
	if len(s.terms) == 0 {
		return dec128.Zero, nil
	}
	// The value at the end is compounded to a later time, or discounted to an earlier one.
	end := int(s.terms[len(s.terms)-1].time)
	later, earlier := max(time-end, 0), max(end-time, 0)
	var atEnd [1]parts
	s.reversed().estimateMoments(growth, atEnd[:])
	compounded := atEnd[0].positive.Sub(atEnd[0].negative).Mul(growth.PowInt(later).WithSign(1))
	if d, ok := bigmath.Full.Estimated(compounded.Div(growth.PowInt(earlier).WithSign(1))); ok {
		return d, nil
	}
	budget := polynomial.NewBudget(len(s.terms))
	defer polynomial.Recover(&err)
	above := s.reversed().polynomial().Mul(polynomial.Monomial(big.NewInt(1), later))
	return polynomial.Quotient(bigmath.Full, above, polynomial.Monomial(fit.Pow10(dec128.MaxScale), earlier), exactly(), &budget)
}

// ModifiedYield returns the rate at which the negative amounts, discounted to time 0, grow to the positive ones,
// compounded to the end. It takes the growth of each kind in one unit of time. Its result is rounded once.
func (s Series) ModifiedYield(borrow, reinvest *big.Rat, end int) (_ dec128.Decimal, err error) {
	var paid, received polynomial.Polynomial
	for i, term := range s.polynomial() {
		if time := int(s.terms[i].time); term.Coefficient.Sign() < 0 {
			paid = append(paid, polynomial.Term{Coefficient: term.Coefficient.Neg(term.Coefficient), Power: time})
		} else {
			received = append(received, polynomial.Term{Coefficient: term.Coefficient, Power: end - time})
		}
	}
	if len(paid) == 0 || len(received) == 0 {
		return dec128.Zero, errOneSign
	}
	budget := polynomial.NewBudget(len(s.terms))
	defer polynomial.Recover(&err)
	slices.Reverse(received)
	start := polynomial.Value{Of: paid, At: new(big.Rat).Inv(borrow)}
	return polynomial.GrowthRate(start, polynomial.Value{Of: received, At: reinvest}, end, 1, &budget)
}
