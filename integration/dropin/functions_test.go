package dropin

import (
	"math/big"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/internal/test/dectest"
	theirs "github.com/shopspring/decimal"
)

// sinCos sums the Taylor series for a small part of the angle, and doubles that until it is the angle.
func sinCos(angle theirs.Decimal, places int32) (sin, cos *big.Float) {
	halvings := angle.BigInt().BitLen() + 8
	precision := uint(8*int(places) + 3*halvings + 8*angle.NumDigits() + 300)
	float := func() *big.Float { return new(big.Float).SetPrec(precision) }
	x := float().SetRat(angle.Rat())
	x.SetMantExp(x, -halvings)
	sums, term := [4]*big.Float{float(), float(), float(), float()}, float().SetInt64(1)
	for n := int64(0); term.Sign() != 0 && term.MantExp(nil) > -int(precision); n++ {
		sums[n%4].Add(sums[n%4], term)
		term.Quo(term.Mul(term, x), big.NewFloat(float64(n+1)))
	}
	sin, cos = float().Sub(sums[1], sums[3]), float().Sub(sums[0], sums[2])
	for range halvings {
		product := float().Mul(sin, cos)
		sin, cos = product.Add(product, product), cos.Sub(cos.Mul(cos, cos), sin.Mul(sin, sin))
	}
	return sin, cos
}

// isRightAngleFunction reports whether the result is the function of x, correctly rounded to at least 28 places.
func isRightAngleFunction(name string, x, result theirs.Decimal) bool {
	places := -result.Exponent()
	if x.IsZero() {
		return name == "Decimal.Cos" && result.Equal(theirs.New(1, 0))
	}
	if name == "Decimal.Atan" { // sin a - x cos a changes its sign at the true angle
		side := func(half int64) int {
			sin, cos := sinCos(result.Add(theirs.New(half, -places-1)), places)
			return sin.Cmp(cos.Mul(cos, new(big.Float).SetPrec(cos.Prec()).SetRat(x.Rat())))
		}
		return places >= 28 && side(-5) < 0 && side(5) > 0 && result.Abs().LessThan(theirs.New(158, -2))
	}
	sin, cos := sinCos(x, places)
	truth, _ := map[string]*big.Float{"Decimal.Sin": sin, "Decimal.Cos": cos, "Decimal.Tan": new(big.Float).Quo(sin, cos)}[name].Rat(nil)
	return places >= 28 && result.Equal(theirs.NewFromBigRat(truth, places))
}

func TestAnglesAreRightInEveryPlace(t *testing.T) {
	const halfPi = "1.5707963267948966192313216916397514420985846996875529104874722961539082031431044993"
	for _, text := range []string{
		halfPi, halfPi[:30], "-" + halfPi[:45], "17.278759594743862811544538608", "3.14159265358979323846", "0.5", "1", "-1", "0.015625", "1e22", "-7e300", "3e-300",
	} {
		for name, f := range map[string]func(ours.Decimal) ours.Decimal{
			"Decimal.Sin": ours.Decimal.Sin, "Decimal.Cos": ours.Decimal.Cos, "Decimal.Tan": ours.Decimal.Tan, "Decimal.Atan": ours.Decimal.Atan,
		} {
			if got := f(ours.RequireFromString(text)); !isRightAngleFunction(name, theirs.RequireFromString(text), toTheirs(got)) {
				t.Errorf("%s of %s = %v", name, text, got)
			}
		}
	}
}

// Near zero, shopspring's polynomials are right in far more than 28 places.
func TestSmallAnglesHaveAllOfShopspringsGoodDigits(t *testing.T) {
	s := dectest.NewSource(2)
	for range dectest.Rounds(300) {
		n := numberOf(big.NewInt(1+s.Int64N(1e6)), -6-s.Int32N(40))
		sin, cos := sinCos(n.theirs, 300)
		for truth, results := range map[*big.Float]number{sin: {n.ours.Sin(), n.theirs.Sin()}, cos: {n.ours.Cos(), n.theirs.Cos()}} {
			exact, _ := truth.Rat(nil)
			want := theirs.NewFromBigRat(exact, 300)
			if toTheirs(results.ours).Sub(want).Abs().GreaterThan(results.theirs.Sub(want).Abs()) {
				t.Fatalf("of %v, %v is further from %v than %v is", n.theirs, results.ours, want, results.theirs)
			}
		}
	}
}

