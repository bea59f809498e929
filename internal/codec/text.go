package codec

import (
	"unsafe"
)

// MaxLength is the most bytes of text that a parser reads.
const MaxLength = 1 << 20

// Borrow views b as a string without copying. The string must not be kept.
func Borrow(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// BorrowBytes views s as bytes without copying. They must not be changed.
func BorrowBytes(s string) []byte { return unsafe.Slice(unsafe.StringData(s), len(s)) }

// IsSpace reports whether c is ASCII white space.
func IsSpace(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return c-'0' <= 9 }

// TrimSpace returns s without ASCII white space around it.
func TrimSpace(s string) string {
	for s != "" && IsSpace(s[0]) {
		s = s[1:]
	}
	for s != "" && IsSpace(s[len(s)-1]) {
		s = s[:len(s)-1]
	}
	return s
}

// IsBlank reports whether s is all white space, and not too long to read.
func IsBlank(s string) bool { return len(s) <= MaxLength && TrimSpace(s) == "" }

// CutDigits splits s after its leading ASCII digits.
func CutDigits(s string) (digits, rest string) {
	i := 0
	for i < len(s) && IsDigit(s[i]) {
		i++
	}
	return s[:i], s[i:]
}

// CappedAtoi returns the value of ASCII digits, but at most 10^8: as an exponent,
// that outweighs any text of MaxLength.
func CappedAtoi(digits string) int {
	n := 0
	for i := range len(digits) {
		n = min(n*10+int(digits[i]-'0'), 1e8)
	}
	return n
}

// Hash is FNV-1a, by which a generated table and its reader find a text.
func Hash(text string) uint32 {
	hash := uint32(2166136261)
	for i := range len(text) {
		hash = (hash ^ uint32(text[i])) * 16777619
	}
	return hash
}
