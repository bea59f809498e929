package dec128

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Rem returns the exact remainder of d / e, with the sign of d, at the larger of
// their scales; if |d| < |e| that is d as it is. Its only error is
// [ErrDivideByZero].
func (d Decimal) Rem(e Decimal) (Decimal, error) {
	if e.IsZero() {
		return Decimal{}, ErrDivideByZero
	}
	_, remainder := divRem(d, e)
	return remainder, nil
}

// DivRem returns the quotient of d / e cut toward zero to an integer, and what
// [Decimal.Rem] returns. It returns [ErrDivideByZero], or [ErrOverflow] if the
// quotient is too large.
func (d Decimal) DivRem(e Decimal) (quotient, remainder Decimal, err error) {
	if e.IsZero() {
		return Decimal{}, Decimal{}, ErrDivideByZero
	}
	q, remainder := divRem(d, e)
	if !q.Fits96() {
		return Decimal{}, Decimal{}, ErrOverflow
	}
	return pack(d.sign()^e.sign(), q.Low128(), 0), remainder, nil
}

// divRem returns the magnitude of the integer quotient, and the remainder.
func divRem(d, e Decimal) (q mul96.U192, remainder Decimal) {
	scale := max(d.Scale(), e.Scale())
	var r uint128.Uint128
	if l := liftOf(d, e); l.short(d, e) {
		a, b := d.lo*l.d, e.lo*l.e
		q.Lo, r.Lo = a/b, a%b
	} else if b := mul96.Scale(e.Coefficient(), scale-e.Scale()); b.Fits96() {
		q, r = div96.Div(mul96.Scale(d.Coefficient(), scale-d.Scale()), b.Low128())
	}
	if q.IsZero() {
		r, scale = d.Coefficient(), d.Scale()
	}
	return q, packResult(d.sign(), r, scale)
}
