// Package pgxdec lets pgx read and write PostgreSQL's numeric directly, in place of its detour
// through math/big and text. Call [Register] on each connection:
//
//	config.AfterConnect = func(_ context.Context, conn *pgx.Conn) error {
//		pgxdec.Register(conn.TypeMap())
//		return nil
//	}
//
// It serves the number types of package dec128 and sql.Null[dec128.Decimal]: alone, behind a pointer,
// and in arrays and ranges. A value keeps its scale, even 0.00. It serves those of compat/decimal too,
// under either path and at any size, through their own methods Value and Scan.
//
// A scan into a type of dec128 that fails leaves its target as it was. It returns [dec128.ErrInexact] for more digits
// than fit, except into a [dec128.Rounded]; [dec128.ErrOverflow] for a number too large and for
// an infinity; and [dec128.ErrInvalid] for NaN, damaged bytes, and NULL into a type that cannot
// be missing.
//
// CopyFrom into a column of type money is ErrInvalid for a decimal, and for any other value that pgx
// would send as text. Without this package, the server takes eight characters for a count of cents.
package pgxdec

import "github.com/jackc/pgx/v5/pgtype"

// Register adds the decimal types to a connection's map. All other Go types go on to the codec
// that the map had for numeric, so call it after registering any other.
func Register(m *pgtype.Map) {
	numeric, _ := m.TypeForOID(pgtype.NumericOID) // every map has it
	if _, registered := numeric.Codec.(codec); !registered {
		m.RegisterType(&pgtype.Type{Name: numeric.Name, OID: numeric.OID, Codec: codec{numeric.Codec}})
		m.TryWrapEncodePlanFuncs = append([]pgtype.TryWrapEncodePlanFunc{wrapTable, wrapContainer}, m.TryWrapEncodePlanFuncs...)
	}
	if _, registered := m.TypeForOID(moneyOID); !registered {
		m.RegisterType(&pgtype.Type{Name: "money", OID: moneyOID, Codec: moneyCodec{}})
	}
	m.RegisterDefaultPgType(numericArray{}, "_numeric")
	m.RegisterDefaultPgType(numericRange{}, "numrange")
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
	case isDropIn(value) && format == pgtype.BinaryFormatCode:
		return dropInEncoder{m}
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
