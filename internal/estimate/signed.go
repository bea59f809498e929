package estimate

import "github.com/decimal/decimal/internal/mul96"

// A Signed is an [Interval] with a sign, for a formula whose terms can cancel. If they cancel too far to leave a
// Interval, the result is lost, and so is all that is made from it. The zero value is exactly 0.
//
// The sign is the top bit of the slack, since the compiler keeps no more than four words in registers.
type Signed struct{ tagged Interval }

const (
	minus = 1 << 63
	// A slack from lostSlack on means lost. Below it there is room for one more operation: Mul takes 2^62, and Div 2^60.
	lostSlack = 1 << 58
)

var lost = Signed{Interval{slack: lostSlack}}

// WithSign returns sign × x, for a sign of -1, 0 or 1.
func (x Interval) WithSign(sign int) Signed {
	if sign == 0 {
		return Signed{}
	}
	return x.tag(uint64(sign) & minus)
}

func (x Interval) tag(sign uint64) Signed {
	return Signed{Interval{x.mantissa, x.exponent, x.slack | sign}}
}

func (x Signed) size() Interval {
	return Interval{x.tagged.mantissa, x.tagged.exponent, x.tagged.slack &^ minus}
}
func (x Signed) sign() uint64 { return x.tagged.slack & minus }
func (x Signed) isLost() bool { return x.tagged.slack&^minus >= lostSlack }
func (x Signed) isZero() bool { return x.tagged.isEmpty() }

// Parts returns the size and the sign of x. It reports false if x is lost.
func (x Signed) Parts() (size Interval, sign int, ok bool) {
	if x.isZero() {
		return size, 0, !x.isLost()
	}
	return x.size(), 1 - 2*int(x.sign()>>63), !x.isLost()
}

// Sub returns x - y.
func (x Interval) Sub(y Interval) Signed {
	if x.isEmpty() && y.isEmpty() {
		return Signed{}
	}
	sign, center, radius, exponent := subtract(x, y)
	size, ok := around(mul96.Widen(center), radius)
	if !ok {
		return lost
	}
	return size.Shift(int(exponent) + 127).WithSign(sign)
}

// Neg returns -x.
func (x Signed) Neg() Signed { return x.size().tag(x.sign() ^ minus) }

// Add returns x + y.
func (x Signed) Add(y Signed) Signed {
	switch {
	case x.isLost() || y.isLost():
		return lost
	case y.isZero():
		return x
	case x.sign() == y.sign() || x.isZero():
		return x.size().Add(y.size()).tag(y.sign())
	case x.sign() == minus:
		x, y = y, x
	}
	return x.size().Sub(y.size())
}

// Sub returns x - y.
func (x Signed) Sub(y Signed) Signed { return x.Add(y.Neg()) }

// Mul returns x × y.
func (x Signed) Mul(y Signed) Signed {
	switch {
	case x.isLost() || y.isLost():
		return lost
	case x.isZero() || y.isZero():
		return Signed{}
	}
	return x.size().Mul(y.size()).tag(x.sign() ^ y.sign())
}

// Div returns x / y, which is lost if y is 0.
func (x Signed) Div(y Signed) Signed {
	switch {
	case x.isLost() || y.isLost() || y.isZero():
		return lost
	case x.isZero():
		return x
	}
	return x.size().Div(y.size()).tag(x.sign() ^ y.sign())
}
