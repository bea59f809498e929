package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// Plain text is an optional minus, and digits with at most one point among
// them. It is read eight characters at a time, as a word whose lowest byte is
// the first character.

const (
	eachByte   = 0x0101010101010101
	asciiZeros = '0' * eachByte
)

// parse reads plain text that fits, and leaves all else to parseGeneral.
func parse(text string, ifInexact error) (Decimal, error) {
	n := len(text)
	var word uint64
	switch {
	case n >= 8 && n <= 32:
		word = load64(text)
	case n >= 4 && n < 8:
		word = load32(text) | load32(text[n-4:n])<<((n-4)*8&63)
	case n >= 1 && n < 4:
		word = uint64(text[0]) | uint64(text[n/2])<<(n/2*8&63) | uint64(text[n-1])<<((n-1)*8&63)
	default:
		return parseGeneral(text, ifInexact)
	}
	// The first word takes the odd characters, shifted so that zeros lead them.
	// A minus becomes one more zero.
	minus := branchless.OneIf(byte(word) == '-')
	word = (word ^ asciiZeros ^ minus*('-'^'0')) << (-n * 8 & 63)

	left := (n - 1) &^ 7 // characters after this word
	scale := -1          // until there is a point
	if marks := nonDigits(word); marks != 0 {
		if !isPoint(word, marks) {
			return parseGeneral(text, ifInexact)
		}
		word, scale = closeGap(word, marks), left+placesAfter(marks)
	}
	c := uint128.Uint128{Lo: eightDigits(word)}
	for ; left > 0; left -= 8 {
		word, factor := load64(text[n-left:n-left+8])^asciiZeros, uint64(1e8)
		if marks := nonDigits(word); marks != 0 {
			if !isPoint(word, marks) || scale >= 0 {
				return parseGeneral(text, ifInexact)
			}
			word, factor, scale = closeGap(word, marks), 1e7, left-8+placesAfter(marks)
		}
		c = mul96.AddWrap(mul96.MulWrap(c, factor), eightDigits(word))
	}
	if n <= 2 && n == int(minus)+min(scale+1, 1) || scale > MaxScale || c.Hi>>32 != 0 { // no digit, or no room
		return parseGeneral(text, ifInexact)
	}
	return pack(sign(minus<<63), c, max(scale, 0)), nil
}

// nonDigits returns 1 in each byte where word is above 9. A byte above 137 may
// also mark its neighbour, which does no harm: the word is not plain anyway.
func nonDigits(word uint64) uint64 { return (word + (0x80-10)*eachByte | word) >> 7 & eachByte }

// isPoint reports whether just one byte is marked, and that is the point.
func isPoint(word, marks uint64) bool {
	return marks&(marks-1) == 0 && word&(marks<<8-marks) == marks*('.'^'0')
}

// placesAfter returns how many bytes of a word follow the marked one.
func placesAfter(mark uint64) int { return 7 - bits.TrailingZeros64(mark)>>3 }

// closeGap removes the marked byte and moves the earlier ones up to fill it.
func closeGap(word, mark uint64) uint64 { return word&(mark-1)<<8 | word&-(mark<<8) }

// eightDigits returns the number that eight digits spell. Each multiplication
// joins neighbours: into pairs, fours and then all eight.
func eightDigits(word uint64) uint64 {
	word = word * (10<<8 + 1) >> 8 & 0x00ff00ff00ff00ff
	word = word * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return word * (10000<<32 + 1) >> 32
}

func load32(s string) uint64 {
	_ = s[3]
	return uint64(uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24)
}

func load64(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}
