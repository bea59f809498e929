package judge

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Wide returns n modulo 2^192.
func Wide(n *big.Int) mul96.U192 {
	limb := func(i uint) uint64 {
		x := new(big.Int).Rsh(n, 64*i)
		return x.And(x, new(big.Int).SetUint64(1<<64-1)).Uint64()
	}
	return mul96.U192{Lo: limb(0), Mid: limb(1), Hi: limb(2)}
}

func fromWide(x mul96.U192) *big.Int {
	n := uint128.New(x.Mid, x.Hi).Big()
	return n.Lsh(n, 64).Or(n, new(big.Int).SetUint64(x.Lo))
}

func pow10(k int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil) }

// Mul96 judges the multiplying kernel on 96-bit a and b, and k >= 0.
func Mul96(t testing.TB, a, b uint128.Uint128, k int) {
	product := new(big.Int).Mul(a.Big(), b.Big())
	x := mul96.Mul(a, b)
	same(t, x, Wide(product), "Mul", a, b)
	same(t, x.Len(), product.BitLen(), "Len", x)
	same(t, x.Fits96(), product.BitLen() <= 96, "Fits96", x)
	same(t, x.High96(), uint128.FromBig(new(big.Int).Rsh(product, 96)), "High96", x)
	same(t, x.Lsh(uint(3*k)), Wide(new(big.Int).Lsh(product, uint(3*k))), "Lsh", x, 3*k)

	same(t, mul96.Widen(mul96.AddWrap(a, b.Lo)), Wide(new(big.Int).Add(a.Big(), new(big.Int).SetUint64(b.Lo))), "AddWrap", a, b)

	same(t, mul96.MulHigh(a.Lo, b.Lo), Wide(new(big.Int).Mul(new(big.Int).SetUint64(a.Lo), new(big.Int).SetUint64(b.Lo))).Mid, "MulHigh", a.Lo, b.Lo)
	same(t, mul96.Fits96(x.Low128()), x.Low128().Big().BitLen() <= 96, "Fits96", x.Low128())
	same(t, mul96.NegateIf(a, 0), a, "NegateIf of plus", a)
	same(t, mul96.NegateIf(a, 1<<64-1), Wide(new(big.Int).Neg(a.Big())).Low128(), "NegateIf", a)
	same(t, mul96.Less(a, b), a.Big().Cmp(b.Big()) < 0, "Less", a, b)
	same(t, mul96.Widen(a).AddSigned(x, 0), Wide(new(big.Int).Add(a.Big(), product)), "AddSigned", a, x)
	same(t, mul96.Widen(a).AddSigned(x, 1<<64-1), Wide(new(big.Int).Sub(a.Big(), product)), "AddSigned of minus", a, x)

	long, other := x.Low128(), uint128.New(x.Hi^a.Lo, x.Lo^b.Lo)
	wide := new(big.Int).Mul(long.Big(), other.Big())
	lost := new(big.Int).Sub(new(big.Int).Rsh(wide, 128), mul96.MulHigh128(long, other).Big())
	same(t, lost.IsUint64() && lost.Uint64() <= 2, true, "MulHigh128 is a little low", long, other)
	high, low := mul96.MulAdd128(long, other, other)
	same(t, new(big.Int).Add(new(big.Int).Lsh(high.Big(), 128), low.Big()).String(), wide.Add(wide, other.Big()).String(), "MulAdd128", long, other)
	same(t, x.MulWrap(x), Wide(new(big.Int).Mul(product, product)), "MulWrap", x)
	if k <= mul96.MaxPow192 {
		nearest, _ := new(big.Float).SetInt(pow10(k)).Float64()
		same(t, mul96.FloatPow10(k), nearest, "FloatPow10", k)
		same(t, mul96.Pow10(k), Wide(pow10(k)), "Pow10", k)
	}

	digits := func(n *big.Int) int { return len(strings.TrimPrefix(n.String(), "0")) }
	same(t, x.Digits(), digits(product), "Digits", x)
	same(t, mul96.Digits128(x.Low128()), digits(x.Low128().Big()), "Digits128", x)
	same(t, mul96.Digits64(a.Lo), digits(new(big.Int).SetUint64(a.Lo)), "Digits64", a)
	same(t, mul96.Digits32(uint32(a.Lo)), digits(big.NewInt(int64(uint32(a.Lo)))), "Digits32", a)

	want := new(big.Int).Mul(product, pow10(k))
	scaled, ok := x.MulPow10(k)
	same(t, ok, want.BitLen() <= 192, "MulPow10 fits", x, k)
	if ok {
		same(t, scaled, Wide(want), "MulPow10", x, k)
	}
	if want.Mul(a.Big(), pow10(k)); want.BitLen() <= 192 && k <= mul96.MaxPow192 {
		same(t, mul96.Pad(a, k), Wide(want), "Pad", a, k)
	}
}

