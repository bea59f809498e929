package pgxdec

import (
	"database/sql/driver"
	"fmt"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/decimal/decimal/dec128"
)

// pgx does not know PostgreSQL's type money. CopyFrom, which has only the binary format, then sends
// the text of a value, and the server takes any eight bytes for a count of minor units. We cannot
// send that count either: its places depend on the server's lc_monetary, which a codec cannot see.

const moneyOID = 790

var errMoney = fmt.Errorf("%w: pgxdec cannot copy a decimal or text into a column of type money; use INSERT, or a numeric column", dec128.ErrInvalid)

// A moneyCodec refuses text in the binary format. In all else it does what pgx does with a type that
// it does not know: it goes by the type of the Go value.
type moneyCodec struct{ pgtype.TextCodec }

func (moneyCodec) PlanEncode(m *pgtype.Map, _ uint32, format int16, value any) pgtype.EncodePlan {
	switch t, known := m.TypeForValue(value); {
	case !known:
		return nil
	case format == pgtype.BinaryFormatCode && t.OID == pgtype.TextOID:
		return moneyRefusal{}
	default:
		return m.PlanEncode(t.OID, format, value)
	}
}

func (moneyCodec) PlanScan(m *pgtype.Map, _ uint32, format int16, target any) pgtype.ScanPlan {
	if t, known := m.TypeForValue(target); known {
		return m.PlanScan(t.OID, format, target)
	}
	return nil
}

func (moneyCodec) DecodeValue(m *pgtype.Map, oid uint32, format int16, src []byte) (any, error) {
	if format == pgtype.BinaryFormatCode {
		return pgtype.ByteaCodec{}.DecodeValue(m, oid, format, src)
	}
	return pgtype.TextCodec{}.DecodeValue(m, oid, format, src)
}

func (c moneyCodec) DecodeDatabaseSQLValue(m *pgtype.Map, oid uint32, format int16, src []byte) (driver.Value, error) {
	return c.DecodeValue(m, oid, format, src)
}

type moneyRefusal struct{}

func (moneyRefusal) Encode(any, []byte) ([]byte, error) { return nil, errMoney }
