package codec

import (
	"encoding"
)

// The major types of RFC 8949 that can hold one of the library's values, and the last of the tags that make
// a number of their content.
const (
	cborBytes         = 2
	cborText          = 3
	cborTag           = 6
	cborLastNumberTag = 5
)

// A Decoder reads a value's binary form and its text.
type Decoder interface {
	encoding.BinaryUnmarshaler
	encoding.TextUnmarshaler
}

// IsCBORNull reports whether an item is null or undefined.
func IsCBORNull(item []byte) bool { return string(item) == "\xf6" || string(item) == "\xf7" }

// ReadCBOR has the target read a byte string as its binary form, a text string as its text, and null as no bytes. It
// refuses all else, such as a map, which would otherwise leave the target as it is.
func ReadCBOR(target Decoder, item []byte) error {
	major, argument, content := cutCBORHead(item)
	if major == cborTag && argument > cborLastNumberTag { // which a program may register for a type
		major, argument, content = cutCBORHead(content)
	}
	switch isWhole := argument == uint64(len(content)); {
	case IsCBORNull(item):
		return target.UnmarshalBinary(nil)
	case major == cborBytes && isWhole:
		return target.UnmarshalBinary(content)
	case major == cborText && isWhole:
		return target.UnmarshalText(content)
	}
	return Invalid("in CBOR a %T is a byte string or a text string, of a stated length", target)
}

// cutCBORHead returns the major type -1 for a head that is cut short, or states no length.
func cutCBORHead(item []byte) (major int, argument uint64, rest []byte) {
	if len(item) == 0 {
		return -1, 0, nil
	}
	major, argument, rest = int(item[0]>>5), uint64(item[0]&31), item[1:]
	if argument < 24 {
		return major, argument, rest
	}
	size := 1 << (argument - 24)
	if size > min(8, len(rest)) {
		return -1, 0, nil
	}
	argument = 0
	for _, b := range rest[:size] {
		argument = argument<<8 | uint64(b)
	}
	return major, argument, rest[size:]
}