func tailOf(r, d *big.Int) div96.Tail {
	if r.Sign() == 0 {
		return div96.None
	}
	return [...]div96.Tail{div96.BelowHalf, div96.Half, div96.AboveHalf}[new(big.Int).Lsh(r, 1).Cmp(d)+1]
}

// Div96 judges the division of x by a 96-bit d that is not zero.
func Div96(t testing.TB, x mul96.U192, d uint128.Uint128) {
	wantQ, wantR := new(big.Int).QuoRem(fromWide(x), d.Big(), new(big.Int))
	q, r := div96.Div(x, d)
	same(t, q, Wide(wantQ), "quotient", x, d)
	same(t, r, Wide(wantR).Low128(), "remainder", x, d)
	same(t, div96.Tail128(r, d), tailOf(wantR, d.Big()), "Tail128", r, d)
	if d.Hi == 0 {
		byLimbQ, byLimbR := new(big.Int).QuoRem(x.Low128().Big(), d.Big(), new(big.Int))
		q, rest := div96.ByLimb(x.Low128(), d.Lo)
		same(t, [3]uint64{q.Lo, q.Hi, rest}, [3]uint64{Wide(byLimbQ).Lo, Wide(byLimbQ).Mid, byLimbR.Uint64()}, "ByLimb", x, d)
		hi := x.Mid % d.Lo
		stepQ, stepR := new(big.Int).QuoRem(uint128.New(x.Lo, hi).Big(), d.Big(), new(big.Int))
		lo, rest := div96.Step(hi, x.Lo, d.Lo)
		same(t, [2]uint64{lo, rest}, [2]uint64{stepQ.Uint64(), stepR.Uint64()}, "Step", hi, x.Lo, d)
		same(t, div96.Tail64(r.Lo, d.Lo), tailOf(wantR, d.Big()), "Tail64", r, d)
	}
}

// estimates judges that an Estimate's grains are those of the exact ratio, rounded down or up, and that it settles.
func estimates(t testing.TB, x div96.Estimate, dividend, divisor *big.Int, name string, operands ...any) {
	q, r := x.Cut(0)
	grains := new(big.Int).Mul(q.Big(), big.NewInt(div96.Grains))
	grains.Add(grains, new(big.Int).SetUint64(r)).Mul(grains, divisor)
	off := grains.Sub(grains, new(big.Int).Mul(dividend, big.NewInt(div96.Grains)))
	same(t, off.CmpAbs(divisor) < 0 && r == x.Fraction(), true, name+" is within a grain", operands...)

	wantQ, wantR := new(big.Int).QuoRem(dividend, divisor, new(big.Int))
	q, tail := x.Settle(Wide(dividend).Low128(), uint128.FromBig(new(big.Int).Set(divisor)))
	same(t, fmt.Sprint(q, tail), fmt.Sprint(wantQ, tailOf(wantR, divisor)), name+" settles", operands...)
}

