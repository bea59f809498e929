package audit

import (
	"math"
	"sync"

	"github.com/decimal/decimal/dec128"
)

// shopspring keeps exponents that a Decimal cannot: positive ones, and those of zeros that do not fit. That
// is no difference until the program looks at one. A Decimal has no room for a mark, so a table remembers, by
// coefficient and scale, which values have stood for another exponent. Two values with the same bits cannot
// be told apart, so all that the table knows is a range.

// Exponents is the range of those that shopspring may have for a value.
type Exponents struct{ Least, Most int64 }

// Exactly returns the range of one exponent.
func Exactly[T int | int32 | int64](exponent T) Exponents {
	return Exponents{int64(exponent), int64(exponent)}
}

// Lesser returns the exponents of a sum of numbers with those of e and f.
func (e Exponents) Lesser(f Exponents) Exponents {
	return Exponents{min(e.Least, f.Least), min(e.Most, f.Most)}
}

// Greater returns the greater of each pair of exponents.
func (e Exponents) Greater(f Exponents) Exponents {
	return Exponents{max(e.Least, f.Least), max(e.Most, f.Most)}
}

// Plus returns the exponents of a product.
func (e Exponents) Plus(f Exponents) Exponents { return Exponents{e.Least + f.Least, e.Most + f.Most} }

// Times returns the exponents of the n-th power, for an n from 0 to 2^31.
func (e Exponents) Times(n int64) Exponents { return Exponents{e.Least * n, e.Most * n} }

// anyExponent is all that shopspring has. Ranges are kept within it, so their arithmetic cannot overflow.
var anyExponent = Exponents{math.MinInt32, math.MaxInt32}

// maxRemembered keeps the table below 100 MB. Beyond it, any value may have any exponent.
const maxRemembered = 1 << 20

var remembered struct {
	sync.RWMutex
	ranges map[dec128.Decimal]Exponents
}

// ExponentsOf returns the exponents that shopspring may have for x, which include its own.
func ExponentsOf(x dec128.Decimal) Exponents {
	remembered.RLock()
	defer remembered.RUnlock()
	if len(remembered.ranges) == maxRemembered {
		return anyExponent
	}
	if e, ok := remembered.ranges[x]; ok {
		return e
	}
	return Exactly(-x.Scale())
}

// Remember notes that the result x stands for a number of shopspring's with one of those exponents.
func Remember(x dec128.Decimal, e Exponents) {
	Used()
	own := Exactly(-x.Scale())
	if e == own {
		return
	}
	remembered.Lock()
	defer remembered.Unlock()
	if remembered.ranges == nil {
		remembered.ranges = make(map[dec128.Decimal]Exponents)
	}
	known, ok := remembered.ranges[x]
	if !ok {
		known = own
	}
	if len(remembered.ranges) < maxRemembered {
		remembered.ranges[x] = Exponents{max(min(known.Least, e.Least), anyExponent.Least), min(max(known.Most, e.Most), anyExponent.Most)}
	}
}
