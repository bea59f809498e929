package judge

import (
	"math/big"
	"testing"

	"github.com/decimal/decimal/decmath"
	"github.com/decimal/decimal/internal/test/model"
)

// shortest returns f(x) as decmath should, if x is in f's domain.
func shortest(f func(*big.Rat) *big.Rat, x decimal, inDomain bool) string {
	if !inDomain {
		return model.ErrInvalid.Error()
	}
	return model.Text(model.Shortest(f(value(x).Rat())))
}

// Sqrt judges decmath.Sqrt.
func Sqrt(t testing.TB, x decimal) {
	same(t, text(decmath.Sqrt(x)), shortest(model.Sqrt, x, x.Sign() >= 0), "Sqrt", x)
}

// ExpAndLogs judges decmath's Exp, Ln and Log10.
func ExpAndLogs(t testing.TB, x decimal) {
	same(t, text(decmath.Exp(x)), shortest(model.Exp, x, true), "Exp", x)
	same(t, text(decmath.Ln(x)), shortest(model.Ln, x, x.Sign() > 0), "Ln", x)
	same(t, text(decmath.Log10(x)), shortest(model.Log10, x, x.Sign() > 0), "Log10", x)
}

// Pow judges decmath.Pow.
func Pow(t testing.TB, x, y decimal) {
	var want model.Value
	power, err := model.Pow(value(x).Rat(), value(y).Rat())
	if err == nil {
		want, err = model.Shortest(power)
	}
	same(t, text(decmath.Pow(x, y)), model.Text(want, err), "Pow", x, y)
}

// PowInt judges decmath.PowInt.
func PowInt(t testing.TB, x decimal, n int) {
	var want model.Value
	power, err := model.Pow(value(x).Rat(), big.NewRat(int64(n), 1))
	switch {
	case err == nil && n < 0:
		want, err = model.Shortest(power)
	case err == nil:
		want, err = model.Result(power, x.Scale()*min(n, 1000))
	}
	same(t, text(decmath.PowInt(x, n)), model.Text(want, err), "PowInt", x, n)
}
