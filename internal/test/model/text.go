package model

import (
	"math/big"
	"regexp"
	"strings"
)

var numeral = regexp.MustCompile(`^[ \t-\r]*([-+\x{2212}]?)([0-9]*)\.?([0-9]*)(?:[eE]([-+\x{2212}]?[0-9]+))?[ \t-\r]*$`)

// Parse reads text. With exact set, it refuses to change the value.
func Parse(text string, exact bool) (Value, error) {
	m := numeral.FindStringSubmatch(text)
	if m == nil || m[2]+m[3] == "" || len(text) > 1<<20 {
		return Value{}, ErrSyntax
	}
	integer := func(s string) *big.Int {
		n, _ := new(big.Int).SetString(strings.ReplaceAll(s, "\u2212", "-"), 10)
		return n
	}
	written := Value{integer(m[1] + m[2] + m[3]), len(m[3])}
	if m[4] != "" {
		// Past this bound, a larger exponent changes nothing but the time.
		exponent, bound := integer(m[4]), big.NewInt(int64(len(text)+60))
		if exponent.CmpAbs(bound) > 0 {
			exponent.Mul(bound, big.NewInt(int64(exponent.Sign())))
		}
		written.Scale -= int(exponent.Int64())
	}
	v, err := Fit(written.Rat(), max(written.Scale, 0), Even)
	if err == nil && exact && v.Rat().Cmp(written.Rat()) != 0 {
		return Value{}, ErrInexact
	}
	return v, err
}

// Fixed returns a with exactly that many places.
func Fixed(a Value, places int) string {
	return Value{Integer(shift(a.Rat(), places), Even), places}.String()
}

// Magnitude returns the n for which 10^n <= |x| < 10^(n+1), and 0 for 0.
func Magnitude(x *big.Rat) int {
	if x.Sign() == 0 {
		return 0
	}
	n := len(new(big.Int).Abs(x.Num()).String()) - len(x.Denom().String())
	if shift(abs(x), -n).Cmp(big.NewRat(1, 1)) < 0 {
		n--
	}
	return n
}

// Exponential returns a as mantissa × 10^exponent, where the mantissa has one
// digit before its point and that many after it.
func Exponential(a Value, places int) (mantissa Value, exponent int) {
	for exponent = Magnitude(a.Rat()); ; exponent++ {
		mantissa = Value{Integer(shift(a.Rat(), places-exponent), Even), places}
		if Magnitude(mantissa.Rat()) == 0 {
			return mantissa, exponent
		}
	}
}
