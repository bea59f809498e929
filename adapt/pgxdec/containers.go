package pgxdec

import (
	"reflect"

	"github.com/jackc/pgx/v5/pgtype"
)

// In the simple protocol, the server does not say what type an argument has. So an array or a range of decimals is
// wrapped in one of these, which have a default. A single value needs no default, and must have none: CopyFrom would
// send its binary form to a column of any unknown type, and money would take 0.00 for two cents.
type (
	numericArray struct{ pgtype.ArrayGetter }
	numericRange struct{ pgtype.RangeValuer }
)

// wrapContainer wraps an array or a range of decimals. pgx has made an array of a slice by then.
func wrapContainer(value any) (plan pgtype.WrappedEncodePlanNextSetter, next any, ok bool) {
	if wrapped := wrap(value); wrapped != nil {
		return new(containerEncoder), wrapped, true
	}
	return nil, nil, false
}

// wrap returns nil for any other value.
func wrap(value any) any {
	if v := reflect.ValueOf(value); v.Kind() == reflect.Pointer && v.IsNil() {
		return nil
	}
	switch v := value.(type) {
	case numericArray, numericRange:
	case pgtype.ArrayGetter:
		if isDecimal(v.IndexType()) {
			return numericArray{v}
		}
	case pgtype.RangeValuer:
		if lower, _ := v.Bounds(); isDecimal(lower) {
			return numericRange{v}
		}
	}
	return nil
}

func isDecimal(value any) bool {
	_, ours := load(value)
	return ours || isDropIn(value)
}

type containerEncoder struct{ next pgtype.EncodePlan }

func (e *containerEncoder) SetNext(next pgtype.EncodePlan) { e.next = next }

func (e *containerEncoder) Encode(value any, buf []byte) ([]byte, error) {
	if array, isArray := value.(pgtype.ArrayGetter); isArray {
		return e.next.Encode(numericArray{array}, buf)
	}
	return e.next.Encode(numericRange{value.(pgtype.RangeValuer)}, buf)
}

// wrapTable makes a slice of slices of decimals an array of two dimensions. Once pgx has written a flat slice, it
// would take this for one too, and fail.
func wrapTable(value any) (plan pgtype.WrappedEncodePlanNextSetter, next any, ok bool) {
	t := reflect.TypeOf(value)
	if t == nil || t.Kind() != reflect.Slice || t.Elem().Kind() != reflect.Slice || !isDecimal(reflect.Zero(t.Elem().Elem()).Interface()) {
		return nil, nil, false
	}
	return pgtype.TryWrapMultiDimSliceEncodePlan(value)
}
