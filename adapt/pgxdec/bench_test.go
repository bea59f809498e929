package pgxdec_test

import (
	"math/rand/v2"
	"testing"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/decimal/decimal/dec128"
)

const benchRows = 1 << 12

// eachRoute runs a benchmark on each kind of column, with and without the adapter.
func eachRoute(b *testing.B, run func(b *testing.B, m *pgtype.Map, format int16, column []dec128.Decimal)) {
	random := rand.New(rand.NewPCG(1, 2))
	amounts, quotients := make([]dec128.Decimal, benchRows), make([]dec128.Decimal, benchRows)
	for i := range amounts {
		size := int64(100) << random.IntN(24)
		amounts[i] = dec128.MustNew(random.Int64N(size)-size/5, 2)
		quotients[i], _ = amounts[i].Div(dec128.FromInt64(3 + random.Int64N(1000)))
	}
	for _, kind := range []struct {
		name   string
		format int16
		column []dec128.Decimal
	}{{"amounts", binaryFormat, amounts}, {"quotients", binaryFormat, quotients}, {"text", textFormat, amounts}} {
		b.Run(kind.name+"/without", func(b *testing.B) { run(b, pgtype.NewMap(), kind.format, kind.column) })
		b.Run(kind.name+"/pgxdec", func(b *testing.B) { run(b, registered(), kind.format, kind.column) })
	}
}

// Rows plan once, and then scan each row.
func BenchmarkScan(b *testing.B) {
	eachRoute(b, func(b *testing.B, m *pgtype.Map, format int16, column []dec128.Decimal) {
		wire := make([][]byte, benchRows)
		for i, d := range column {
			wire[i], _ = m.Encode(pgtype.NumericOID, format, d, nil)
		}
		var d dec128.Decimal
		plan := m.PlanScan(pgtype.NumericOID, format, &d)
		b.ReportAllocs()
		b.ResetTimer()
		for i := range b.N {
			if err := plan.Scan(wire[i%benchRows], &d); err != nil {
				b.Fatal(err)
			}
		}
	})
}

// Queries and CopyFrom ask the map for each value.
func BenchmarkEncode(b *testing.B) {
	eachRoute(b, func(b *testing.B, m *pgtype.Map, format int16, column []dec128.Decimal) {
		arguments, buf := make([]any, benchRows), make([]byte, 0, 64)
		for i, d := range column {
			arguments[i] = d
		}
		b.ReportAllocs()
		b.ResetTimer()
		for i := range b.N {
			if _, err := m.Encode(pgtype.NumericOID, format, arguments[i%benchRows], buf); err != nil {
				b.Fatal(err)
			}
		}
	})
}
