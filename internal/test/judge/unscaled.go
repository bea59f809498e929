package judge

import (
	"math/big"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

// Unscaled judges Fits and Int128, and FromInt128 on the result.
func Unscaled(t testing.TB, d decimal, precision, scale int) {
	same(t, d.Fits(precision, scale), model.Fits(value(d), precision, scale), "Fits", d, precision, scale)
	hi, lo, err := d.Int128(scale)
	want, wantErr := model.Int128(value(d), scale)
	if wantErr != nil {
		same(t, dectest.ErrorText(err), wantErr.Error(), "Int128", d, scale)
		same(t, uint64(hi)|lo, 0, "the result beside an error of Int128", d, scale)
		return
	}
	same(t, err, nil, "Int128", d, scale)
	same(t, joined(hi, lo).String(), want.String(), "Int128", d, scale)
	FromInt128(t, hi, lo, scale)
}

// FromInt128 judges that function.
func FromInt128(t testing.TB, hi int64, lo uint64, scale int) {
	want := model.ErrInvalid.Error()
	if 0 <= scale && scale <= 38 {
		want = model.Text(model.Exactly(model.Value{Units: joined(hi, lo), Scale: scale}))
	}
	same(t, text(dec128.FromInt128(hi, lo, scale)), want, "FromInt128", hi, lo, scale)
}

func joined(hi int64, lo uint64) *big.Int {
	n := new(big.Int).Lsh(big.NewInt(hi), 64)
	return n.Add(n, new(big.Int).SetUint64(lo))
}
