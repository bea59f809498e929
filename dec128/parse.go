package dec128

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/input"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Parse reads a number such as "19.99", "-.5" or "1.5e3", with optional ASCII
// white space around it. The result keeps the scale as written; digits that do
// not fit are rounded half to even.
//
// Parse returns [ErrOverflow] for a number too large, and [ErrSyntax] for other
// text or for more than 1 MiB of it. Group separators, decimal commas and
// currency signs depend on a locale, and need package locale.
func Parse(s string) (Decimal, error) { return parse(s, nil) }

// ParseExact is like [Parse], but returns [ErrInexact] where Parse would round.
// Dropping surplus zeros is not rounding.
func ParseExact(s string) (Decimal, error) { return parse(s, errTooFine) }

// MustParse is like [Parse], but panics where Parse returns an error.
func MustParse(s string) Decimal { return must(Parse(s)) }

var (
	errTooFine  = fmt.Errorf("%w: it has more digits than fit", ErrInexact)
	errTooLong  = fmt.Errorf("%w: it is longer than 1 MiB", ErrSyntax)
	errNoDigits = fmt.Errorf("%w: a digit is missing", ErrSyntax)
)

// parseGeneral reads any text. It rounds if ifInexact is nil, and else fails
// with that error.
func parseGeneral(s string, ifInexact error) (Decimal, error) {
	n, err := scanNumeral(s)
	if err != nil {
		return Decimal{}, input.Error(s, err)
	}
	d, err := n.decimal(ifInexact)
	if err != nil {
		return Decimal{}, input.Error(s, err)
	}
	return d, nil
}

// A numeral is ±(digits + tail) × 10^-scale, at any scale.
type numeral struct {
	sign   sign
	digits uint128.Uint128
	tail   div96.Tail // set only after more digits than a Decimal holds
	scale  int
}

func (n numeral) decimal(ifInexact error) (Decimal, error) {
	x, fits := mul96.Widen(n.digits).MulPow10(max(-n.scale, 0))
	r, ok := fit.Round(x, n.tail, max(n.scale, 0), 0, fit.HalfEven)
	return finishDecoding(n.sign, r, fits && ok, ifInexact)
}

// finishDecoding is finish for a reader, which rounds only if ifInexact is nil.
func finishDecoding(s sign, r fit.Result, ok bool, ifInexact error) (Decimal, error) {
	switch {
	case !ok:
		return Decimal{}, ErrOverflow
	case r.Tail != div96.None && ifInexact != nil:
		return Decimal{}, ifInexact
	}
	return packRounded(s, r), nil
}

func scanNumeral(text string) (n numeral, err error) {
	if len(text) > input.MaxLength {
		return n, errTooLong
	}
	s, negative := cutSign(input.TrimSpace(text))
	n.sign = signOf(negative)
	unsigned := s
	whole, s := input.CutDigits(s)
	n.append(whole)
	var fraction string
	if strings.HasPrefix(s, ".") {
		fraction, s = input.CutDigits(s[1:])
		n.append(fraction)
		n.scale += len(fraction)
	}
	if whole == "" && fraction == "" {
		if isNonFinite(unsigned) {
			return n, fmt.Errorf("%w: a decimal cannot be NaN or infinite", ErrSyntax)
		}
		return n, unexpected(s)
	}
	if s != "" && (s[0] == 'e' || s[0] == 'E') {
		var digits string
		s, negative = cutSign(s[1:])
		if digits, s = input.CutDigits(s); digits == "" {
			return n, unexpected(s)
		}
		if negative {
			n.scale += input.CappedAtoi(digits)
		} else {
			n.scale -= input.CappedAtoi(digits)
		}
	}
	if s != "" {
		return n, unexpected(s)
	}
	return n, nil
}

// append adds digits on the right. Those that 128 bits have no room for are far
// below any rounding position, so only whether they are zero matters.
func (n *numeral) append(digits string) {
	for i := range len(digits) {
		if digit := uint64(digits[i] - '0'); n.digits.Hi < 1<<59 {
			n.digits = mul96.MulWrap(n.digits, 10).AddWrap64(digit)
		} else {
			n.tail = n.tail.Then(div96.Tail(digit))
			n.scale--
		}
	}
}

func cutSign(s string) (rest string, negative bool) {
	if rest, negative = strings.CutPrefix(s, "-"); negative {
		return rest, true
	}
	if rest, negative = strings.CutPrefix(s, "\u2212"); negative {
		return rest, true
	}
	return strings.TrimPrefix(s, "+"), false
}

func isNonFinite(s string) bool {
	return strings.EqualFold(s, "NaN") || strings.EqualFold(s, "Inf") || strings.EqualFold(s, "Infinity")
}

// unexpected returns the error for text that cannot go on with rest.
func unexpected(rest string) error {
	if rest == "" {
		return errNoDigits
	}
	r, _ := utf8.DecodeRuneInString(rest)
	if strings.ContainsRune(",.'\u2019()\u066b\u066c", r) || unicode.In(r, unicode.Sc, unicode.Zs, unicode.Nd) || input.IsDash(r) || input.IsInvisible(r) {
		return fmt.Errorf("%w: unexpected %s; for amounts as people write them, use package locale", ErrSyntax, input.Character(rest))
	}
	return fmt.Errorf("%w: unexpected %s", ErrSyntax, input.Character(rest))
}