// No estimate settles a root or a power that is exactly a tie, and one that is nearly a tie takes several.
func TestTiesOfRootsAndPowers(t *testing.T) {
	c := &chain{Source: dectest.NewSource(3)}
	for range dectest.Rounds(400) {
		places := c.Int32N(45) - 5
		tie := theirs.NewFromBigInt(c.Integer(pick(c, 8, 60, 150)), -places).Add(theirs.New(5, -places-1))
		degree := pick[int32](c, 2, 4, 5, 40)
		power, _ := tie.PowInt32(degree)
		n := from(power.Add(theirs.New(c.Int64N(3)-1, power.Exponent()-c.Int32N(20))))
		compareCall(t, "Decimal.RootRound", n.pointers(), both(int64(degree)), both(places))
		if n.ours.NumDigits() < 150 { // beyond which shopspring takes a near tie for a tie, or long
			compareCall(t, "Decimal.PowWithPrecision", n.pointers(), from(theirs.New(1, 0).Div(theirs.New(int64(degree), 0))).pair(), both(places))
		}

		// 2^-k ends in a 5 at its k-th place.
		k := 2 * (1 + c.Int32N(90))
		compareCall(t, "Decimal.PowWithPrecision", numberOf(big.NewInt(16), 0).pointers(), numberOf(big.NewInt(int64(-25*k)), -2).pair(), both(k-1))

		// A tiny one has the digits of 5^k, and keeps all but the last.
		digits := int32(theirs.New(5, 0).Pow(theirs.New(int64(k), 0)).NumDigits() - 1)
		compareCall(t, "Decimal.PowWithPrecision", numberOf(big.NewInt(2), 300).pointers(), numberOf(big.NewInt(int64(-k)), 0).pair(), both(digits))
	}
}

// The 28 digits of dec128 put the first on a tie, and round the second, which is one, to even.
func TestNoResultIsRoundedTwice(t *testing.T) {
	at := func(text string) number { return from(theirs.RequireFromString(text)) }
	compareCall(t, "Decimal.SqrtRound", at("2.2499999999999999999999999999").pointers(), both(int32(0)))
	compareCall(t, "Decimal.PowWithPrecision", at("2").pointers(), at("-29").pair(), both(int32(28)))
}

func TestTheFirstIntegerThatIsNoFloat(t *testing.T) {
	compareCall(t, "Decimal.Float64", numberOf(big.NewInt(1<<53+1), 0).pointers())
}

// A loan discounts by such a power, which is too long to work out exactly.
func TestLongInversePowers(t *testing.T) {
	c := &chain{Source: dectest.NewSource(7)}
	for range dectest.Rounds(1000) {
		base := pick(c, c.fresh(), from(c.below(-2).theirs.Add(theirs.New(1, 0))))
		compareCall(t, "Decimal.PowWithPrecision", base.pointers(), numberOf(big.NewInt(-c.Int64N(500)), 0).pair(), both(c.Int32N(60)-3))
	}
}

func TestManyPlaces(t *testing.T) {
	for _, text := range []string{"2", "0.0075", "12345678901234567890123456789012345.678"} {
		n := from(theirs.RequireFromString(text))
		compareCall(t, "Decimal.Ln", n.pointers(), both(int32(3000)))
		compareCall(t, "Decimal.RootRound", n.pointers(), both(int64(3)), both(int32(3000)))
		compareCall(t, "Decimal.PowWithPrecision", n.pointers(), numberOf(big.NewInt(-37), -2).pair(), both(int32(3000)))
	}
	s := dectest.NewSource(6)
	for range 20 {
		compareCall(t, "NewFromString", both("-"+s.Digits(s.IntN(9000))+"."+s.Digits(1+s.IntN(9000))))
	}
	compareCall(t, "Decimal.ExpTaylor", numberOf(big.NewInt(12345), -1).pointers(), both(int32(100)))
}
