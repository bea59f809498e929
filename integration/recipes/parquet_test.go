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
	Price *[16]byte `parquet:"price,decimal(2:38)"` // the scale comes first; without the pointer, a null reads as 0
}

func toRow(price dec128.NullDecimal) (Row, error) {
	if !price.Valid {
		return Row{}, nil
	}
	hi, lo, err := price.Decimal.Int128(2)
	units := binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(nil, uint64(hi)), lo)
	return Row{(*[16]byte)(units)}, err
}

func fromRow(row Row) (dec128.NullDecimal, error) {
	if row.Price == nil {
		return dec128.NullDecimal{}, nil
	}
	price, err := dec128.FromInt128(int64(binary.BigEndian.Uint64(row.Price[:8])), binary.BigEndian.Uint64(row.Price[8:]), 2)
	return dec128.NullDecimal{Decimal: price, Valid: err == nil}, err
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
		row, err := toRow(dec128.NullDecimal{Decimal: price, Valid: true})
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(fromRow(throughParquet(row)[0]))
	}
	missing, _ := toRow(dec128.NullDecimal{})
	read, err := fromRow(throughParquet(missing)[0])
	fmt.Println(read.Valid, err)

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
	// false <nil>
	// [{1 0}]
}
