package cashflow

import (
	"cmp"
	"math"
	"math/big"

	"github.com/decimal/decimal/finance/internal/polynomial"
	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/limbs"
)

// A point is a value of x from 0 to 1, as an integer in units of 2^-pointBits.
//
// Every point below 1 is odd. The denominator of a root that is a fraction divides a coefficient, and those have at
// most 219 bits. So no point is a root, and enough bits always find the sign there.
const pointBits = 384

// A sample is what is known of a series at one point.
type sample struct {
	point   *big.Int
	moments []moment
}

// A moment is one of [polynomial.Polynomial.Moments], as far as a search needs it: the sign of the whole,
// and the binary logarithms of some sizes.
type moment struct {
	sign               int
	positive, negative float64 // the two parts
	net, noise         float64 // their difference, and the most that it is off by
}

// sureBits is how far a difference must be above its error. Its sign is then sure, and its size is within 0.4%.
const sureBits = 8

func (m moment) isSure() bool { return m.net > m.noise+sureBits }

// sign returns the sign of the series at the point, which is always sure.
func (s sample) sign() int { return s.moments[0].sign }

// A sampler takes the samples of one series, and pays for them.
type sampler struct {
	Series
	Quote
	budget *polynomial.Budget
	exact  polynomial.Polynomial // made when it is first needed
	bits   int                   // what the last sample that needed math/big took
}

// What a sample costs, in the units of a [polynomial.Budget].
const (
	unitsForMoment   = 400 // its logarithms, and the step that follows
	unitsForFloat    = 2   // a term of one moment in float64
	unitsForEstimate = 14  // a product and a sum in 128 bits
)

func (s *sampler) polynomial() polynomial.Polynomial {
	if s.exact == nil {
		s.exact = s.Series.polynomial()
	}
	return s.exact
}

// sample returns that many moments, with as many bits as it takes to be sure of the first.
func (s *sampler) sample(point *big.Int, count int) sample {
	moments := s.estimated(point, count)
	for bits := max(s.bits, 192); !moments[0].isSure(); bits *= 2 {
		moments, s.bits = s.withBits(point, count, bits), bits
	}
	return sample{point, moments}
}

// roughSample is the fast path of sample, for a walk. Its points are far enough from a root for float64 to do.
func (s *sampler) roughSample(point *big.Int, count int) sample {
	if count <= maxRoughMoments {
		if moments := s.inFloats(point, count); moments[0].isSure() {
			return sample{point, moments}
		}
	}
	return s.sample(point, count)
}

// maxRoughMoments keeps a sum in floats below 2^(125 + 16 × 30), and what is left out of it below 2^-260.
const maxRoughMoments = 17

// inFloats leaves out the terms whose power of x is below e^-600, which is 2^-865. A walk goes on only while terms of
// both signs add up to 2^-94 or more, so those cannot matter.
//
// The exponent of a power is then off by less than 2^-41, and so is the power, as a share. Adding 2^20 terms brings
// less than 2^-33. So 2^-31 of the larger part bounds the error of the difference.
func (s *sampler) inFloats(point *big.Int, count int) []moment {
	const (
		leastExponent = -600
		rightBits     = 31
	)
	var sums [maxRoughMoments][2]float64 // the positive and the negative part
	logX, used := logOf(point), 0
	for ; used < len(s.terms); used++ {
		t, power := s.term(used)
		exponent := logX * float64(power)
		if exponent < leastExponent {
			break
		}
		size, part := t.size.Float()*math.Exp(exponent), uint32(t.sign)>>31
		for k := range count {
			sums[k][part] += size
			size *= float64(power - k)
		}
	}
	s.budget.Spend(count, unitsForMoment)
	s.budget.Spend(used, unitsForFloat*(count+3))
	moments := make([]moment, count)
	for k, sum := range sums[:count] {
		positive, negative := math.Log2(sum[0]), math.Log2(sum[1])
		net := math.Log2(math.Abs(sum[0] - sum[1]))
		moments[k] = moment{cmp.Compare(sum[0], sum[1]), positive, negative, net, max(positive, negative) - rightBits}
	}
	return moments
}

// logOf returns the natural logarithm of a point, which is right to 51 bits even next to 1.
func logOf(point *big.Int) float64 {
	if point.BitLen() < pointBits {
		x, _ := point.Float64()
		return math.Log(math.Ldexp(x, -pointBits))
	}
	belowOne, _ := new(big.Int).Sub(point, pointAt(0)).Float64()
	return math.Log1p(math.Ldexp(belowOne, -pointBits))
}

func (s *sampler) estimated(point *big.Int, count int) []moment {
	var units [pointBits/64 + 1]uint64
	limbs.FromBig(units[:], point)
	sums, moments := make([]parts, count), make([]moment, count)
	products := s.estimateMoments(estimate.Leading(units[:(point.BitLen()+63)/64]).Shift(-pointBits), sums)
	s.budget.Spend(count, unitsForMoment)
	s.budget.Spend(products, unitsForEstimate)
	for k, sum := range sums {
		sign, net, noise := estimate.Difference(sum.positive, sum.negative)
		moments[k] = moment{sign, sum.positive.FloatLog2(), sum.negative.FloatLog2(), net, noise}
	}
	return moments
}

func (s *sampler) withBits(point *big.Int, count, bits int) []moment {
	var mantissa big.Float
	log2 := func(x *big.Float) float64 { // of its size, whatever its exponent
		const unit = -28 * math.Ln10 / math.Ln2 // of the coefficients
		exponent := x.MantExp(&mantissa)
		fraction, _ := mantissa.Float64()
		return math.Log2(math.Abs(fraction)) + float64(exponent) + unit
	}
	s.budget.Spend(count, 2*unitsForMoment)
	moments := make([]moment, count)
	for k, sum := range s.polynomial().Moments(pointAsFloat(point, bits), count, s.budget) {
		net, _ := sum.Net()
		positive, negative := log2(sum.Positive), log2(sum.Negative)
		moments[k] = moment{net.Sign(), positive, negative, log2(net), max(positive, negative) + 1 - float64(bits)}
	}
	return moments
}

// pointAt returns the point 2^-bits.
func pointAt(bits uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), pointBits-bits) }

func pointAsFloat(point *big.Int, bits int) *big.Float {
	x := polynomial.NewFloat(bits).SetInt(point)
	return x.SetMantExp(x, -pointBits)
}

// moved returns the odd point next to point × (1 + change), for a change above -1 and below 2^53.
func moved(point *big.Int, change float64) *big.Int {
	fraction, exponent := math.Frexp(change)
	z := big.NewInt(int64(fraction * (1 << 53)))
	return odd(z.Add(point, z.Rsh(z.Mul(z, point), uint(53-exponent))))
}

func odd(z *big.Int) *big.Int { return z.SetBit(z, 0, 1) }
