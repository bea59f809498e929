// Package arrowdec converts columns of decimals to and from Apache Arrow's decimal arrays of 32,
// 64, 128 and 256 bits. Through Arrow they reach Parquet, DuckDB, Spark and ClickHouse. This makes a decimal(28, 3):
//
//	column, err := arrowdec.ToArray(memory.DefaultAllocator, prices, 28, 3)
//	if err != nil {
//		log.Fatal(err)
//	}
//	defer column.Release()
//
// It never rounds. A value that the other side cannot hold is an error that names its row,
// counted from 0: [dec128.ErrInexact] for too many places, and [dec128.ErrOverflow] for a number
// too large. A type that is no valid decimal type is [dec128.ErrInvalid].
//
// The caller releases the arrays that it gets. A nil allocator is [memory.DefaultAllocator].
package arrowdec

import (
	"fmt"
	"math"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/memory"
	"github.com/decimal/decimal/dec128"
)

// ToArray returns the values as an array of decimal128(precision, scale).
func ToArray(mem memory.Allocator, values []dec128.Decimal, precision, scale int) (*array.Decimal128, error) {
	return toArray128(mem, values, precision, scale)
}

// ToNullArray is like [ToArray], with a null for each missing value.
func ToNullArray(mem memory.Allocator, values []dec128.NullDecimal, precision, scale int) (*array.Decimal128, error) {
	return toArray128(mem, values, precision, scale)
}

func toArray128[D dec128.Decimal | dec128.NullDecimal](mem memory.Allocator, values []D, precision, scale int) (*array.Decimal128, error) {
	clamp := func(n int) int32 { return int32(min(max(n, math.MinInt32), math.MaxInt32)) }
	a, err := ToArrayOf(mem, values, &arrow.Decimal128Type{Precision: clamp(precision), Scale: clamp(scale)})
	if err != nil {
		return nil, err
	}
	return a.(*array.Decimal128), nil
}

// ToArrayOf is like [ToArray] and [ToNullArray] for a decimal type of any width, such as that of
// a field in a schema.
func ToArrayOf[D dec128.Decimal | dec128.NullDecimal](mem memory.Allocator, values []D, t arrow.DataType) (arrow.Array, error) {
	w, err := newWriter(mem, t, len(values))
	if err != nil {
		return nil, err
	}
	defer w.release()
	switch values := any(values).(type) {
	case []dec128.Decimal:
		err = w.writeAll(values)
	case []dec128.NullDecimal:
		err = w.writePresent(values)
	}
	if err != nil {
		return nil, err
	}
	return w.array(), nil
}

// FromArray returns the values of a decimal array of any width. They have the array's scale,
// less the trailing zeros that do not fit. A null is [dec128.ErrInvalid].
func FromArray(a arrow.Array) ([]dec128.Decimal, error) {
	r, err := newReader(a)
	if err != nil {
		return nil, err
	}
	values := make([]dec128.Decimal, a.Len())
	if err := r.readAll(values); err != nil {
		return nil, err
	}
	return values, nil
}

// FromNullArray is like [FromArray], with a missing value for each null.
func FromNullArray(a arrow.Array) ([]dec128.NullDecimal, error) {
	r, err := newReader(a)
	if err != nil {
		return nil, err
	}
	values := make([]dec128.NullDecimal, a.Len())
	if err := r.readPresent(values); err != nil {
		return nil, err
	}
	return values, nil
}

func inRow(row int, err error) error { return fmt.Errorf("row %d: %w", row, err) }
