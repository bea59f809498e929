package bench

import (
	"strconv"

	"github.com/cockroachdb/apd/v3"
	govalues "github.com/govalues/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
)

// Functions returns the contests of package decmath. They take long enough that
// an indirect call does not show.
func Functions() []Contest {
	const n = 32
	texts := Set{"", [2]int{7, 7}, [2]int{6, 6}}.texts(n, 3)
	var arguments, factors []string // from 1 to 10, and from 1.001 to 1.01
	for _, text := range texts {
		digits := dec128.MustParse(text).Coefficient().String()
		arguments, factors = append(arguments, digits[:1]+"."+digits[1:]), append(factors, "1.00"+digits[:3])
	}
	contest := func(name string, texts []string,
		ours func(dec128.Decimal) (dec128.Decimal, error),
		gov func(govalues.Decimal) (govalues.Decimal, error),
		arbitrary func(z, x *apd.Decimal) (apd.Condition, error),
	) Contest {
		return Contest{name, "decmath", n, map[string]func(){
			Dec128:   apply(texts, dec128.MustParse, func(z, x *dec128.Decimal) { *z, _ = ours(*x) }),
			Govalues: apply(texts, govalues.MustParse, func(z, x *govalues.Decimal) { *z, _ = gov(*x) }),
			Apd:      apply(texts, parseApd, func(z, x *apd.Decimal) { arbitrary(z, x) }),
		}}
	}
	contests := []Contest{
		contest("Sqrt", arguments, decmath.Sqrt, govalues.Decimal.Sqrt, apdContext.Sqrt),
		contest("Exp", arguments, decmath.Exp, govalues.Decimal.Exp, apdContext.Exp),
		contest("Ln", arguments, decmath.Ln, govalues.Decimal.Log, apdContext.Ln),
	}
	for _, power := range []int{2, 12, 360, -360} {
		exponent := apd.New(int64(power), 0)
		contests = append(contests, contest("PowInt "+strconv.Itoa(power), factors,
			func(x dec128.Decimal) (dec128.Decimal, error) { return decmath.PowInt(x, power) },
			func(x govalues.Decimal) (govalues.Decimal, error) { return x.PowInt(power) },
			func(z, x *apd.Decimal) (apd.Condition, error) { return apdContext.Pow(z, x, exponent) }))
	}
	return contests
}

func apply[T any](texts []string, parse func(string) T, f func(z, x *T)) func() {
	xs, zs := parseAll(texts, parse), make([]T, len(texts))
	return func() {
		for i := range xs {
			f(&zs[i], &xs[i])
		}
	}
}

func parseAll[T any](texts []string, parse func(string) T) []T {
	values := make([]T, len(texts))
	for i, text := range texts {
		values[i] = parse(text)
	}
	return values
}
