// Package pgxdec lets pgx read and write PostgreSQL's numeric directly, in place of its detour
// through math/big and text. Call [Register] on each connection:
//
//	config.AfterConnect = func(_ context.Context, conn *pgx.Conn) error {
//		pgxdec.Register(conn.TypeMap())
//		return nil
//	}
//
// It serves the number types of packages dec128 and compat/decimal and sql.Null[dec128.Decimal]:
// alone, behind a pointer, and in arrays and ranges. A value keeps its scale, even 0.00.
//
// A scan that fails leaves its target as it was. It returns [dec128.ErrInexact] for more digits
// than fit, except into a [dec128.Rounded]; [dec128.ErrOverflow] for a number too large and for
// an infinity; and [dec128.ErrInvalid] for NaN, damaged bytes, and NULL into a type that cannot
// be missing.
//
// CopyFrom into a column of type money is ErrInvalid for a decimal, and for any other value that pgx
// would send as text. Without this package, the server takes eight characters for a count of cents.
package pgxdec

import (
	"database/sql"
	"reflect"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
)

// Register adds the decimal types to a connection's map. All other Go types go on to the codec
// that the map had for numeric, so call it after registering any other.
func Register(m *pgtype.Map) {
	numeric, _ := m.TypeForOID(pgtype.NumericOID) // every map has it
	if _, registered := numeric.Codec.(codec); !registered {
		m.RegisterType(&pgtype.Type{Name: numeric.Name, OID: numeric.OID, Codec: codec{numeric.Codec}})
		m.TryWrapEncodePlanFuncs = append([]pgtype.TryWrapEncodePlanFunc{wrapTable}, m.TryWrapEncodePlanFuncs...)
	}
	if _, registered := m.TypeForOID(moneyOID); !registered {
		m.RegisterType(&pgtype.Type{Name: "money", OID: moneyOID, Codec: moneyCodec{}})
	}
	registerSlices[dec128.Decimal](m)
	registerSlices[dec128.Number](m)
	registerSlices[dec128.Rounded](m)
	registerSlices[dec128.NullDecimal](m)
	registerSlices[dec128.NullNumber](m)
	registerSlices[decimal.Decimal](m)
	registerSlices[decimal.NullDecimal](m)
	registerSlices[sql.Null[dec128.Decimal]](m)
}

// registerSlices serves the simple protocol, in which the server does not say what type an
// argument has. A single value needs no such default, and must have none: CopyFrom would send
// its binary form to a column of any unknown type, and money would take 0.00 for two cents.
func registerSlices[T any](m *pgtype.Map) {
	for _, slice := range []any{
		[]T{}, []*T{}, [][]T{}, &[]T{}, &[]*T{}, &[][]T{}, pgtype.Array[T]{}, pgtype.FlatArray[T]{},
	} {
		m.RegisterDefaultPgType(slice, "_numeric")
	}
	m.RegisterDefaultPgType(pgtype.Range[T]{}, "numrange")
}

// wrapTable makes a slice of slices of our types an array of two dimensions. Once pgx has
// written a flat slice, it would take this for one too, and fail.
func wrapTable(value any) (plan pgtype.WrappedEncodePlanNextSetter, next any, ok bool) {
	t := reflect.TypeOf(value)
	if t == nil || t.Kind() != reflect.Slice || t.Elem().Kind() != reflect.Slice {
		return nil, nil, false
	}
	if _, ours := load(reflect.Zero(t.Elem().Elem()).Interface()); !ours {
		return nil, nil, false
	}
	return pgtype.TryWrapMultiDimSliceEncodePlan(value)
}

// A codec puts the decimal types ahead of another. The codecs of arrays and ranges find it
// through the map.
type codec struct{ pgtype.Codec }

func (c codec) PlanEncode(m *pgtype.Map, oid uint32, format int16, value any) pgtype.EncodePlan {
	switch _, ours := load(value); {
	case ours && format == pgtype.BinaryFormatCode:
		return binaryEncoder{}
	case ours && format == pgtype.TextFormatCode:
		return textEncoder{}
	}
	return c.Codec.PlanEncode(m, oid, format, value)
}

func (c codec) PlanScan(m *pgtype.Map, oid uint32, format int16, target any) pgtype.ScanPlan {
	switch ours := isTarget(target); {
	case ours && format == pgtype.BinaryFormatCode:
		return binaryScanner{}
	case ours && format == pgtype.TextFormatCode:
		return textScanner{}
	}
	plan := c.Codec.PlanScan(m, oid, format, target)
	if plan == nil && format == pgtype.BinaryFormatCode && wrapsDecimal(target) {
		return wrapperScanner{}
	}
	return plan
}
