package arrowdec

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"math/bits"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/bitutil"
	"github.com/apache/arrow-go/v18/arrow/decimal128"
	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

var errNull = fmt.Errorf("%w: a null is not a decimal; use arrowdec.FromNullArray", dec128.ErrInvalid)

type reader struct {
	slots
	scale    int
	validity []byte // empty if there is no null
	allNull  bool   // and then it has no slots
	offset   int    // of the first row, in the buffers that a slice shares with its array

	room [blockSize]decimal128.Num
}

func newReader(a arrow.Array) (*reader, error) {
	if isNil(a) || isNil(a.Data()) {
		return nil, fmt.Errorf("%w: the array is nil or released", dec128.ErrInvalid)
	}
	t, err := decimalType(a.DataType())
	if err != nil {
		return nil, err
	}
	r := &reader{scale: int(t.GetScale()), offset: a.Data().Offset()}
	end := r.offset + a.Len()
	validity, data := bufferOf(a, 0), bufferOf(a, 1)
	hasValidity, nulls := len(validity) >= (end+7)/8, a.Data().NullN()
	mayHaveNulls := nulls > 0 || nulls < 0 && len(validity) > 0 // they need not have been counted
	switch {
	case a.Len() == 0:
	case len(data) < end*t.BitWidth()/8 || mayHaveNulls && !hasValidity:
		// An array of nulls needs no buffers. Any other that lacks them is damaged.
		if nulls != a.Len() && (!hasValidity || a.NullN() != a.Len()) {
			return nil, fmt.Errorf("%w: the array lacks the buffers for its %d rows", dec128.ErrInvalid, a.Len())
		}
		r.allNull = true
	default:
		r.slots = slotsOf(t, data[r.offset*t.BitWidth()/8:])
		if hasValidity && a.NullN() != 0 {
			r.validity = validity
		}
	}
	return r, nil
}

func bufferOf(a arrow.Array, i int) []byte {
	if buffers := a.Data().Buffers(); i < len(buffers) && buffers[i] != nil {
		return buffers[i].Bytes()
	}
	return nil
}

func (r *reader) isNull(row int) bool {
	return len(r.validity) > 0 && bitutil.BitIsNotSet(r.validity, r.offset+row)
}

func (r *reader) readAll(values []dec128.Decimal) error {
	if r.allNull {
		return inRow(0, errNull)
	}
	for row := 0; len(r.validity) > 0 && row < len(values); row++ {
		if r.isNull(row) {
			return inRow(row, errNull)
		}
	}
	for from := 0; from < len(values); from += blockSize {
		if err := r.readBlock(from, values[from:min(from+blockSize, len(values))]); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) readPresent(values []dec128.NullDecimal) error {
	var room [blockSize]dec128.Decimal
	for from := 0; !r.allNull && from < len(values); from += blockSize {
		block := room[:min(blockSize, len(values)-from)]
		if err := r.readBlock(from, block); err != nil {
			return err
		}
		present := values[from:][:len(block)]
		for i, d := range block {
			present[i].Decimal, present[i].Valid = d, true
		}
		if len(r.validity) > 0 {
			clearNulls(present, r.validity, r.offset+from)
		}
	}
	return nil
}

// clearNulls makes each value missing whose bit is clear. It visits only those, and so spares the
// others a test.
func clearNulls(values []dec128.NullDecimal, validity []byte, firstBit int) {
	for first := -(firstBit % 64); first < len(values); first += 64 {
		var word [8]byte
		copy(word[:], validity[(firstBit+first)/8:])
		for nulls := ^binary.LittleEndian.Uint64(word[:]); nulls != 0; nulls &= nulls - 1 {
			if i := first + bits.TrailingZeros64(nulls); 0 <= i && i < len(values) {
				values[i] = dec128.NullDecimal{}
			}
		}
	}
}

// readBlock reads the rows from one on. What it gives for a null, whose slot may hold anything,
// means nothing.
func (r *reader) readBlock(from int, values []dec128.Decimal) (err error) {
	block := r.load(from, r.room[:len(values)])
	if readFitting(values, block, r.scale) {
		return nil
	}
	for i, n := range block {
		if values[i], err = dec128.FromInt128(n.HighBits(), n.LowBits(), r.scale); err == nil || r.isNull(from+i) {
			continue
		}
		if values[i], err = r.readBig(from + i); err != nil {
			return inRow(from+i, err)
		}
	}
	return nil
}

// readFitting reads a block, and reports whether each integer is a coefficient at that scale.
func readFitting(values []dec128.Decimal, block []decimal128.Num, scale int) bool {
	values = values[:len(block)]
	for i, n := range block {
		hi, lo := negateIf(uint64(n.HighBits()>>63), uint64(n.HighBits()), n.LowBits())
		d, err := dec128.FromParts(n.HighBits() < 0, uint128.New(lo, hi), scale)
		if err != nil {
			return false
		}
		values[i] = d
	}
	return true
}

// readBig reads at any width and scale, and says what is wrong.
func (r *reader) readBig(row int) (dec128.Decimal, error) {
	// Beyond this scale, all but zero overflows just the same.
	n := scaledNumber{r.loadBig(row), int32(-max(r.scale, -digits256))}
	var d dec128.Decimal
	switch err := d.Scan(n); {
	case errors.Is(err, dec128.ErrInexact):
		return d, fmt.Errorf("%w: %ve%d has more digits than fit", dec128.ErrInexact, n.units, -int64(r.scale))
	case err != nil:
		return d, fmt.Errorf("%w: %ve%d is too large", dec128.ErrOverflow, n.units, -int64(r.scale))
	}
	return d, nil
}

// A scaledNumber has the methods by which Scan knows shopspring's Decimal.
type scaledNumber struct {
	units    *big.Int
	exponent int32
}

func (n scaledNumber) Coefficient() *big.Int { return n.units }
func (n scaledNumber) Exponent() int32       { return n.exponent }
