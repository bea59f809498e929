package dotnet

import (
	"encoding/binary"
	"fmt"
	"math"

	"github.com/decimal/decimal/dec128"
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

// ParseProto reads what [AppendProto] appends, and skips unknown fields. It
// returns [dec128.ErrInvalid] for a broken message or a field out of range.
func ParseProto(b []byte) (dec128.Decimal, error) {
	invalid := func(cause string) (dec128.Decimal, error) {
		return dec128.Zero, fmt.Errorf("%w: bcl.Decimal message: %s", dec128.ErrInvalid, cause)
	}
	var values [fieldSignScale + 1]uint64
	var groups []uint64 // the unknown groups that are open
	for len(b) > 0 {
		tag, n := binary.Uvarint(b)
		field, wire := tag>>3, tag&7
		if n <= 0 || field == 0 || field >= 1<<29 {
			return invalid("bad tag")
		}
		value, rest, ok := cutValue(b[n:], wire)
		switch b = rest; {
		case !ok:
			return invalid("a field is cut short or malformed")
		case field <= fieldSignScale && len(groups) == 0:
			if wire != wireVarint {
				return invalid("a known field is not a varint")
			}
			values[field] = value
		case wire == wireStartGroup:
			groups = append(groups, field)
		case wire == wireEndGroup:
			if len(groups) == 0 || groups[len(groups)-1] != field {
				return invalid("a group ends that did not start")
			}
			groups = groups[:len(groups)-1]
		}
	}
	switch {
	case len(groups) > 0:
		return invalid("a group does not end")
	case values[fieldHigh] > math.MaxUint32:
		return invalid("the high word has more than 32 bits")
	case values[fieldSignScale]>>1 > dec128.MaxScale:
		return invalid("the scale is above 28")
	}
	return dec128.FromParts(values[fieldSignScale]&1 != 0, uint128.New(values[fieldLow], values[fieldHigh]), int(values[fieldSignScale]>>1))
}

// cutValue skips a field's value, and returns it if it is a varint.
func cutValue(b []byte, wire uint64) (value uint64, rest []byte, ok bool) {
	var size uint64
	switch wire {
	case wireVarint, wireBytes:
		var n int
		if value, n = binary.Uvarint(b); n <= 0 {
			return 0, nil, false
		}
		if b = b[n:]; wire == wireBytes {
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
