package dotnet

import (
	"encoding/binary"
	"math"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
	"lukechampine.com/uint128"
)

// The fields of bcl.Decimal, which are all varints.
const (
	fieldLow = iota + 1
	fieldHigh
	fieldSignScale // scale × 2 + sign
)

// The wire types of Protocol Buffers.
const (
	wireVarint = iota
	wireFixed64
	wireBytes
	wireStartGroup
	wireEndGroup
	wireFixed32
)

// AppendProto appends d as protobuf-net's bcl.Decimal message, without a tag or
// length around it.
func AppendProto(b []byte, d dec128.Decimal) []byte {
	signScale := uint64(d.Scale()) << 1
	if d.Sign() < 0 {
		signScale++
	}
	for field, value := range [...]uint64{fieldLow: d.Coefficient().Lo, fieldHigh: d.Coefficient().Hi, fieldSignScale: signScale} {
		if value != 0 {
			b = binary.AppendUvarint(append(b, byte(field<<3+wireVarint)), value)
		}
	}
	return b
}

// maxGroupDepth bounds the nesting of unknown groups.
const maxGroupDepth = 100

// ParseProto reads what [AppendProto] appends, and skips unknown fields. It returns
// [dec128.ErrInvalid] for a broken message, a field out of range, more than 1 MiB,
// or unknown groups nested more than 100 deep.
func ParseProto(b []byte) (dec128.Decimal, error) {
	values, err := readFields(b)
	if err != nil {
		return dec128.Zero, err
	}
	negative, scale := values[fieldSignScale]&1 != 0, values[fieldSignScale]>>1
	switch {
	case values[fieldHigh] > math.MaxUint32:
		return dec128.Zero, protoError("the high word has more than 32 bits")
	case scale > dec128.MaxScale:
		return dec128.Zero, protoError("the scale is above 28")
	}
	return dec128.FromParts(negative, uint128.New(values[fieldLow], values[fieldHigh]), int(scale))
}

func protoError(cause string) error {
	return codec.Invalid("bcl.Decimal message: %s", cause)
}

// readFields returns the last value of each known field, by its number.
func readFields(b []byte) (values [fieldSignScale + 1]uint64, err error) {
	if len(b) > codec.MaxLength {
		return values, protoError("it is longer than 1 MiB")
	}
	var groups []uint64 // the unknown groups that are open
	for len(b) > 0 {
		tag, n := binary.Uvarint(b)
		field, wire := tag>>3, tag&7
		if n <= 0 || field == 0 || field >= 1<<29 {
			return values, protoError("bad tag")
		}
		value, rest, ok := cutValue(b[n:], wire)
		if !ok {
			return values, protoError("a field is cut short or malformed")
		}
		b = rest
		switch {
		case field <= fieldSignScale && len(groups) == 0:
			if wire != wireVarint {
				return values, protoError("a known field is not a varint")
			}
			values[field] = value
		case wire == wireStartGroup:
			if len(groups) == maxGroupDepth {
				return values, protoError("groups are nested more than 100 deep")
			}
			groups = append(groups, field)
		case wire == wireEndGroup:
			if len(groups) == 0 || groups[len(groups)-1] != field {
				return values, protoError("a group ends that did not start")
			}
			groups = groups[:len(groups)-1]
		}
	}
	if len(groups) > 0 {
		return values, protoError("a group does not end")
	}
	return values, nil
}

// cutValue skips a field's value, and returns it if it is a varint.
func cutValue(b []byte, wire uint64) (value uint64, rest []byte, ok bool) {
	var size uint64
	switch wire {
	case wireVarint, wireBytes:
		var n int
		value, n = binary.Uvarint(b)
		if n <= 0 {
			return 0, nil, false
		}
		b = b[n:]
		if wire == wireBytes {
			size = value
		}
	case wireFixed64:
		size = 8
	case wireFixed32:
		size = 4
	}
	if wire > wireFixed32 || size > uint64(len(b)) {
		return 0, nil, false
	}
	return value, b[size:], true
}
