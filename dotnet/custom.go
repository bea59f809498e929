package dotnet

import (
	"slices"
	"strings"

	"github.com/decimal/decimal/dec128"
)

const maxExponentDigits = 10

// appendCustom picks the section for d, and rounds d to it. A value that rounds
// to zero is printed as zero is.
func (f *NumberFormat) appendCustom(b []byte, d dec128.Decimal, layout string) []byte {
	section := layout
	if d.Sign() < 0 {
		section = findSection(layout, negativeSection)
	}
	s := shapeOf(section)
	n := roundTo(d, s.shift, s.places)
	if s.scientific {
		n = roundSignificant(d, s.shift, s.whole+s.places)
	}
	if n.digits == "" {
		section = findSection(layout, zeroSection)
		s = shapeOf(section)
	}
	b = f.appendSection(b, n, section, s)
	// The runtime leaves the sign off an empty text, but only from 0.1 up to 1.
	if n.negative && len(section) == len(layout) && (len(b) > 0 || n.whole != 0) {
		b = slices.Insert(b, 0, []byte(f.NegativeSign)...)
	}
	return b
}

func (f *NumberFormat) appendSection(b []byte, n figure, section string, s shape) []byte {
	how, power10 := f.number(), 0
	if !s.grouped {
		how.sizes = nil
	}
	if s.scientific {
		n, power10 = n.mantissa(s.whole)
	}
	first, last := max(n.whole, s.forcedWhole)-1, -max(min(n.places(), s.places), s.forcedPlaces) // the powers to print
	next := max(n.whole, s.whole) - 1
	pointDue, exponentDue := last < 0, true
	for t := range tokens(section) {
		if t.kind == forcedDigit || t.kind == optionalDigit || t.kind == point {
			for ; next >= s.whole; next-- { // digits that have no placeholder
				b = n.appendDigit(b, next, how)
			}
		}
		switch t.kind {
		case forcedDigit, optionalDigit:
			if last <= next && next <= first {
				b = n.appendDigit(b, next, how)
			}
			next--
		case point:
			if pointDue {
				b, pointDue = append(b, how.point...), false
			}
		case percent:
			b = append(b, f.PercentSymbol...)
		case perMille:
			b = append(b, f.PerMilleSymbol...)
		case exponent:
			if !exponentDue {
				b = append(b, t.text...)
				break
			}
			digits := min(strings.Count(t.text, "0"), maxExponentDigits)
			b, exponentDue = f.appendExponent(b, t.text[0], power10, digits, t.text[1] == '+'), false
		case literal:
			b = append(b, t.text...)
		}
	}
	return b
}
