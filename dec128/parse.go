package dec128

import (
	"fmt"
	"math/bits"
	"strings"

	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Parse reads a number such as "19.99", "-.5" or "1.5e3", with optional ASCII
// white space around it. The result keeps the scale as written; digits that do
// not fit are rounded half to even.
//
// The error is a [*ParseError]. It matches [ErrOverflow] for a number too large, and [ErrSyntax] for other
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
	errNoDigits = fmt.Errorf("%w: a digit is missing", ErrSyntax)
)

// parse reads a number. If its digits do not fit, it returns the error ifInexact, or rounds them if that is nil.
//
// It holds the fast path, for plain text: at most 32 characters, which are an optional minus and digits with
// at most one point among them, and which fit without rounding. It leaves any other text to parseGeneral.
//
// Plain text is read in chunks of eight characters. A chunk is a uint64 with the first character in its lowest
// byte, and with '0' taken off each, so that a digit is its value. "-1234567.891" is read as the chunks
// "00000123" and "4567.891", and the second becomes "04567891" when its point is taken out.
func parse(text string, ifInexact error) (Decimal, error) {
	// Below eight characters, loads that overlap fetch them all without a loop.
	n := len(text)
	var chunk uint64
	switch {
	case n >= 8 && n <= 32:
		chunk = load64(text)
	case n >= 4 && n < 8:
		chunk = load32(text) | load32(text[n-4:n])<<((n-4)*8&63)
	case n >= 1 && n < 4:
		chunk = uint64(text[0]) | uint64(text[n/2])<<(n/2*8&63) | uint64(text[n-1])<<((n-1)*8&63)
	default:
		return parseGeneral(text, ifInexact)
	}
	// The first chunk takes the characters that leave a multiple of eight. Shifting them to its end puts
	// zeros before them, and a minus becomes one more zero.
	minus := mul96.OneIf(byte(chunk) == '-')
	chunk = (chunk ^ asciiZeros ^ minus*('-'^'0')) << (-n * 8 & 63)

	left := (n - 1) &^ 7 // characters after this chunk
	scale := -1          // until there is a point
	if marks := markNonDigits(chunk); marks != 0 {
		if !marksOnePoint(chunk, marks) {
			return parseGeneral(text, ifInexact)
		}
		chunk, scale = removeMarked(chunk, marks), left+charactersAfter(marks)
	}
	c := uint128.Uint128{Lo: valueOfChunk(chunk)}
	for ; left > 0; left -= 8 { // 32 digits are below 2^107, so c cannot wrap around
		chunk, factor := load64(text[n-left:n-left+8])^asciiZeros, uint64(1e8)
		if marks := markNonDigits(chunk); marks != 0 {
			if !marksOnePoint(chunk, marks) || scale >= 0 {
				return parseGeneral(text, ifInexact)
			}
			chunk, factor, scale = removeMarked(chunk, marks), 1e7, left-8+charactersAfter(marks)
		}
		c = mul96.AddWrap(mul96.MulWrap(c, factor), valueOfChunk(chunk))
	}
	if hasNoDigit := n <= 2 && n == int(minus)+min(scale+1, 1); hasNoDigit || scale > MaxScale || !mul96.Fits96(c) {
		return parseGeneral(text, ifInexact)
	}
	return pack(sign(minus<<63), c, max(scale, 0)), nil
}

const (
	eachByte   = 0x0101010101010101
	asciiZeros = '0' * eachByte
)

// markNonDigits returns 1 in each byte where the chunk is above 9. Adding 118 sets the top bit of such a byte,
// unless it had that already. One above 137 may also mark its neighbour, but is then no point anyway.
func markNonDigits(chunk uint64) uint64 { return (chunk + (0x80-10)*eachByte | chunk) >> 7 & eachByte }

// marksOnePoint reports whether just one byte is marked, and that is the point.
func marksOnePoint(chunk, marks uint64) bool {
	return marks&(marks-1) == 0 && chunk&(marks<<8-marks) == marks*('.'^'0')
}

