package bigmath

import (
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/float128"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Product returns the product of the factors at the sum of their scales, or as
// many places as fit.
func Product(factors []dec128.Decimal) (dec128.Decimal, error) {
	var scale int64
	var signs int
	limb, overflow := uint64(1), uint64(0)
	for _, d := range factors {
		if d.IsZero() {
			return dec128.Decimal{}, nil
		}
		hi, lo := bits.Mul64(limb, d.Coefficient().Lo)
		limb, overflow = lo, overflow|hi|d.Coefficient().Hi
		scale, signs = scale+int64(d.Scale()), signs^d.Sign()
	}
	if overflow == 0 && scale <= dec128.MaxScale {
		return dec128.FromParts(signs < 0, uint128.From64(limb), int(scale))
	}
	if r, ok := fixedProduct(factors, scale); ok {
		return DropScaleOfZero(Decimal(signs < 0, r, true))
	}
	size, err := longProduct(factors, scale)
	if signs < 0 {
		size = size.Neg()
	}
	return DropScaleOfZero(size, err)
}

// fixedProduct returns the size of the product without allocating: exactly if it fits in
// 192 bits, and else from a float. It reports false if that leaves a doubt, or overflows.
func fixedProduct(factors []dec128.Decimal, scale int64) (fit.Result, bool) {
	if int64(len(factors))+scale > float128.MaxFactors {
		return fit.Result{}, false
	}
	exactly, n := mul96.U192{Lo: 1}, 0
	for ; n < len(factors) && exactly.Len()+mul96.Len128(factors[n].Coefficient()) <= 192; n++ {
		exactly = exactly.Mul128(factors[n].Coefficient())
	}
	if n == len(factors) {
		return fit.Round(exactly, div96.None, int(scale), 0, fit.HalfEven)
	}
	product, tenths := float128.Cut(exactly), int(scale)-fit.GuardScale
	for _, d := range factors[n:] {
		product = product.Mul(float128.New(d.Coefficient(), 0))
	}
	if tenths <= 0 { // 192 bits at such a scale all but overflow
		return fit.Result{}, false
	}
	return product.Mul(float128.Tenth.Pow(tenths)).Round(len(factors)+tenths, dec128.MaxScale)
}

// longProduct returns the size of any product. The exact one grows with every factor, so
// it is worked out only if it could be a tie, and otherwise estimated in linear time.
func longProduct(factors []dec128.Decimal, scale int64) (dec128.Decimal, error) {
	t := Fit(int(min(scale, dec128.MaxScale)))
	if numerator, denominator, ok := shortProduct(factors, scale); ok {
		return t.Ratio(numerator, denominator)
	}
	return t.settle(func(bits int) estimate { return estimateProduct(factors, scale, bits) })
}

// shortProduct returns the size of the product as a fraction, unless that is too
// long for a tie. Only twos and fives can cancel, so it counts those apart.
func shortProduct(factors []dec128.Decimal, scale int64) (numerator, denominator *big.Int, ok bool) {
	twos, fives := -scale, -scale
	numerator, denominator = big.NewInt(1), big.NewInt(1)
	var other big.Int
	for _, d := range factors {
		c := d.Coefficient()
		twos += int64(c.TrailingZeros())
		c = c.Rsh(uint(c.TrailingZeros()))
		for q, r := div96.Narrow(c, 5); r == 0; q, r = div96.Narrow(c, 5) {
			c, fives = q, fives+1
		}
		if numerator.Mul(numerator, fit.SetBig(&other, mul96.Widen(c))).BitLen() > maxTieBits {
			return nil, nil, false
		}
	}
	for prime, count := range map[int64]int64{2: twos, 5: fives} {
		if max(count, -count) > maxTieBits {
			return nil, nil, false
		}
		side := numerator
		if count < 0 {
			side, count = denominator, -count
		}
		side.Mul(side, other.Exp(big.NewInt(prime), big.NewInt(count), nil))
	}
	return numerator, denominator, true
}

// estimateProduct returns the size of the product to that many bits: the product
// of the coefficients, over 10^scale.
//
// Each cut of a cutFloat loses less than 2^(1-kept) of its value. The product has
// a cut for each factor at most. In the power, squaring doubles the losses so far,
// which makes them at most as many as the scale. Together that is under 2^64 cuts,
// so with 64 bits to spare the estimate is off by under 2 units, and 1 more for
// being cut off itself.
func estimateProduct(factors []dec128.Decimal, scale int64, precision int) estimate {
	kept := precision + 64
	product, power := newCutFloat(kept), newCutFloat(kept)
	var factor big.Int
	for _, d := range factors {
		product.multiply(fit.SetBig(&factor, mul96.Widen(d.Coefficient())), 0)
	}
	for bit := bits.Len64(uint64(scale)) - 1; bit >= 0; bit-- {
		power.multiply(power.mantissa, power.exponent)
		if scale>>bit&1 != 0 {
			power.multiply(fit.Pow10(1), 0)
		}
	}
	// The dividend can be as short as one bit and the divisor as long as 2 × kept,
	// and the quotient must still have kept bits.
	lift := 2*kept + kept
	units := divide(product.mantissa, power.mantissa, lift)
	excess := units.BitLen() - precision
	shift := int64(lift-excess) + power.exponent - product.exponent
	// Beyond 2^±100, the result is an overflow or zero either way.
	return estimate{units.Rsh(units, uint(excess)), int(min(max(shift, int64(precision-100)), int64(precision+100)))}
}

// A cutFloat is mantissa × 2^exponent. When its mantissa outgrows 2 × kept bits,
// it is cut to kept. Unlike that of a big.Float, its exponent is large enough for
// any column.
type cutFloat struct {
	mantissa, spare *big.Int
	exponent        int64
	kept            int
}

func newCutFloat(kept int) *cutFloat {
	return &cutFloat{mantissa: big.NewInt(1), spare: new(big.Int), kept: kept}
}

func (f *cutFloat) multiply(mantissa *big.Int, exponent int64) {
	f.mantissa, f.spare = f.spare.Mul(f.mantissa, mantissa), f.mantissa
	f.exponent += exponent
	if length := f.mantissa.BitLen(); length > 2*f.kept {
		f.mantissa.Rsh(f.mantissa, uint(length-f.kept))
		f.exponent += int64(length - f.kept)
	}
}
