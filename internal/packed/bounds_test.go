package packed_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/exact"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/packed"
	"github.com/decimal/decimal/internal/test/dectest"
)

// A full column of the largest number with some count of bits is the first to wrap a sum around.
func TestFullColumnsOfEachWidth(t *testing.T) {
	const scale = 8
	largest := func(bits int) *big.Int {
		return new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), uint(bits)), big.NewInt(1))
	}
	for _, n := range []int{32, 1024, 4096} {
		filled := func(units *big.Int) []packed.Value {
			return packed.View(slices.Repeat([]dec128.Decimal{dectest.Decimal(units.String() + "e-8")}, n))
		}
		check := func(name string, got exact.Dec176, wide exact.Sum, wantScale int, factors ...*big.Int) {
			want := big.NewInt(int64(n))
			for _, factor := range factors {
				want.Mul(want, factor)
			}
			if units := fit.SetBig(new(big.Int), got.Magnitude()); !got.TooWide() && (units.Cmp(want) != 0 || got.Negative() || got.Scale() != wantScale) {
				t.Errorf("%s of %d times %v = %v at scale %d, want %v at scale %d", name, n, factors, units, got.Scale(), want, wantScale)
			}
			if units, scale := wide.Units(); limbs.SetBig(new(big.Int), units).Cmp(want) != 0 || scale != wantScale {
				t.Errorf("Wide%s of %d times %v = %v at scale %d, want %v at scale %d", name, n, factors, units, scale, want, wantScale)
			}
		}
		for bits := 50; bits <= 96; bits++ {
			x := largest(bits)
			check("Sum", packed.Sum(filled(x)), packed.WideSum(filled(x)), scale, x)
			for _, y := range []*big.Int{x, largest(min(bits+1, 96)), largest(bits - 1)} {
				check("Dot", packed.Dot(filled(x), filled(y)), packed.WideDot(filled(x), filled(y)), 2*scale, x, y)
			}
		}
	}
}
