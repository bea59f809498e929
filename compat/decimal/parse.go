package decimal

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"

	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

// maxLength is the most bytes that a decoder reads.
const maxLength = 1 << 20

// NewFromString reads a number such as "-1.50" or "15e-1", with nothing around it, and keeps its digits and its
// exponent. It returns [dec128.ErrSyntax] for other text and for more than 1 MiB of it, and [dec128.ErrInvalid] beyond
// [MaxDecodeExponent].
func NewFromString(value string) (Decimal, error) { return parse(value) }

// NewFromFormattedString is [NewFromString] for what is left of value without the matches of replRegexp. It also
// fails for a nil replRegexp.
func NewFromFormattedString(value string, replRegexp *regexp.Regexp) (Decimal, error) {
	switch {
	case replRegexp == nil:
		return Zero, fmt.Errorf("%w: nil *regexp.Regexp", dec128.ErrInvalid)
	case len(value) > maxLength:
		return Zero, errTooLong(value)
	}
	return NewFromString(replRegexp.ReplaceAllString(value, ""))
}

// RequireFromString is like [NewFromString], but panics where that fails.
func RequireFromString(value string) Decimal {
	d, err := NewFromString(value)
	if err != nil {
		panic(err)
	}
	return d
}

// characters are what a number is read from, without a copy.
type characters interface{ string | []byte }

// parse holds the fast path. With no exponent, 28 characters are a small number, and dec128 reads it as it is written.
// That would also take white space at the ends, where no other character is below a plus.
func parse[T characters](text T) (Decimal, error) {
	if n := len(text); 0 < n && n <= dec128.MaxScale && n <= MaxDecodeExponent && min(text[0], text[n-1]) >= '+' {
		if short := string(text); !mayHaveExponent(short) {
			x, err := dec128.ParseExact(short)
			if err != nil {
				return Zero, err
			}
			return FromDec128(x), nil
		}
	}
	return parseGeneral(text, MaxDecodeExponent)
}

// mayHaveExponent looks at four characters at a time for a bit that E and e have, and no digit, sign or point.
func mayHaveExponent(text string) bool {
	const letterBit = 0x40
	if len(text) < 4 {
		return text[len(text)/2]&letterBit != 0
	}
	all := binary.LittleEndian.Uint32([]byte(text[len(text)-4:]))
	for ; len(text) > 4; text = text[4:] {
		all |= binary.LittleEndian.Uint32([]byte(text))
	}
	return all&(letterBit*0x01010101) != 0
}

// parseGeneral reads a sign, digits with at most one point, and an exponent, which must end up within the limit.
func parseGeneral[T characters](text T, limit int) (Decimal, error) {
	if len(text) > maxLength {
		return Zero, errTooLong(text)
	}
	rest, negative := cutSign(text)
	var last19 uint64 // the value of the digits, if they are at most 19
	end, point := 0, -1
	for ; end < len(rest); end++ {
		if digit := rest[end] - '0'; digit <= 9 {
			last19 = last19*10 + uint64(digit)
		} else if rest[end] == '.' && point < 0 {
			point = end
		} else {
			break
		}
	}
	digits, exp, ok := end, int64(0), true
	if end < len(rest) {
		exp, ok = parseExponent(rest[end:])
	}
	if point >= 0 {
		digits, exp = end-1, exp-int64(end-1-point)
	}
	switch {
	case !ok || digits == 0:
		return Zero, errSyntax(string(text))
	case !isWithin(exp, limit):
		return Zero, dec128.NewParseError(string(text), errExponent())
	case digits <= 19:
		return fromParts(negative, uint128.From64(last19), int32(exp)), nil
	}
	return parseLong(negative, rest[:end], int32(exp)), nil
}

// parseLong reads digits that may have a point among them, 19 at a time. That takes quadratic time, so it reads
// thousands of them by halves.
func parseLong[T characters](negative bool, digits T, exp int32) Decimal {
	if half := len(digits) / 2; half > 2000 {
		lower := strings.Replace(string(digits[half:]), ".", "", 1)
		return parseLong(negative, digits[:half], int32(len(lower))).Add(parseLong(negative, lower, 0)).withExponent(exp)
	}
	s := newScratch()
	x, chunk, count := s.z.SetUint64(0), uint64(0), int64(0)
	for i := range len(digits) {
		if digits[i] != '.' {
			chunk, count = chunk*10+uint64(digits[i]-'0'), count+1
		}
		if count == 19 || i == len(digits)-1 {
			x.Add(s.padded(x, count), s.y.SetUint64(chunk))
			chunk, count = 0, 0
		}
	}
	if negative {
		x.Neg(x)
	}
	return s.finish(x, exp)
}

// parseExponent reads text such as "e-7". It caps the value far beyond an int32.
func parseExponent[T characters](text T) (exp int64, ok bool) {
	digits, negative := cutSign(text[1:])
	for i := range len(digits) {
		if digits[i]-'0' > 9 {
			return 0, false
		}
		exp = min(exp*10+int64(digits[i]-'0'), 1<<40)
	}
	if negative {
		exp = -exp
	}
	return exp, (text[0] == 'e' || text[0] == 'E') && len(digits) > 0
}

func cutSign[T characters](text T) (rest T, negative bool) {
	const minus = "\u2212"
	switch {
	case len(text) > 0 && (text[0] == '-' || text[0] == '+'):
		return text[1:], text[0] == '-'
	case len(text) >= len(minus) && string(text[:len(minus)]) == minus:
		return text[len(minus):], true
	}
	return text, false
}

// isWithin reports whether an exponent is an int32, and no further from 0 than the limit.
func isWithin(exp int64, limit int) bool {
	return max(exp, -exp) <= int64(limit) && math.MinInt32 <= exp && exp <= math.MaxInt32
}

// errTooLong copies only the start of a text that is over maxLength.
func errTooLong[T characters](text T) error {
	return dec128.NewParseError(string(text[:100]), fmt.Errorf("%w: it is longer than 1 MiB", dec128.ErrSyntax))
}

func errExponent() error {
	return fmt.Errorf("%w: its exponent is beyond MaxDecodeExponent, %d", dec128.ErrInvalid, MaxDecodeExponent)
}

// errSyntax has dec128 name the fault. Its syntax is the same, but allows white space.
func errSyntax(text string) error {
	if _, err := dec128.Parse(text); errors.Is(err, dec128.ErrSyntax) {
		return err
	}
	return dec128.NewParseError(text, fmt.Errorf("%w: white space around the number", dec128.ErrSyntax))
}
