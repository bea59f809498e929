package recipes

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"log"

	"github.com/parquet-go/parquet-go"
	"github.com/decimal/decimal/dec128"
)

type Row struct {
	Price [16]byte `parquet:"price,decimal(2:38)"` // the scale comes first
}

func toRow(price dec128.Decimal) (row Row, err error) {
	hi, lo, err := price.Int128(2)
	binary.BigEndian.PutUint64(row.Price[:8], uint64(hi))
	binary.BigEndian.PutUint64(row.Price[8:], lo)
	return row, err
}

func fromRow(row Row) (dec128.Decimal, error) {
	return dec128.FromInt128(int64(binary.BigEndian.Uint64(row.Price[:8])), binary.BigEndian.Uint64(row.Price[8:]), 2)
}

func throughParquet[T any](rows ...T) []T {
	var file bytes.Buffer
	if err := parquet.Write(&file, rows); err != nil {
		log.Fatal(err)
	}
	read, err := parquet.Read[T](bytes.NewReader(file.Bytes()), int64(file.Len()))
	if err != nil {
		log.Fatal(err)
	}
	return read
}

func Example_parquetGo() {
	fmt.Println(parquet.SchemaOf(Row{}).Fields()[0].Type())
	for _, price := range []dec128.Decimal{dec128.MustParse("-19.9"), dec128.MaxValue, dec128.MustParse("1.999")} {
		row, err := toRow(price)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(fromRow(throughParquet(row)[0]))
	}

	type Bare struct {
		ID    int
		Price dec128.Decimal
	}
	fmt.Println(throughParquet(Bare{1, dec128.MustParse("19.90")}))
	// Output:
	// DECIMAL(38,2)
	// -19.90 <nil>
	// 79228162514264337593543950335 <nil>
	// inexact decimal
	// [{1 0}]
}
