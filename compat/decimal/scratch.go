package decimal

import (
	"math/big"
	"sync"

	"github.com/decimal/decimal/dec128"
)

// A scratch has the integers that one call computes in. They keep their memory from call to call, so that a call
// allocates only its result, and nothing if that is small.
type scratch struct {
	x, y    big.Int // the operands
	aligned big.Int // one of them times a power of ten
	z, rest big.Int // the result, and a remainder
}

var scratches = sync.Pool{New: func() any { return new(scratch) }}

func newScratch() *scratch { return scratches.Get().(*scratch) }

func (s *scratch) free() { scratches.Put(s) }

// finish returns coefficient × 10^exp, and frees s.
func (s *scratch) finish(coefficient *big.Int, exp int32) Decimal {
	d := NewFromBigInt(coefficient, exp)
	s.free()
	return d
}

// coefficient returns that of d, which the caller must not change. For a small number it is written to room.
func (d Decimal) coefficient(room *big.Int) *big.Int {
	if d.isSmall() {
		return d.writeTo(room)
	}
	return &d.form.coefficient
}

func (d Decimal) writeTo(z *big.Int) *big.Int {
	magnitude := d.magnitude()
	return setLimbs(z, d.small.IsNegative(), magnitude.Lo, magnitude.Hi)
}

// align returns the coefficients of d and e, whose ratio is multiplied by 10^shift: one of them gets those zeros.
func (s *scratch) align(d, e Decimal, shift int64) (x, y *big.Int) {
	x, y = d.coefficient(&s.x), e.coefficient(&s.y)
	switch {
	case shift > 0:
		x = s.padded(x, shift)
	case shift < 0:
		y = s.padded(y, -shift)
	}
	return x, y
}

// padded returns x × 10^zeros.
func (s *scratch) padded(x *big.Int, zeros int64) *big.Int {
	if x.Sign() == 0 {
		return x
	}
	return s.aligned.Mul(x, pow10(zeros))
}

// shifted returns x × 10^shift, rounded to an integer.
func (s *scratch) shifted(x *big.Int, shift int64, mode dec128.RoundingMode) *big.Int {
	switch {
	case shift == 0:
		return x
	case shift > 0:
		return s.padded(x, shift)
	}
	// A digit takes more than three bits. So x is far below half of this power, as it is of any larger one.
	return s.quotient(x, pow10(min(-shift, int64(x.BitLen()/3+2))), mode)
}

// quotient returns x / y, rounded to an integer.
func (s *scratch) quotient(x, y *big.Int, mode dec128.RoundingMode) *big.Int {
	q, rest := s.z.QuoRem(x, y, &s.rest)
	if rest.Sign() == 0 {
		return q
	}
	negative, away := x.Sign() != y.Sign(), false
	switch mode {
	case dec128.ToNearestAway, dec128.ToNearestEven:
		order := rest.Lsh(rest, 1).CmpAbs(y)
		away = order > 0 || order == 0 && (mode == dec128.ToNearestAway || q.Bit(0) == 1)
	case dec128.AlwaysAway:
		away = true
	case dec128.ToPositiveInf:
		away = !negative
	case dec128.ToNegativeInf:
		away = negative
	}
	switch {
	case away && negative:
		q.Sub(q, bigOne)
	case away:
		q.Add(q, bigOne)
	}
	return q
}

var bigOne = big.NewInt(1)

// pow10 returns 10^n, which the caller must not change.
func pow10(n int64) *big.Int {
	if n < int64(len(powersOfTen)) {
		return &powersOfTen[n]
	}
	power := big.NewInt(5)
	return power.Lsh(power.Exp(power, big.NewInt(n), nil), uint(n))
}

// powersOfTen takes some microseconds to fill.
var powersOfTen = func() *[256]big.Int {
	var table [256]big.Int
	table[0].SetInt64(1)
	for n := 1; n < len(table); n++ {
		table[n].Mul(&table[n-1], big.NewInt(10))
	}
	return &table
}()
