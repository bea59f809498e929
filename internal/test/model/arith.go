package model

import "math/big"

// Add returns a + b.
func Add(a, b Value) (Value, error) { return Sum(a, b) }

// Sub returns a - b.
func Sub(a, b Value) (Value, error) { return Result(sub(a.Rat(), b.Rat()), max(a.Scale, b.Scale)) }

// Mul returns a × b.
func Mul(a, b Value) (Value, error) { return Result(mul(a.Rat(), b.Rat()), a.Scale+b.Scale) }

// Div returns a / b.
func Div(a, b Value) (Value, error) {
	if b.Units.Sign() == 0 {
		return Value{}, ErrDivZero
	}
	v, err := Result(quo(a.Rat(), b.Rat()), 28)
	if err != nil {
		return v, err
	}
	if new(big.Int).Rem(a.Units, b.Units).Sign() == 0 {
		return Strip(v, a.Scale-b.Scale), nil
	}
	return Strip(v, 0), nil
}

// Quotient returns a / b cut toward zero.
func Quotient(a, b Value) (Value, error) {
	if b.Units.Sign() == 0 {
		return Value{}, ErrDivZero
	}
	return At(quo(a.Rat(), b.Rat()), 0, ToZero)
}

// Rem returns a % b.
func Rem(a, b Value) (Value, error) {
	if b.Units.Sign() == 0 {
		return Value{}, ErrDivZero
	}
	q := new(big.Rat).SetInt(Integer(quo(a.Rat(), b.Rat()), ToZero))
	if q.Sign() == 0 {
		return plainZero(a, nil)
	}
	return Result(sub(a.Rat(), mul(q, b.Rat())), max(a.Scale, b.Scale))
}

// Sum returns the total of the values.
func Sum(values ...Value) (Value, error) {
	x, top := new(big.Rat), 0
	for _, v := range values {
		x, top = add(x, v.Rat()), max(top, v.Scale)
	}
	return Result(x, top)
}

// RoundTo rounds a to at most that many places.
func RoundTo(a Value, places int, mode Mode) (Value, error) {
	if mode > Exact {
		return Value{}, ErrInvalid
	}
	return At(a.Rat(), min(places, a.Scale), mode)
}

// Rescale rounds x to exactly that scale.
func Rescale(x *big.Rat, scale int, mode Mode) (Value, error) {
	if mode > Exact || scale < 0 || scale > 28 {
		return Value{}, ErrInvalid
	}
	return At(x, scale, mode)
}
