package heavy

import (
	"context"
	"io"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/memory"
	"github.com/apache/arrow-go/v18/parquet"
	"github.com/apache/arrow-go/v18/parquet/pqarrow"
	"github.com/decimal/decimal/adapt/arrowdec"
	"github.com/decimal/decimal/dec128"
)

// The docs quote these two functions.

func writeParquet(w io.Writer, amounts []dec128.NullDecimal) error {
	column, err := arrowdec.ToNullArray(memory.DefaultAllocator, amounts, 28, 2)
	if err != nil {
		return err
	}
	defer column.Release()
	field := arrow.Field{Name: "amount", Type: column.DataType(), Nullable: true} // or nulls are written as 0
	schema := arrow.NewSchema([]arrow.Field{field}, nil)
	table := array.NewTableFromSlice(schema, [][]arrow.Array{{column}})
	defer table.Release()
	return pqarrow.WriteTable(table, w, 1<<16, nil, pqarrow.DefaultWriterProps())
}

func readParquet(ctx context.Context, r parquet.ReaderAtSeeker, column int) (amounts []dec128.NullDecimal, err error) {
	table, err := pqarrow.ReadTable(ctx, r, nil, pqarrow.ArrowReadProperties{}, memory.DefaultAllocator)
	if err != nil {
		return nil, err
	}
	defer table.Release()
	for _, chunk := range table.Column(column).Data().Chunks() {
		values, err := arrowdec.FromNullArray(chunk)
		if err != nil {
			return nil, err
		}
		amounts = append(amounts, values...)
	}
	return amounts, nil
}
