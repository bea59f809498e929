// Package cashflow finds the value and the yield of amounts at whole times, which count periods or days.
//
// The value of such a series is a polynomial in what money grows or shrinks by in one unit of time, and a yield is a root
// of that. Each value is first estimated in 128 bits. Package polynomial takes over where that leaves a doubt.
package cashflow

import (
	"math/big"
	"slices"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/bigmath"
	"github.com/decimal/decimal/internal/column"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/polynomial"
)

// A Series is amounts in the order of their times, which are from 0 to 2^30.
//
// As a polynomial, each amount has the power of its time since the first: that is the value at the start, as a
// function of the discount. A backward Series counts from the last instead: that is the value at the end, as a
// function of the growth.
type Series struct {
	terms    []term
	amounts  []dec128.Decimal // of all the terms, and any that cancel
	backward bool
}

// A term is all the amounts of one time, whose sum is not zero.
type term struct {
	amounts []dec128.Decimal
	size    estimate.Number
	sign    int
	time    int
}

// New returns the Series of the amounts. The function gives the time of each index, and does not fall.
func New(amounts []dec128.Decimal, timeOf func(index int) int) Series {
	terms := make([]term, 0, len(amounts))
	for start, end := 0, 1; start < len(amounts); start, end = end, end+1 {
		time := timeOf(start)
		for end < len(amounts) && timeOf(end) == time {
			end++
		}
		if size, sign := estimateSum(amounts[start:end]); sign != 0 {
			terms = append(terms, term{amounts[start:end], size, sign, time})
		}
	}
	return Series{terms: terms, amounts: amounts}
}

// estimateSum adds the amounts exactly, and returns an estimate of their sum.
func estimateSum(amounts []dec128.Decimal) (size estimate.Number, sign int) {
	if len(amounts) == 1 {
		return estimate.Decimal(amounts[0].Coefficient(), amounts[0].Scale()), amounts[0].Sign()
	}
	if sum := bigmath.Sum(column.View(amounts)); sum.Sign() != 0 {
		return sum.Size(), sum.Sign()
	}
	return size, 0
}

func (s Series) reversed() Series { return Series{s.terms, s.amounts, !s.backward} }

// term returns the term with that index in the order of rising powers, and its power.
func (s Series) term(i int) (t *term, power int) {
	if last := len(s.terms) - 1; s.backward {
		return &s.terms[last-i], s.terms[last].time - s.terms[last-i].time
	}
	return &s.terms[i], s.terms[i].time - s.terms[0].time
}

// polynomial returns s in units of 10^-28.
func (s Series) polynomial() polynomial.Polynomial {
	p := make(polynomial.Polynomial, len(s.terms))
	for i := range p {
		t, power := s.term(i)
		p[i] = polynomial.Term{Coefficient: bigmath.Sum(column.View(t.amounts)).UnitsAt(dec128.MaxScale), Power: power}
	}
	return p
}

// parts holds the sums of the positive and of the negative terms of a moment.
type parts struct{ positive, negative estimate.Number }

// estimateMoments is the fast path of [polynomial.Polynomial.Moments]. It fills in moments that are zero.
func (s Series) estimateMoments(x estimate.Number, moments []parts) {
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
}

// powers keeps some powers of x, since dates tend to be the same few gaps apart.
type powers struct {
	x    estimate.Number
	kept [64]struct {
		power estimate.Number
		n     int
	}
}

// of returns x^n, for a positive n.
func (p *powers) of(n int) estimate.Number {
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
	}
	return slot.power
}

// Value returns what s is worth at time 0, rounded once. It takes the growth in one unit of time, as an estimate
// and as a function that gives it exactly.
func (s Series) Value(growth estimate.Number, exactly func() polynomial.Point) (dec128.Decimal, error) {
	if len(s.terms) == 0 {
		return dec128.Zero, nil
	}
	var atEnd [1]parts
	end := s.terms[len(s.terms)-1].time
	s.reversed().estimateMoments(growth, atEnd[:])
	if d, ok := bigmath.Full.Estimated(atEnd[0].positive.Sub(atEnd[0].negative).Div(growth.PowInt(end).WithSign(1))); ok {
		return d, nil
	}
	return polynomial.Quotient(bigmath.Full, s.reversed().polynomial(), polynomial.Monomial(fit.Pow10(dec128.MaxScale), end), exactly())
}

// ModifiedYield returns the rate at which the negative amounts, discounted to time 0, grow to the positive ones,
// compounded to the end. It takes the growth of each kind in one unit of time. Its result is rounded once.
func (s Series) ModifiedYield(borrow, reinvest *big.Rat, end int) (dec128.Decimal, error) {
	var paid, received polynomial.Polynomial
	for i, term := range s.polynomial() {
		if time := s.terms[i].time; term.Coefficient.Sign() < 0 {
			paid = append(paid, polynomial.Term{Coefficient: term.Coefficient.Neg(term.Coefficient), Power: time})
		} else {
			received = append(received, polynomial.Term{Coefficient: term.Coefficient, Power: end - time})
		}
	}
	if len(paid) == 0 || len(received) == 0 {
		return dec128.Zero, errOneSign
	}
	slices.Reverse(received)
	start := polynomial.Value{Of: paid, At: new(big.Rat).Inv(borrow)}
	return polynomial.GrowthRate(start, polynomial.Value{Of: received, At: reinvest}, end, 1)
}
