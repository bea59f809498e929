// Package model states the library's semantics in math/big, as plainly as it
// can and with no regard for speed. Tests judge the library by it, so it shares
// no code with the library.
package model

import (
	"errors"
	"math/big"
	"strings"
)

// The errors are spelled as the recorded vectors spell them.
var (
	ErrOverflow = errors.New("!overflow")
	ErrDivZero  = errors.New("!divzero")
	ErrInexact  = errors.New("!inexact")
	ErrSyntax   = errors.New("!syntax")
	ErrInvalid  = errors.New("!invalid")
)

// A Value is Units × 10^-Scale.
type Value struct {
	Units *big.Int
	Scale int
}

// Rat returns the number that v stands for.
func (v Value) Rat() *big.Rat { return shift(new(big.Rat).SetInt(v.Units), -v.Scale) }

func (v Value) String() string {
	digits := new(big.Int).Abs(v.Units).String()
	if v.Scale > 0 {
		digits = strings.Repeat("0", max(v.Scale+1-len(digits), 0)) + digits
		digits = digits[:len(digits)-v.Scale] + "." + digits[len(digits)-v.Scale:]
	}
	if v.Units.Sign() < 0 {
		return "-" + digits
	}
	return digits
}

// Text returns the value or the error as text.
func Text(v Value, err error) string {
	if err != nil {
		return err.Error()
	}
	return v.String()
}

// A Mode is a rounding mode.
type Mode int

// The modes, in the order of dec128's.
const (
	Even Mode = iota
	NearestAway
	NearestZero
	ToZero
	Away
	Floor
	Ceiling
	Exact
)

// Integer rounds x to an integer. Exact cuts toward zero.
func Integer(x *big.Rat, mode Mode) *big.Int {
	q, r := new(big.Int).QuoRem(x.Num(), x.Denom(), new(big.Int))
	if r.Sign() == 0 {
		return q
	}
	half := r.Lsh(r, 1).CmpAbs(x.Denom())
	if [...]bool{
		Even:        half > 0 || half == 0 && q.Bit(0) == 1,
		NearestAway: half >= 0,
		NearestZero: half > 0,
		ToZero:      false,
		Away:        true,
		Floor:       x.Sign() < 0,
		Ceiling:     x.Sign() > 0,
		Exact:       false,
	}[mode] {
		q.Add(q, big.NewInt(int64(x.Sign())))
	}
	return q
}

// At rounds x to that many places. Negative places give scale 0.
func At(x *big.Rat, places int, mode Mode) (Value, error) {
	v := Value{Integer(shift(x, places), mode), places}
	if places < 0 {
		v = Value{v.Rat().Num(), 0}
	}
	switch {
	case v.Units.BitLen() > 96:
		return Value{}, ErrOverflow
	case mode == Exact && v.Rat().Cmp(x) != 0:
		return Value{}, ErrInexact
	}
	return v, nil
}

// Fit rounds x at the largest scale up to top at which it fits.
func Fit(x *big.Rat, top int, mode Mode) (Value, error) {
	for scale := min(top, 28); ; scale-- {
		if v, err := At(x, scale, mode); err != ErrOverflow || scale <= 0 {
			return v, err
		}
	}
}

// Result is Fit for an operator, whose zero has scale 0.
func Result(x *big.Rat, top int) (Value, error) { return plainZero(Fit(x, top, Even)) }

// Shortest fits x with all the digits there is room for, less trailing zeros.
func Shortest(x *big.Rat) (Value, error) {
	v, err := Fit(x, 28, Even)
	if err != nil {
		return v, err
	}
	return Strip(v, 0), nil
}

// Shift returns v × 10^places, with that many places fewer, or as near as fits.
func Shift(v Value, places int) (Value, error) {
	return Fit(shift(v.Rat(), places), max(v.Scale-places, 0), Even)
}

// Strip drops trailing zeros, not going below the scale least.
func Strip(v Value, least int) Value {
	for v.Scale > max(least, 0) {
		q, r := new(big.Int).QuoRem(v.Units, big.NewInt(10), new(big.Int))
		if r.Sign() != 0 {
			break
		}
		v = Value{q, v.Scale - 1}
	}
	return v
}

func plainZero(v Value, err error) (Value, error) {
	if err == nil && v.Units.Sign() == 0 {
		v.Scale = 0
	}
	return v, err
}

// shift returns x × 10^n.
func shift(x *big.Rat, n int) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(n, -n))), nil))
	if n < 0 {
		return quo(x, power)
	}
	return mul(x, power)
}

func add(x, y *big.Rat) *big.Rat { return new(big.Rat).Add(x, y) }
func sub(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }
func mul(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
func quo(x, y *big.Rat) *big.Rat { return new(big.Rat).Quo(x, y) }
func abs(x *big.Rat) *big.Rat    { return new(big.Rat).Abs(x) }
