package model

import "math/big"

// Fits reports whether v is a whole number of units of 10^-scale, and fewer than 10^precision.
func Fits(v Value, precision, scale int) bool {
	units := abs(shift(v.Rat(), scale))
	return precision > 0 && units.IsInt() && units.Cmp(shift(big.NewRat(1, 1), precision)) < 0
}

// Int128 returns v × 10^scale, if that is an integer of 128 bits with its sign.
func Int128(v Value, scale int) (*big.Int, error) {
	if scale < 0 || scale > 38 {
		return nil, ErrInvalid
	}
	units := shift(v.Rat(), scale)
	switch {
	case !units.IsInt():
		return nil, ErrInexact
	case units.Num().BitLen() > 127:
		return nil, ErrOverflow
	}
	return units.Num(), nil
}

// Exactly returns v, which may have any size and scale, as a decoder reads it.
func Exactly(v Value) (Value, error) {
	fitted, err := Fit(v.Rat(), max(v.Scale, 0), Even)
	if err == nil && fitted.Rat().Cmp(v.Rat()) != 0 {
		return Value{}, ErrInexact
	}
	return fitted, err
}