// charactersAfter returns how many characters of a chunk follow the marked one.
func charactersAfter(mark uint64) int { return 7 - bits.TrailingZeros64(mark)>>3 }

// removeMarked takes out the marked character. The earlier ones move over to fill the gap, behind a new zero.
func removeMarked(chunk, mark uint64) uint64 { return chunk&(mark-1)<<8 | chunk&-(mark<<8) }

// valueOfChunk returns the number that eight digits spell. Each multiplication joins neighbours, as ten
// times the first plus the second: digits into pairs, pairs into fours, and those into one.
func valueOfChunk(chunk uint64) uint64 {
	chunk = chunk * (10<<8 + 1) >> 8 & 0x00ff00ff00ff00ff
	chunk = chunk * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return chunk * (10000<<32 + 1) >> 32
}

// load32 and load64 return the first bytes of s, with the first one lowest. Each compiles to one load.

func load32(s string) uint64 {
	_ = s[3]
	return uint64(uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24)
}

func load64(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// parseGeneral reads any text, one character at a time.
func parseGeneral(s string, ifInexact error) (Decimal, error) {
	n, err := scanNumeral(s)
	if err != nil {
		return Decimal{}, NewParseError(s, err)
	}
	d, err := n.decimal(ifInexact)
	if err != nil {
		return Decimal{}, NewParseError(s, err)
	}
	return d, nil
}

// A numeral is a number as it was written: ±(digits + tail) × 10^-scale, which need not fit.
type numeral struct {
	sign   sign
	digits uint128.Uint128
	tail   div96.Tail // set only after more digits than a Decimal holds
	scale  int
}

// decimal makes n fit.
func (n numeral) decimal(ifInexact error) (Decimal, error) {
	x, fits := mul96.Widen(n.digits).MulPow10(max(-n.scale, 0))
	r, ok := fit.Round(x, n.tail, max(n.scale, 0), 0, fit.HalfEven)
	return packDecoded(n.sign, r, fits && ok, ifInexact)
}

// packDecoded turns the two results of package fit into a Decimal. If a digit was lost it returns the error
// ifInexact, unless that is nil.
func packDecoded(s sign, r fit.Result, ok bool, ifInexact error) (Decimal, error) {
	switch {
	case !ok:
		return Decimal{}, ErrOverflow
	case r.Tail != div96.None && ifInexact != nil:
		return Decimal{}, ifInexact
	}
	return pack(s, r.Coefficient, r.Scale), nil
}

// scanNumeral reads a sign, digits with at most one point, and an exponent.
func scanNumeral(text string) (n numeral, err error) {
	if len(text) > codec.MaxLength {
		return n, codec.ErrTooLong
	}
	s, negative := cutSign(codec.TrimSpace(text))
	n.sign = signOf(negative)
	unsigned := s
	whole, s := codec.CutDigits(s)
	n.append(whole)
	var fraction string
	if strings.HasPrefix(s, ".") {
		fraction, s = codec.CutDigits(s[1:])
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
		if digits, s = codec.CutDigits(s); digits == "" {
			return n, unexpected(s)
		}
		if negative {
			n.scale += codec.CappedAtoi(digits)
		} else {
			n.scale -= codec.CappedAtoi(digits)
		}
	}
	if s != "" {
		return n, unexpected(s)
	}
	return n, nil
}

// append adds digits on the right. Below 2^123 there is space for one more. From there on n has 38 digits, of
// which at most 29 are kept, so all that counts of later ones is whether they are zero.
func (n *numeral) append(digits string) {
	for i := range len(digits) {
		if digit := uint64(digits[i] - '0'); n.digits.Hi < 1<<59 {
			n.digits = mul96.MulWrap(n.digits, 10).AddWrap64(digit)
		} else {
			n.tail = n.tail.FollowedBy(div96.Tail(digit))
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
	return fmt.Errorf("%w: unexpected %s", ErrSyntax, codec.Character(rest))
}
