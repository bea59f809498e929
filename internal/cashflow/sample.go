package cashflow

import (
	"math"
	"math/big"

	"github.com/decimal/decimal/internal/estimate"
	"github.com/decimal/decimal/internal/limbs"
	"github.com/decimal/decimal/internal/polynomial"
)

// A point is a value of x from 0 to 1, as an integer in units of 2^-pointBits.
//
// Every point below 1 is odd. The denominator of a root that is a fraction divides a coefficient, and those have at
// most 210 bits. So no point is a root, and enough bits always find the sign there.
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

// A sampler takes the samples of one series.
type sampler struct {
	Series
	exact polynomial.Polynomial // made when it is first needed
	bits  int                   // what the last sample that needed math/big took
}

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

func (s *sampler) estimated(point *big.Int, count int) []moment {
	var units [pointBits/64 + 1]uint64
	limbs.FromBig(units[:], point)
	sums, moments := make([]parts, count), make([]moment, count)
	s.estimateMoments(estimate.Leading(units[:(point.BitLen()+63)/64]).Shift(-pointBits), sums)
	for k, sum := range sums {
		sign, net, noise := estimate.Difference(sum.positive, sum.negative)
		moments[k] = moment{sign, sum.positive.FloatLog2(), sum.negative.FloatLog2(), net, noise}
	}
	return moments
}

func (s *sampler) withBits(point *big.Int, count, bits int) []moment {
	const unit = -28 * math.Ln10 / math.Ln2 // of the coefficients, as a binary logarithm
	moments := make([]moment, count)
	for k, sum := range s.polynomial().Moments(pointAsFloat(point, bits), count) {
		net, _ := sum.Net()
		positive, negative := log2(sum.Positive)+unit, log2(sum.Negative)+unit
		moments[k] = moment{net.Sign(), positive, negative, log2(net) + unit, max(positive, negative) + 1 - float64(bits)}
	}
	return moments
}

func pointAsFloat(point *big.Int, bits int) *big.Float {
	x := polynomial.NewFloat(bits).SetInt(point)
	return x.SetMantExp(x, -pointBits)
}

// log2 returns the binary logarithm of |x|, whatever its exponent.
func log2(x *big.Float) float64 {
	var mantissa big.Float
	exponent := x.MantExp(&mantissa)
	fraction, _ := mantissa.Float64()
	return math.Log2(math.Abs(fraction)) + float64(exponent)
}

// moved returns the odd point next to point × (1 + change), for a change above -1 and below 2^53.
func moved(point *big.Int, change float64) *big.Int {
	fraction, exponent := math.Frexp(change)
	z := big.NewInt(int64(fraction * (1 << 53)))
	return odd(z.Add(point, z.Rsh(z.Mul(z, point), uint(53-exponent))))
}

func odd(z *big.Int) *big.Int { return z.SetBit(z, 0, 1) }
