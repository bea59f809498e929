package bigmath

import (
	"math/big"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

// A result shows only 96 bits of an estimate. The rest matter beside a tie, which
// random operands never meet, so these tests look at the estimates themselves.

// modelBits is within what the model's 90 digits can judge.
const modelBits = 280

func checkEstimate(t *testing.T, name string, e bigEstimate, truth *big.Rat) {
	t.Helper()
	off := new(big.Rat).Mul(truth, new(big.Rat).SetInt(one(e.shift)))
	off.Sub(off, new(big.Rat).SetInt(e.units))
	if off.Abs(off).Cmp(big.NewRat(1<<20, 1)) > 0 {
		t.Fatalf("%s is off by %s units", name, off.FloatString(0))
	}
}

func TestEstimatesAreWithinTheirSlack(t *testing.T) {
	s := dectest.NewSource(1)
	for range dectest.Rounds(200) {
		x := dec128.MustNew(1+s.Int64N(6e18), 17)
		exact := dectest.Model(x).Rat()
		sine, cosine := model.SinCos(exact)
		for _, bits := range []int{firstBits, fractionBits - 8, fractionBits, modelBits} { // in limbs, and beyond them
			checkEstimate(t, "ln of "+x.String(), bigEstimate{ln(x, bits), bits}, model.Ln(exact))
			checkEstimate(t, "exp of "+x.String(), exp(fixed(x, bits), bits), model.Exp(exact))
			checkEstimate(t, "sin of "+x.String(), bigEstimate{sin(angle(x, bits), bits), bits}, sine)
			checkEstimate(t, "cos of "+x.String(), bigEstimate{cos(angle(x, bits), bits), bits}, cosine)
		}

		factors, product := make([]dec128.Decimal, s.IntN(80)), model.Value{Units: big.NewInt(1)}
		for i := range factors {
			factors[i] = dec128.MustNew(5e17+s.Int64N(1e18), 18)
			product = model.Value{Units: product.Units.Mul(product.Units, dectest.Model(factors[i]).Units), Scale: product.Scale + 18}
		}
		checkEstimate(t, "a product", estimateProduct(factors, modelBits), product.Rat())
	}
}

// Working these out exactly would take more than linear time.
func TestLongPowersOfTenAreNotWorkedOut(t *testing.T) {
	for _, factor := range dectest.Decimals("1e28", "1e-28") {
		if _, _, ok := productAsFraction(slices.Repeat([]dec128.Decimal{factor}, 4), int64(4*factor.Scale())); ok {
			t.Errorf("%v to the fourth was worked out as a fraction", factor)
		}
	}
}
