// Package packed defines how a decimal lies in memory, and has the loops that read whole slices in that form: their
// exact sum and dot product, and the vector loops of package columns. All of the library's assembly is here.
package packed

import (
	"unsafe"

	"lukechampine.com/uint128"
)

// A Value is the two words of a dec128.Decimal. Magnitude is the low limb of the coefficient, and Tag has the rest:
//
//	63: sign | 62-40: zero | 39-8: the coefficient's high 32 bits | 7-0: scale
//
// In this order, adding two tags adds the scales and multiplies the signs. And once the sign is shifted out, the tag
// of a one-limb coefficient is just its scale, so one comparison checks both. A zero never has the sign bit set.
type Value struct{ Magnitude, Tag uint64 }

// The fields of a tag.
const (
	SignBit   = 1 << 63
	HighShift = 8
	HighMask  = (1<<32 - 1) << HighShift
	ScaleMask = 1<<HighShift - 1
)

func (v Value) scale() uint64 { return v.Tag & ScaleMask }

func (v Value) coefficient() uint128.Uint128 {
	return uint128.New(v.Magnitude, uint64(uint32(v.Tag>>HighShift)))
}

// signMask returns all ones for a negative value, and else 0.
func (v Value) signMask() uint64 { return uint64(int64(v.Tag) >> 63) }

func hasHighLimb(tag uint64) bool { return tag<<1>>(1+HighShift) != 0 }

// Differs is != without a branch.
func (v Value) Differs(w Value) bool { return (v.Magnitude^w.Magnitude)|(v.Tag^w.Tag) != 0 }

// Decimal admits only dec128.Decimal, which this package is below and so cannot name. A pointer to one, or a struct
// that embeds one, inherits a Neg that returns another type than its own.
type Decimal[D any] interface {
	Bits() [4]uint32
	Neg() D
}

// View returns the words of the decimals, without copying them.
func View[D Decimal[D]](decimals []D) []Value {
	return unsafe.Slice((*Value)(unsafe.Pointer(unsafe.SliceData(decimals))), len(decimals))
}

// Straddles reports whether two slices of one length share memory at different indices.
func Straddles(a, b []Value) bool {
	startA, startB := uintptr(unsafe.Pointer(unsafe.SliceData(a))), uintptr(unsafe.Pointer(unsafe.SliceData(b)))
	distance := max(startA, startB) - min(startA, startB)
	return distance != 0 && distance < uintptr(len(a))*unsafe.Sizeof(Value{})
}

// MaxParts is the longest slice into which a value is split. It keeps a stray count from taking all memory.
const MaxParts = 1 << 24

// GroupSize is how many elements [Add] and [MulRound] do at a time.
const GroupSize = 4
