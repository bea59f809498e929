package decimal

import (
	"errors"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/input"
)

// NewFromString reads a number such as "-1.50" or "15e-1", with nothing around
// it. It fails as [dec128.ParseExact] does, and beyond [MaxDecodeExponent].
func NewFromString(value string) (d Decimal, err error) {
	if auditing {
		defer func() { d.auditParse(value, err) }()
	}
	x, err := dec128.ParseExact(value)
	if err != nil {
		return Zero, err
	}
	if input.IsSpace(value[0]) || input.IsSpace(value[len(value)-1]) {
		return Zero, input.Error(value, errSpace)
	}
	// The fast path: a number that fits, is not zero and has at most 32 characters has an exponent within ±64.
	if len(value) <= 32 && !x.IsZero() && MaxDecodeExponent >= 64 {
		return Decimal(x), nil
	}
	if err := checkExponent(writtenExponent(value)); err != nil {
		return Zero, input.Error(value, err)
	}
	return Decimal(x), nil
}

var errSpace = fmt.Errorf("%w: white space around the number", dec128.ErrSyntax)

// writtenExponent returns the exponent of a number's last digit, as written.
func writtenExponent(number string) (exponent int64) {
	if e := strings.IndexAny(number, "eE"); e >= 0 {
		exponent, _ = strconv.ParseInt(strings.Replace(number[e+1:], "\u2212", "-", 1), 10, 40) // saturates
		number = number[:e]
	}
	_, fraction, _ := strings.Cut(number, ".")
	return exponent - int64(len(fraction))
}

// checkExponent returns an error for an exponent beyond the limit.
func checkExponent(exponent int64) error {
	if max(exponent, -exponent) > int64(MaxDecodeExponent) {
		return fmt.Errorf("%w: its exponent is beyond MaxDecodeExponent, %d", dec128.ErrInvalid, MaxDecodeExponent)
	}
	return nil
}

// NewFromFormattedString is [NewFromString] for what is left of value without
// the matches of replRegexp. It also fails for a nil replRegexp.
func NewFromFormattedString(value string, replRegexp *regexp.Regexp) (Decimal, error) {
	if replRegexp == nil {
		return Zero, fmt.Errorf("%w: nil *regexp.Regexp", dec128.ErrInvalid)
	}
	if len(value) > input.MaxLength {
		return NewFromString(value) // refuses it, before the expression makes a copy
	}
	d, err := NewFromString(replRegexp.ReplaceAllString(value, ""))
	if err != nil {
		return Zero, input.Error(value, errors.Unwrap(err))
	}
	return d, nil
}

// RequireFromString is like [NewFromString], but panics where that fails.
func RequireFromString(value string) Decimal { return mustRead(NewFromString(value)) }

// shown returns d as String shows it.
func (d Decimal) shown() dec128.Decimal {
	if auditing {
		d.auditText()
	}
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
	if sum, isRight := trySum(whole, cents); isRight || whole.IsZero() {
		return sum.fixed(2)
	}
	return new(big.Rat).Add(whole.Rat(), cents.Rat()).FloatString(2)
}

func (d Decimal) fixed(places int32) string {
	if auditing && places > 1_000_000 {
		auditDifference(audit.Digits, "wrote a million places", "shopspring writes all that are asked for.", "Ask for fewer places.")
	}
	return d.dec().StringFixed(uint(max(places, 0)))
}

// StringScaled returns d cut toward zero to a multiple of 10^exp.
//
// Deprecated: Use [Decimal.StringFixed].
func (d Decimal) StringScaled(exp int32) string {
	places := -max(exp, -1<<30)
	if auditing && UseScientificNotation && exp > 0 {
		d.RoundDown(places).auditExponent()
	}
	if TrimTrailingZeros {
		return d.RoundDown(places).dec().Normalize().String()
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
	return must(d.dec().Shift(-exponent)).String() + "E" + strconv.Itoa(exponent)
}

// Format is for package fmt. The verbs v, s, q, x and X print String as a string, f and F print a number with ties
// away from zero, and %#v prints Go source.
func (d Decimal) Format(f fmt.State, verb rune) {
	_, hasWidth := f.Width()
	places, hasPrecision := f.Precision()
	switch {
	case verb == 'v' && f.Flag('#'):
		if auditing && d == (Decimal{}) {
			auditDifference(audit.Exponent, "may differ: it prints a zero as decimal.New(0, 0)", "shopspring prints its zero value as decimal.Decimal{}.", "Print it with %v.")
		}
		source := `decimal.RequireFromString("%v").Shift(%d)`
		if d.Coefficient().IsInt64() {
			source = "decimal.New(%v, %d)"
		}
		fmt.Fprintf(f, fmt.FormatString(f, 's'), fmt.Sprintf(source, d.Coefficient(), d.Exponent()))
	case (verb == 'v' || verb == 's') && !hasWidth && !hasPrecision:
		io.WriteString(f, d.String())
	case strings.ContainsRune("vsqxX", verb):
		fmt.Fprintf(f, fmt.FormatString(f, verb), d.String())
	case verb == 'f' || verb == 'F':
		var x dec128.Decimal
		if hasPrecision {
			x = d.Round(int32(places)).dec()
		} else {
			x = d.shown()
		}
		if f.Flag('#') {
			fmt.Fprintf(f, strings.ReplaceAll(fmt.FormatString(f, verb), "#", ""), x)
		} else {
			x.Format(f, verb)
		}
	default:
		fmt.Fprintf(f, "%%!%c(decimal.Decimal=%s)", verb, d.String())
	}
}
