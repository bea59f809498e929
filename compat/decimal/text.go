package decimal

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/input"
)

// NewFromString reads a number such as "-1.50" or "15e-1", with nothing around
// it. It fails as [dec128.ParseExact] does, and beyond [MaxDecodeExponent].
func NewFromString(value string) (Decimal, error) {
	x, err := dec128.ParseExact(value)
	if err != nil {
		return Zero, err
	}
	// Short text of a nonzero number has an exponent within ±64. A Unicode minus
	// in that exponent is let through, because looking for it would cost a scan.
	if len(value) <= 32 && !x.IsZero() && MaxDecodeExponent >= 64 && value[0]-'+' <= '9'-'+' && value[len(value)-1] > ' ' {
		return Decimal(x), nil
	}
	if value != input.TrimSpace(value) || strings.HasPrefix(value, "\u2212") {
		return Zero, input.Error(value, fmt.Errorf("%w: white space or a Unicode minus", dec128.ErrSyntax))
	}
	return checked(x, writtenExponent(value))
}

// writtenExponent returns the exponent of a number's last digit, as written.
func writtenExponent(number string) (exponent int64) {
	if e := strings.IndexAny(number, "eE"); e >= 0 {
		exponent, _ = strconv.ParseInt(strings.Replace(number[e+1:], "\u2212", "-", 1), 10, 40) // saturates
		number = number[:e]
	}
	_, fraction, _ := strings.Cut(number, ".")
	return exponent - int64(len(fraction))
}

// checked returns x, unless it was stored with an exponent beyond the limit.
func checked(x dec128.Decimal, exponent int64) (Decimal, error) {
	if max(exponent, -exponent) > int64(MaxDecodeExponent) {
		return Zero, fmt.Errorf("%w: the exponent %d is beyond MaxDecodeExponent", dec128.ErrInvalid, exponent)
	}
	return Decimal(x), nil
}

// NewFromFormattedString is [NewFromString] for what is left of value without
// the matches of replRegexp.
func NewFromFormattedString(value string, replRegexp *regexp.Regexp) (Decimal, error) {
	return NewFromString(replRegexp.ReplaceAllString(value, ""))
}

// RequireFromString is like [NewFromString], but panics where that fails.
func RequireFromString(value string) Decimal { return must(NewFromString(value)) }

// shown returns d as String shows it.
func (d Decimal) shown() dec128.Decimal {
	if TrimTrailingZeros {
		return d.dec().Normalize()
	}
	return d.dec()
}

// String returns d in plain notation, trimmed as [TrimTrailingZeros] says.
func (d Decimal) String() string { return d.shown().String() }

// StringFixed returns what [Decimal.Round] gives, with all of those places.
func (d Decimal) StringFixed(places int32) string { return d.Round(places).fixed(places) }

// StringFixedBank returns what [Decimal.RoundBank] gives, with all of those places.
func (d Decimal) StringFixedBank(places int32) string { return d.RoundBank(places).fixed(places) }

// StringFixedCash returns what [Decimal.RoundCash] gives, with two places.
func (d Decimal) StringFixedCash(interval uint8) string {
	whole, cents := d.cash(interval)
	if sum := whole.Add(cents); sum.scale() == 2 {
		return sum.fixed(2)
	}
	return new(big.Rat).Add(whole.Rat(), cents.Rat()).FloatString(2)
}

func (d Decimal) fixed(places int32) string { return d.dec().StringFixed(uint(max(places, 0))) }

// StringScaled returns d cut toward zero to a multiple of 10^exp.
//
// Deprecated: Use [Decimal.StringFixed].
func (d Decimal) StringScaled(exp int32) string {
	places := -max(exp, -1<<30)
	if TrimTrailingZeros {
		return d.RoundDown(places).String()
	}
	return d.RoundDown(places).fixed(places)
}

// ScientificNotationString returns d with one digit before the point, as in
// "1.50E-3", and "0" for zero.
func (d Decimal) ScientificNotationString() string {
	if d.IsZero() {
		return "0"
	}
	exponent := d.NumDigits() - 1 - d.scale()
	return d.Shift(int32(-exponent)).dec().String() + "E" + strconv.Itoa(exponent)
}

// Format implements [fmt.Formatter]. The verbs v, s, q, x and X print String as a
// string, f and F print a number with ties away from zero, and %#v prints Go source.
func (d Decimal) Format(f fmt.State, verb rune) {
	layout := fmt.FormatString(f, verb)
	switch {
	case verb == 'v' && f.Flag('#'):
		source := `decimal.RequireFromString("%v").Shift(%d)`
		if d.Coefficient().IsInt64() {
			source = "decimal.New(%v, %d)"
		}
		fmt.Fprintf(f, fmt.FormatString(f, 's'), fmt.Sprintf(source, d.Coefficient(), d.Exponent()))
	case strings.ContainsRune("vsqxX", verb):
		fmt.Fprintf(f, layout, d.String())
	case verb == 'f' || verb == 'F':
		x := d.shown()
		if places, ok := f.Precision(); ok {
			x = d.Round(int32(places)).dec()
		}
		fmt.Fprintf(f, strings.ReplaceAll(layout, "#", ""), x)
	default:
		fmt.Fprintf(f, "%%!%c(decimal.Decimal=%s)", verb, d.String())
	}
}