// Estimates judges the estimates of a / b, of a ± b / 10^k and of a × b / 10^k, for 96-bit a and b, and a k up to 28.
func Estimates(t testing.TB, a, b uint128.Uint128, k int) {
	if most := 2 * k; !b.IsZero() {
		x, zeros := div96.EstimateQuotient(a, b, most)
		padded, limit := new(big.Int).Mul(a.Big(), pow10(zeros)), new(big.Int).Lsh(b.Big(), 96)
		estimates(t, x, padded, b.Big(), "EstimateQuotient", a, b, most)
		nearlyFits := padded.Cmp(new(big.Int).Add(limit, new(big.Int).Rsh(limit, 58))) < 0
		isFull := zeros == most || zeros < most && padded.Mul(padded, pow10(1)).Cmp(limit) >= 0
		same(t, nearlyFits && (isFull || a.IsZero() && zeros >= 28), true, "EstimateQuotient takes the zeros that fit", a, b, most)
	}
	for mask, operator := range map[uint64]func(z, x, y *big.Int) *big.Int{0: (*big.Int).Add, 1<<64 - 1: (*big.Int).Sub} {
		if sum := operator(new(big.Int), new(big.Int).Mul(a.Big(), pow10(k)), b.Big()); sum.Sign() > 0 {
			estimates(t, div96.EstimateSum(a, b, k, mask), sum, pow10(k), "EstimateSum", a, b, k, mask)
		}
	}
	if x := mul96.Mul(a, b); x.Hi >= 1e19>>32 || k >= mul96.MaxPow64 {
		drop := div96.DigitsToDrop(x, k)
		estimates(t, div96.EstimateDrop(x, drop), fromWide(x), pow10(drop), "EstimateDrop", x, drop)
		fewerFit := new(big.Int).Quo(fromWide(x), pow10(drop-1)).BitLen() <= 96
		same(t, drop == k || drop > k && !fewerFit, true, "DigitsToDrop counts the fewest", x, k)
	}
}

// DivPow10 judges division by 10^k, and the stripping of zeros.
func DivPow10(t testing.TB, x mul96.U192, k int) {
	if k >= 1 {
		wantQ, wantR := new(big.Int).QuoRem(fromWide(x), pow10(k), new(big.Int))
		q, tail := div96.DropDigits(x, k)
		same(t, q, Wide(wantQ), "DropDigits", x, k)
		same(t, tail, tailOf(wantR, pow10(k)), "tail of DropDigits", x, k)
	}
	if a := x.Low128(); k <= mul96.MaxPow192 {
		wantQ, wantR := new(big.Int).QuoRem(a.Big(), pow10(k), new(big.Int))
		q, r, unit := div96.DropDigits128(a, k)
		same(t, mul96.Widen(q), Wide(wantQ), "DropDigits128", a, k)
		same(t, tailOf(uint128.From64(r).Big(), uint128.From64(unit).Big()), tailOf(wantR, pow10(k)), "fraction of DropDigits128", a, k)
	}
	if digits := strconv.FormatUint(x.Lo, 10); x.Lo != 0 {
		zeros := len(digits) - len(strings.TrimRight(digits, "0"))
		same(t, div96.EndsInZeros(x.Lo, k%20), zeros >= k%20, "EndsInZeros", x.Lo, k%20)
		if n := -int64(x.Lo); x.Lo>>63 == 0 {
			same(t, strconv.FormatInt(div96.DivExact(n, zeros), 10), "-"+strings.TrimRight(digits, "0"), "DivExact", n)
		}
		stripped, scale := div96.StripIfExact(x.Lo, 30, k%20)
		if zeros < k%20 {
			zeros = 0
		}
		zeros = min(zeros, k%20)
		same(t, fmt.Sprint(stripped, scale), fmt.Sprint(digits[:len(digits)-zeros], " ", 30-zeros), "StripIfExact", x.Lo, 30, k%20)
	}
	if a := uint128.New(x.Lo, x.Mid&(1<<33-1)); !a.IsZero() {
		digits := a.Big().String()
		zeros := len(digits) - len(strings.TrimRight(digits, "0"))
		same(t, div96.EndsInZero(a), zeros > 0, "EndsInZero", a)
		stripped, n := div96.StripZeros(a, k%29)
		same(t, n, min(zeros, k%29), "count of StripZeros", a, k%29)
		same(t, stripped.Big().String(), digits[:len(digits)-n], "StripZeros", a, k%29)
	}
}
