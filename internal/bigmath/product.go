package bigmath

import (
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Product returns the product of the factors at the sum of their scales, or as many places as fit.
//
// It takes the first of four ways that gives a sure result: exactly in one limb, exactly in 192 bits,
// an estimate in 128 bits, and math/big.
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
	size, err := fixedWidthProduct(factors, scale)
	if err == errInDoubt {
		size, err = bigProduct(factors, scale)
	}
	if signs < 0 {
		size = size.Neg()
	}
	return DropScaleOfZero(size, err)
}

// fixedWidthProduct returns the product without its sign, and without allocating. It is exact as far as
// 192 bits reach, and estimated from there on. It may return errInDoubt.
func fixedWidthProduct(factors []dec128.Decimal, scale int64) (dec128.Decimal, error) {
	if int64(len(factors))+scale > estimate.MaxFactors {
		return dec128.Zero, errInDoubt
	}
	first, n := mul96.U192{Lo: 1}, 0
	for ; n < len(factors) && first.Len()+mul96.Len128(factors[n].Coefficient()) <= 192; n++ {
		first = first.Mul128(factors[n].Coefficient())
	}
	if n == len(factors) {
		r, ok := fit.Round(first, div96.None, int(scale), 0, fit.HalfEven)
		return Decimal(false, r, ok)
	}
	product := estimate.Leading([]uint64{first.Lo, first.Mid, first.Hi}[:(first.Len()+63)/64])
	for _, d := range factors[n:] {
		product = product.Mul(estimate.Exactly(d.Coefficient()))
	}
	if scale > 0 {
		product = product.Mul(estimate.Pow10(-1).PowInt(int(scale)))
	}
	return Fit(int(scale)).roundEstimate(product, 1)
}

// bigProduct returns any product, without its sign. The exact one grows with every factor, so it is
// worked out only if it could be a tie. Any other is estimated, in linear time.
func bigProduct(factors []dec128.Decimal, scale int64) (dec128.Decimal, error) {
	t := Fit(int(min(scale, dec128.MaxScale)))
	if numerator, denominator, ok := productAsFraction(factors, scale); ok {
		return t.Ratio(numerator, denominator)
	}
	return t.refine(func(bits int) bigEstimate { return estimateProduct(factors, bits) })
}

// productAsFraction returns the product in lowest terms and without its sign, unless that has too many
// bits for a tie. Only twos and fives can cancel, so it counts those apart.
func productAsFraction(factors []dec128.Decimal, scale int64) (numerator, denominator *big.Int, ok bool) {
	twos, fives := -scale, -scale
	numerator, denominator = big.NewInt(1), big.NewInt(1)
	var other big.Int
	for _, d := range factors {
		c := d.Coefficient()
		twos += int64(c.TrailingZeros())
		c = c.Rsh(uint(c.TrailingZeros()))
		for q, r := div96.ByLimb(c, 5); r == 0; q, r = div96.ByLimb(c, 5) {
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

// estimateProduct returns the product to that many bits, without its sign: the product of the
// coefficients, over that of the powers of ten.
//
// It works with 64 bits to spare. There are fewer than 2^63 roundings, each by at most half of the last of
// those bits, so the estimate is off by less than 1 unit, and by 1 more when it is made an integer.
func estimateProduct(factors []dec128.Decimal, precision int) bigEstimate {
	newFloat := func() *big.Float { return new(big.Float).SetPrec(uint(precision + 64)).SetInt64(1) }
	above, below, factor, product := newFloat(), newFloat(), newFloat(), newFloat()
	// multiply takes the exponent out of z and returns it, since a Float's own has only 32 bits.
	multiply := func(z *big.Float, n *big.Int) int64 { return int64(product.Mul(z, factor.SetInt(n)).MantExp(z)) }
	var exponent int64
	var coefficient big.Int
	for _, d := range factors {
		exponent += multiply(above, fit.SetBig(&coefficient, mul96.Widen(d.Coefficient()))) - multiply(below, fit.Pow10(d.Scale()))
	}
	exponent += int64(product.Quo(above, below).MantExp(product))
	units, _ := product.SetMantExp(product, precision).Int(nil)
	// Beyond 2^±100, the result is an overflow or zero either way.
	return bigEstimate{units, precision - int(min(max(exponent, -100), 100))}
}
