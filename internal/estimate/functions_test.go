package estimate

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	"lukechampine.com/uint128"
)

// checkSigned is checkHolds for a result with a sign. It also fails if the interval is so wide that results would
// often be in doubt.
func checkSigned(t *testing.T, call string, size Interval, sign int, truth *big.Rat, mostSlack uint64) {
	t.Helper()
	if sign != truth.Sign() || sign != 0 && size.slack > mostSlack {
		t.Fatalf("%s = %#v with the sign %d, want %v and a slack of at most %d", call, size, sign, truth, mostSlack)
	}
	if sign != 0 {
		checkHolds(t, call, size, new(big.Rat).Abs(truth))
	}
}

func times(x *big.Rat, sign int) *big.Rat { return new(big.Rat).Mul(x, big.NewRat(int64(sign), 1)) }

// The arguments take the entries of both tables in turn, with the least and the most left over for the series.
func TestExp2HoldsThoseOfBothEnds(t *testing.T) {
	s, ln2 := dectest.NewSource(7), model.Ln(big.NewRat(2, 1))
	for i := range max(dectest.Rounds(2_000), 512) {
		x, sign := interval(s, 20, 58, 64, 64), dectest.Pick(s, -1, 1)
		x.exponent = -128 + dectest.Pick(s, 7, 1, 0, -s.Int64N(140))
		if i < 256 {
			x.mantissa.Hi, x.exponent, sign = 1<<63|uint64(i*0x101)<<47|x.mantissa.Hi&(1<<47-1), -127, 1
		}
		low, high := x.ends()
		for _, end := range []*big.Rat{low, high} {
			want := model.Exp(end.Mul(times(end, sign), ln2))
			checkSigned(t, fmt.Sprintf("Exp2(%#v, %d)", x, sign), Exp2(x, sign), 1, want, 200+x.slack<<8)
		}
	}
}

func TestExpAndLogsHoldTheTruth(t *testing.T) {
	s := dectest.NewSource(8)
	for i := range max(dectest.Rounds(2_000), 768) {
		x := model.Value{Units: positive(s, 96), Scale: s.Scale()}
		switch {
		case i < 256: // an entry of the coarse table
			x = model.Value{Units: big.NewInt(int64(256+i)<<40 + dectest.Pick(s, 0, 1<<40-1, s.Int64N(1<<40)))}
		case i < 512: // one of the fine table
			x = model.Value{Units: big.NewInt(1<<48 - int64(i-256)<<32 - dectest.Pick(s, 1, 1<<32, 1+s.Int64N(1<<32)))}
		case i%2 == 0: // near 1, and at the end of that range
			one := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(x.Scale)), nil)
			distance := new(big.Int).Rsh(one, dectest.Pick(s, 16, 16, 15, uint(1+s.IntN(94))))
			distance.Sub(distance, big.NewInt(s.Int64N(2)*int64(distance.Sign())))
			x.Units = one.Add(one, distance.Mul(distance, big.NewInt(dectest.Pick[int64](s, -1, 1))))
		}
		coefficient := uint128.FromBig(new(big.Int).Set(x.Units))
		ln := model.Ln(x.Rat())
		size, sign := Log2(coefficient, x.Scale)
		checkSigned(t, "Log2 of "+x.String(), size, sign, new(big.Rat).Quo(ln, model.Ln(big.NewRat(2, 1))), 1<<23)
		size, sign = Ln(coefficient, x.Scale)
		checkSigned(t, "Ln of "+x.String(), size, sign, ln, 1<<24)
		size, sign = Log10(coefficient, x.Scale)
		checkSigned(t, "Log10 of "+x.String(), size, sign, model.Log10(x.Rat()), 1<<24)
		if sign = dectest.Pick(s, -1, 1); x.Rat().Cmp(big.NewRat(88, 1)) < 0 {
			checkSigned(t, fmt.Sprintf("Exp of %d × %v", sign, x), Exp(Decimal(coefficient, x.Scale), sign), 1, model.Exp(times(x.Rat(), sign)), 1<<14)
		}
	}
}

func TestLog2ByTablesHoldsThoseOfBothEnds(t *testing.T) {
	s, ln2 := dectest.NewSource(10), model.Ln(big.NewRat(2, 1))
	for range dectest.Rounds(1_000) {
		x, sign := interval(s, 40, 64), dectest.Pick(s, -1, 1)
		x.exponent = -128 + int64(sign)*(2+s.Int64N(90))
		size := log2ByTables(x, uint64(min(sign, 0)))
		low, high := x.ends()
		for _, end := range []*big.Rat{low, high} {
			checkSigned(t, fmt.Sprintf("log2ByTables(%#v)", x), size, sign, end.Quo(model.Ln(end), ln2), 1<<30)
		}
	}
}

// The true sum is log2(1 ∓ u) / ∓u, in units of 2^-127.
func TestShortPolynomialsKeepTheirError(t *testing.T) {
	s, ln2 := dectest.NewSource(11), model.Ln(big.NewRat(2, 1))
	for range dectest.Rounds(2_000) {
		u, sign := uint128.New(s.Uint64(), 1+s.Uint64N(1<<48-1)), dectest.Pick(s, -1, 1)
		step := times(new(big.Rat).SetFrac(u.Big(), new(big.Int).Lsh(big.NewInt(1), 128)), -sign)
		want := model.Ln(new(big.Rat).Add(big.NewRat(1, 1), step))
		sum := polynomial(log2Series[:], u, uint64(min(sign, 0)))
		checkHolds(t, fmt.Sprintf("the series at %v", step), Interval{sum.SubWrap64(shortError), -127, 2 * shortError}, want.Quo(want, step.Mul(step, ln2)))
	}
}
