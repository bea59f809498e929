package codec

import (
	"fmt"
	"strconv"
	"unicode/utf8"
)

// IsInvisible reports whether a reader sees the same number without r. That is not so for U+202E,
// which shows digits backwards.
func IsInvisible(r rune) bool {
	return r == '\u061c' || r == '\ufeff' || r == '\u2060' ||
		'\u200b' <= r && r <= '\u200f' || '\u202a' <= r && r <= '\u202d' || '\u2066' <= r && r <= '\u2069'
}

// IsMinorUnitCode reports whether a word is two capitals and a small letter. That is how stock exchanges write a
// currency's minor unit: GBp is pence, and ZAc is cents.
func IsMinorUnitCode(word string) bool {
	return len(word) == 3 && word[2]-'a' < 26 && word[0]-'A' < 26 && word[1]-'A' < 26
}

// Narrow returns the ordinary form of a full-width or small character, and any other as it is.
func Narrow(r rune) rune {
	switch {
	case '\uff01' <= r && r <= '\uff5e':
		return r - '\uff01' + '!'
	case r == '\ufe69':
		return '$'
	case r == '\uffe1':
		return '£'
	case r == '\uffe5':
		return '¥'
	case r == '\uffe6':
		return '₩'
	}
	return r
}

// Character names the first character of text, which is not empty. One beyond ASCII may look like
// another, so it comes with its code point.
func Character(text string) string {
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case r == utf8.RuneError && size == 1:
		return fmt.Sprintf("byte %#02x, which is not UTF-8", text[0])
	case r == '\ufeff':
		return `'\ufeff', a byte-order mark`
	case r >= utf8.RuneSelf:
		return fmt.Sprintf("%q (%U)", r, r)
	}
	return strconv.QuoteRune(r)
}
