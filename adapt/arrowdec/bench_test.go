package arrowdec_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/decimal/decimal/adapt/arrowdec"
	"github.com/decimal/decimal/dec128"
)

// BenchmarkColumns converts a million amounts of two places, of which one in 20 may be missing.
// Allocating the result is included, and Clone shows what that alone costs.
func BenchmarkColumns(b *testing.B) {
	const rows = 1 << 20
	random := rand.New(rand.NewPCG(1, 2))
	values, nullable := make([]dec128.Decimal, rows), make([]dec128.NullDecimal, rows)
	for i := range values {
		values[i] = dec128.MustNew(random.Int64N(1e7)-2e6, 2)
		nullable[i] = dec128.NullDecimal{Decimal: values[i], Valid: random.IntN(20) > 0}
	}
	perValue := func(name string, convert func() error) {
		b.Run(name, func(b *testing.B) {
			for range 8 { // the first touch of the heap is the system's cost
				convert()
			}
			for b.Loop() {
				if err := convert(); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/rows, "ns/value")
		})
	}
	perValue("Clone", func() error { runtime.KeepAlive(slices.Clone(values)); return nil })
	for _, t := range []arrow.DecimalType{
		&arrow.Decimal32Type{Precision: 9, Scale: 2}, &arrow.Decimal64Type{Precision: 18, Scale: 2},
		&arrow.Decimal128Type{Precision: 28, Scale: 2}, &arrow.Decimal256Type{Precision: 76, Scale: 2},
		&arrow.Decimal128Type{Precision: 38, Scale: 18},
	} {
		name := fmt.Sprintf("%d,%d/", t.BitWidth(), t.GetScale())
		full, _ := arrowdec.ToArrayOf(nil, values, t)
		holed, _ := arrowdec.ToArrayOf(nil, nullable, t)
		perValue(name+"To", func() error { _, err := arrowdec.ToArrayOf(nil, values, t); return err })
		perValue(name+"From", func() error { _, err := arrowdec.FromArray(full); return err })
		perValue(name+"ToNull", func() error { _, err := arrowdec.ToArrayOf(nil, nullable, t); return err })
		perValue(name+"FromNull", func() error { _, err := arrowdec.FromNullArray(holed); return err })
	}
}
