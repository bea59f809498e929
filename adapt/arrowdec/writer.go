package arrowdec

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/bitutil"
	"github.com/apache/arrow-go/v18/arrow/decimal128"
	"github.com/apache/arrow-go/v18/arrow/memory"
	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

// A writer fills the buffers of an array itself, since Arrow's builders cost more for each
// value than the conversion does.
type writer struct {
	slots
	dataType         arrow.DecimalType
	precision, scale int
	most             uint128.Uint128 // the largest integer of the precision, or of 38 digits

	validity, values *memory.Buffer
	rows, nulls      int

	room [blockSize]decimal128.Num
}

var maxPrecision = map[int]int{32: 9, 64: 18, 128: digits128, 256: digits256}

func newWriter(mem memory.Allocator, dataType arrow.DataType, rows int) (*writer, error) {
	t, err := decimalType(dataType)
	if err != nil {
		return nil, err
	}
	w := &writer{dataType: t, precision: int(t.GetPrecision()), scale: int(t.GetScale()), rows: rows}
	if limit := maxPrecision[t.BitWidth()]; w.precision < 1 || w.precision > limit || w.scale < -digits256 || w.scale > digits256 {
		return nil, fmt.Errorf("%w: %v needs a precision in 1..%d and a scale within ±%d", dec128.ErrInvalid, t, limit, digits256)
	}
	if mem == nil {
		mem = memory.DefaultAllocator
	}
	most := decimal128.GetMaxValue(int32(min(w.precision, digits128)))
	w.most = uint128.New(most.LowBits(), uint64(most.HighBits()))
	w.validity, w.values = memory.NewResizableBuffer(mem), memory.NewResizableBuffer(mem)
	w.values.Resize(rows * t.BitWidth() / 8)
	w.slots = slotsOf(t, w.values.Bytes())
	return w, nil
}

func (w *writer) release() {
	w.validity.Release()
	w.values.Release()
}

func (w *writer) array() arrow.Array {
	buffers := []*memory.Buffer{nil, w.values}
	if w.nulls > 0 {
		buffers[0] = w.validity
	}
	data := array.NewData(w.dataType, w.rows, buffers, nil, w.nulls, 0)
	defer data.Release()
	return array.MakeFromData(data)
}

func (w *writer) writeAll(values []dec128.Decimal) error {
	for from := 0; from < len(values); from += blockSize {
		if err := w.writeBlock(from, values[from:min(from+blockSize, len(values))]); err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) writePresent(values []dec128.NullDecimal) error {
	w.validity.Resize(int(bitutil.BytesForBits(int64(len(values)))))
	validity := w.validity.Bytes()
	memory.Set(validity, 0xff)
	zero, _ := dec128.New(0, w.scale) // at the array's scale if it can be, to keep a block alike
	var room [blockSize]dec128.Decimal
	for from := 0; from < len(values); from += blockSize {
		block := room[:min(blockSize, len(values)-from)]
		w.nulls += gather(block, values[from:], zero, validity[from/8:])
		if err := w.writeBlock(from, block); err != nil {
			return err
		}
	}
	return nil
}

// gather fills a block with the values, and for each that is missing takes zero and clears its bit.
func gather(block []dec128.Decimal, values []dec128.NullDecimal, zero dec128.Decimal, validity []byte) (nulls int) {
	for i, n := range values[:len(block)] {
		if block[i] = n.Decimal; !n.Valid {
			block[i] = zero
			bitutil.ClearBit(validity, i)
			nulls++
		}
	}
	return nulls
}

func (w *writer) writeBlock(from int, values []dec128.Decimal) error {
	block := w.room[:len(values)]
	if w.bits == 128 {
		block = w.of128[from:][:len(values)] // which leaves store nothing to copy
	}
	if writeAlike(block, values, w.scale, w.most) || writeRescaled(block, values, w.scale, w.most) {
		w.store(from, block)
		return nil
	}
	for i, d := range values {
		if err := w.writeBig(from+i, d); err != nil {
			return inRow(from+i, err)
		}
	}
	return nil
}

// writeAlike fills a block, and reports whether each value has that scale, and at most that size.
func writeAlike(block []decimal128.Num, values []dec128.Decimal, scale int, most uint128.Uint128) bool {
	block = block[:len(values)]
	for i, d := range values {
		size := d.Coefficient()
		if d.Scale() != scale || exceeds(size.Hi, size.Lo, most) {
			return false
		}
		var mask uint64
		if d.IsNegative() {
			mask = math.MaxUint64
		}
		hi, lo := negateIf(mask, size.Hi, size.Lo)
		block[i] = decimal128.New(int64(hi), lo)
	}
	return true
}

// writeRescaled is writeAlike for any values that 128 bits hold exactly at that scale.
func writeRescaled(block []decimal128.Num, values []dec128.Decimal, scale int, most uint128.Uint128) bool {
	for i, d := range values {
		hi, lo, err := d.Int128(scale)
		if sizeHi, sizeLo := negateIf(uint64(hi>>63), uint64(hi), lo); err != nil || exceeds(sizeHi, sizeLo, most) {
			return false
		}
		block[i] = decimal128.New(hi, lo)
	}
	return true
}

func exceeds(hi, lo uint64, most uint128.Uint128) bool {
	_, borrow := bits.Sub64(most.Lo, lo, 0)
	_, borrow = bits.Sub64(most.Hi, hi, borrow)
	return borrow != 0
}

// writeBig writes at any precision and scale, and says what is wrong.
func (w *writer) writeBig(row int, d dec128.Decimal) error {
	switch {
	case !d.Fits(math.MaxInt, w.scale):
		return fmt.Errorf("%w: %v has more places than %v", dec128.ErrInexact, d, w.dataType)
	case !d.Fits(w.precision, w.scale):
		return fmt.Errorf("%w: %v is too large for %v", dec128.ErrOverflow, d, w.dataType)
	}
	units := d.Coefficient().Big()
	units.Mul(units, pow10(max(w.scale-d.Scale(), 0))).Quo(units, pow10(max(d.Scale()-w.scale, 0)))
	if d.IsNegative() {
		units.Neg(units)
	}
	w.storeBig(row, units)
	return nil
}

func pow10(k int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil) }
