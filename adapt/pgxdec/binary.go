package pgxdec

import (
	"encoding/binary"
	"fmt"
	"strconv"

	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

// The binary form of a numeric is big-endian 16-bit words:
//
//	count | weight | sign | scale | count groups of four decimal digits
//
// The groups are aligned at the point, and the first is worth 10000^weight. The server sends no
// group of zeros at either end, so 19.90 is 2 | 0 | 0 | 2 | 19 | 9000, and 0.00 has no groups.
const (
	headerSize  = 8
	groupDigits = 4
	groupBase   = 10000
	maxScale    = 0x3fff

	signPlus          = 0x0000
	signMinus         = 0x4000
	signNaN           = 0xc000
	signPlusInfinity  = 0xd000
	signMinusInfinity = 0xf000
)

var (
	be = binary.BigEndian

	nonFinite = map[uint16]string{signNaN: "NaN", signPlusInfinity: "Infinity", signMinusInfinity: "-Infinity"}
)

const (
	// A coefficient needs at most three zeros to end with a group, and 2^96 × 1000 is below 10^32.
	maxGroups = 8
	// wideDigits is how many digits 128 bits always hold.
	wideDigits = 38
)

var powers = func() (table [wideDigits + 1]uint128.Uint128) {
	table[0] = uint128.From64(1)
	for k := 1; k < len(table); k++ {
		table[k] = table[k-1].Mul64(10)
	}
	return table
}()

// appendBinary appends the bytes that the server itself sends for d.
func appendBinary(buf []byte, d dec128.Decimal) []byte {
	fractionGroups := (d.Scale() + groupDigits - 1) / groupDigits
	units := d.Coefficient().MulWrap64(powers[fractionGroups*groupDigits-d.Scale()].Lo)
	upper, lower := uint64(0), units.Lo
	if units.Hi != 0 || units.Lo >= 1e16 {
		quotient, rest := units.QuoRem64(1e16)
		upper, lower = fourGroups(quotient.Lo), rest
	}
	all := uint128.New(fourGroups(lower), upper)

	header := uint64(d.Scale())
	if all.IsZero() {
		return be.AppendUint64(buf, header)
	}
	first, end := all.LeadingZeros()/16, maxGroups-all.TrailingZeros()/16
	weight := int16(maxGroups - 1 - first - fractionGroups)
	header |= uint64(end-first)<<48 | uint64(uint16(weight))<<32
	if d.IsNegative() {
		header |= signMinus << 16
	}
	var groups [2 * maxGroups]byte
	all.PutBytesBE(groups[:])
	return append(be.AppendUint64(buf, header), groups[2*first:2*end]...)
}

// fourGroups returns the groups of n < 10^16, the first in the top 16 bits.
func fourGroups(n uint64) uint64 {
	upper, lower := n/1e8, n%1e8
	return upper/groupBase<<48 | upper%groupBase<<32 | lower/groupBase<<16 | lower%groupBase
}

// A numeric is the binary form, split up but not yet checked. It is small enough for registers.
type numeric struct {
	header uint64
	groups []byte
}

func (n numeric) weight() int  { return int(int16(n.header >> 32)) }
func (n numeric) sign() uint16 { return uint16(n.header >> 16) }
func (n numeric) scale() int   { return int(uint16(n.header)) }

// isFramed reports whether src is as long as its header says.
func isFramed(src []byte) bool {
	return len(src) >= headerSize && len(src) == headerSize+2*int(be.Uint16(src))
}

func split(src []byte) numeric { return numeric{be.Uint64(src), src[headerSize:]} }

// readFitting reads a well-formed number that a Decimal holds at the scale that it has. It has
// no loop, whose length a processor would mispredict.
func readFitting(src []byte) (dec128.Decimal, bool) {
	if !isFramed(src) {
		return dec128.Zero, false
	}
	n := split(src)
	// The coefficient has at most this many digits. The groups may lack its last zeros, or the
	// last group may have up to three to spare.
	digits := groupDigits*(n.weight()+1) + n.scale()
	lacking, spare := max(n.scale()-n.places(), 0), max(n.places()-n.scale(), 0)
	if len(n.groups) > 2*maxGroups || digits > wideDigits || spare >= groupDigits || n.sign()&^signMinus != 0 {
		return dec128.Zero, false
	}
	// Where there are fewer than four groups, a word takes in some of the header.
	groupBits := uint(8 * len(n.groups))
	lower, ok := joinGroups(be.Uint64(src[len(src)-8:]) & (1<<groupBits - 1))
	padded := lower * powers[3-spare].Lo // below 10^19, and spares a division by a variable
	units := uint128.From64(padded / 1000)
	if groupBits > 64 {
		upper, upperOK := joinGroups(be.Uint64(src[len(src)-16:]) & (1<<(groupBits-64) - 1))
		units, ok = units.AddWrap(uint128.From64(upper).MulWrap64(powers[16-spare].Lo)), ok && upperOK
	}
	d, err := dec128.FromParts(n.sign() == signMinus, units.MulWrap(powers[lacking]), n.scale())
	return d, ok && padded%1000 == 0 && err == nil
}

// joinGroups is the inverse of fourGroups. It reports whether each group is below 10000.
func joinGroups(groups uint64) (n uint64, ok bool) {
	const lanes, lowGroups = 0x0001_0001_0001_0001, 0x0000_ffff_0000_ffff
	ok = (groups|(groups+(0x8000-groupBase)*lanes))&(0x8000*lanes) == 0
	pairs := groups>>16&lowGroups*groupBase + groups&lowGroups
	return pairs>>32*1e8 + pairs&(1<<32-1), ok
}

// appendSpelled appends the server's text for the binary form, less the trailing zeros that are
// beyond both its groups and that many places.
func appendSpelled(text, src []byte, mostZeros int) ([]byte, error) {
	if !isFramed(src) {
		return nil, damaged(src, "their number is not what the header says")
	}
	n := split(src)
	if name, isNonFinite := nonFinite[n.sign()]; isNonFinite {
		return append(text, name...), nil
	}
	if fault := n.fault(); fault != "" {
		return nil, damaged(src, fault)
	}
	if n.sign() == signMinus {
		text = append(text, '-')
	}
	text = strconv.AppendInt(text, int64(n.group(max(n.weight(), 0))), 10)
	for place := -groupDigits*n.weight() + 1; place <= 0; place++ {
		text = append(text, n.digit(place))
	}
	places := min(n.scale(), max(n.places(), mostZeros))
	if places > 0 {
		text = append(text, '.')
	}
	for place := 1; place <= places; place++ {
		text = append(text, n.digit(place))
	}
	return text, nil
}

// places returns how far the groups reach after the point.
func (n numeric) places() int { return 2*len(n.groups) - groupDigits*(n.weight()+1) }

// group returns the group that is worth 10000^weight.
func (n numeric) group(weight int) uint16 {
	if at := 2 * (n.weight() - weight); 0 <= at && at < len(n.groups) {
		return be.Uint16(n.groups[at:])
	}
	return 0
}

// digit returns the ASCII digit that is worth 10^-place.
func (n numeric) digit(place int) byte {
	return '0' + byte(uint64(n.group(-place>>2))/powers[-place&3].Lo%10)
}

// fault says what the server would never send, if n has any such thing.
func (n numeric) fault() string {
	switch {
	case n.sign() != signPlus && n.sign() != signMinus:
		return "the sign is unknown"
	case n.scale() > maxScale:
		return "the scale is out of range"
	}
	for at := 0; at < len(n.groups); at += 2 {
		if be.Uint16(n.groups[at:]) >= groupBase {
			return "a group is above 9999"
		}
	}
	for place := n.scale() + 1; place <= n.places(); place++ {
		if n.digit(place) != '0' {
			return "there are digits beyond the scale"
		}
	}
	return ""
}

func damaged(src []byte, fault string) error {
	return fmt.Errorf("%w: %d damaged bytes of a numeric: %s", dec128.ErrInvalid, len(src), fault)
}
