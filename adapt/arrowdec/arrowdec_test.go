package arrowdec_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/decimal"
	"github.com/apache/arrow-go/v18/arrow/decimal128"
	"github.com/apache/arrow-go/v18/arrow/decimal256"
	"github.com/apache/arrow-go/v18/arrow/memory"
	"github.com/decimal/decimal/adapt/arrowdec"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

// The module integration/heavy takes such arrays through Parquet to DuckDB and back.

// A dirtyAllocator hands out memory that was used before, as one from C may.
type dirtyAllocator struct{ memory.GoAllocator }

func (a *dirtyAllocator) Allocate(size int) []byte {
	b := a.GoAllocator.Allocate(size)
	memory.Set(b, 0x5a)
	return b
}

func allocator(t *testing.T) memory.Allocator {
	mem := memory.NewCheckedAllocator(new(dirtyAllocator))
	t.Cleanup(func() { mem.AssertSize(t, 0) })
	return mem
}

func anyType(s dectest.Source, scale int) arrow.DecimalType {
	precision := func(most int32) int32 { return dectest.Pick(s, most, most, 1+s.Int32N(most)) }
	return dectest.Pick[arrow.DecimalType](s,
		&arrow.Decimal32Type{Precision: precision(9), Scale: int32(scale)}, &arrow.Decimal64Type{Precision: precision(18), Scale: int32(scale)},
		&arrow.Decimal128Type{Precision: precision(38), Scale: int32(scale)}, &arrow.Decimal256Type{Precision: precision(76), Scale: int32(scale)})
}

func anyLength(s dectest.Source) int {
	return dectest.Pick(s, s.IntN(4), s.IntN(20), s.IntN(20), 255+s.IntN(3), s.IntN(700))
}

// unitsAt reads a slot with Arrow's own accessors.
func unitsAt(a arrow.Array, row int) *big.Int {
	switch a := a.(type) {
	case *array.Decimal32:
		return big.NewInt(int64(a.Value(row)))
	case *array.Decimal64:
		return big.NewInt(int64(a.Value(row)))
	case *array.Decimal128:
		return a.Value(row).BigInt()
	}
	return a.(*array.Decimal256).Value(row).BigInt()
}

// build makes an array with Arrow's own builders. The slots of nulls keep their integers.
func build(mem memory.Allocator, t arrow.DataType, units []*big.Int, valid []bool) arrow.Array {
	builder := array.NewBuilder(mem, t)
	defer builder.Release()
	for i, n := range units {
		switch b := builder.(type) {
		case *array.Decimal32Builder:
			b.AppendValues([]decimal.Decimal32{decimal.Decimal32(n.Int64())}, valid[i:i+1])
		case *array.Decimal64Builder:
			b.AppendValues([]decimal.Decimal64{decimal.Decimal64(n.Int64())}, valid[i:i+1])
		case *array.Decimal128Builder:
			b.AppendValues([]decimal128.Num{decimal128.FromBigInt(n)}, valid[i:i+1])
		case *array.Decimal256Builder:
			b.AppendValues([]decimal256.Num{decimal256.FromBigInt(n)}, valid[i:i+1])
		}
	}
	return builder.NewArray()
}

// failure returns the row and the kind of an error.
func failure(err error) string {
	row, _, _ := strings.Cut(fmt.Sprint(err), ":")
	return row + " " + dectest.ErrorText(err)
}

const noFailure = "<nil> no error"

func TestWritingMatchesModel(t *testing.T) {
	mem, s := allocator(t), dectest.NewSource(1)
	for range dectest.Rounds(2500) {
		scale := dectest.Pick(s, 2, s.Scale(), s.Scale(), s.IntN(60)-5)
		dataType := anyType(s, scale)
		precision := int(dataType.GetPrecision())
		draw := dectest.Pick(s, s.Either, func() dec128.Decimal { return s.At(min(max(scale, 0), 28)) })
		values, want := make([]dec128.NullDecimal, anyLength(s)), noFailure
		nullable, unfitRow := s.IntN(2) == 0, s.IntN(3*len(values)+1)
		var plain []dec128.Decimal
		for row := range values {
			n := dec128.NullDecimal{Decimal: draw(), Valid: !nullable || s.IntN(5) > 0}
			if v := dectest.Model(n.Decimal); n.Valid && !model.Fits(v, precision, scale) {
				switch {
				case row != unfitRow:
					n.Decimal = dec128.MustNew(0, min(max(scale, 0), 28))
				case model.Fits(v, 200, scale):
					want = fmt.Sprintf("row %d !overflow", row)
				default:
					want = fmt.Sprintf("row %d !inexact", row)
				}
			}
			values[row], plain = n, append(plain, n.Decimal)
		}

		var a arrow.Array
		var err error
		if nullable {
			a, err = arrowdec.ToArrayOf(mem, values, dataType)
		} else {
			a, err = arrowdec.ToArrayOf(mem, plain, dataType)
		}
		if failure(err) != want || (a == nil) != (err != nil) {
			t.Fatalf("%v: got %v, want %s", dataType, err, want)
		}
		if err == nil {
			checkWritten(t, a, dataType, values)
			a.Release()
		}
	}
}

func checkWritten(t *testing.T, a arrow.Array, dataType arrow.DecimalType, values []dec128.NullDecimal) {
	nulls := 0
	for row, n := range values {
		want := dectest.Model(n.Decimal).Rat()
		if !n.Valid {
			want, nulls = new(big.Rat), nulls+1
		}
		got := model.Value{Units: unitsAt(a, row), Scale: int(dataType.GetScale())}
		if a.IsValid(row) != n.Valid || got.Rat().Cmp(want) != 0 {
			t.Fatalf("%v, row %d: wrote %v for %#v", dataType, row, got.Units, n)
		}
	}
	if a.Len() != len(values) || a.NullN() != nulls || !arrow.TypeEqual(a.DataType(), dataType) {
		t.Fatalf("wrote %d rows of %v with %d nulls, want %d of %v with %d", a.Len(), a.DataType(), a.NullN(), len(values), dataType, nulls)
	}
}

func TestReadingMatchesModel(t *testing.T) {
	mem, s := allocator(t), dectest.NewSource(2)
	for range dectest.Rounds(1500) {
		scale := dectest.Pick(s, 2, s.Scale(), s.IntN(39), s.IntN(82)-5)
		dataType := anyType(s, scale)
		rows := anyLength(s)
		units, valid, texts := make([]*big.Int, rows), make([]bool, rows), make([]string, rows)
		nullable, unfitRow, zeros := s.IntN(2) == 0, s.IntN(3*rows+1), dectest.Pick(s, 0, 0, s.IntN(50))
		for row := range rows {
			n := s.Integer(dectest.Pick(s, 96, dataType.BitWidth()-1))
			n = model.Value{Units: n, Scale: -zeros}.Rat().Num()
			if s.IntN(3) == 0 {
				n.Neg(n)
			}
			valid[row] = !nullable || s.IntN(5) > 0
			_, err := model.Exactly(model.Value{Units: n, Scale: scale})
			if n.BitLen() >= dataType.BitWidth() || err != nil && valid[row] && row != unfitRow {
				n.SetInt64(0)
			}
			if units[row] = n; valid[row] {
				texts[row] = model.Text(model.Exactly(model.Value{Units: n, Scale: scale}))
			}
		}
		whole := build(mem, dataType, units, valid)
		from := s.IntN(min(rows, 12) + 1)
		a := array.NewSlice(whole, int64(from), int64(rows))
		checkRead(t, a, texts[from:])
		a.Release()
		whole.Release()
	}
}

// checkRead takes the text of each row: "" for a null, and else a number or an error.
func checkRead(t *testing.T, a arrow.Array, texts []string) {
	want := noFailure
	if row := slices.IndexFunc(texts, func(text string) bool { return strings.HasPrefix(text, "!") }); row >= 0 {
		want = fmt.Sprintf("row %d %s", row, texts[row])
	}
	nullable, err := arrowdec.FromNullArray(a)
	if failure(err) != want || err == nil && len(nullable) != len(texts) {
		t.Fatalf("%v: got %d rows, %v; want %s", a.DataType(), len(nullable), err, want)
	}
	for row, n := range nullable {
		if n.String() != texts[row] || !n.Valid && n != (dec128.NullDecimal{}) {
			t.Fatalf("%v, row %d: got %#v, want %q", a.DataType(), row, n, texts[row])
		}
	}

	if row := slices.Index(texts, ""); row >= 0 {
		want = fmt.Sprintf("row %d !invalid", row)
	}
	plain, err := arrowdec.FromArray(a)
	if failure(err) != want || err == nil && !slices.Equal(plain, dectest.Decimals(texts...)) {
		t.Fatalf("%v: got %v, %v; want %s", a.DataType(), plain, err, want)
	}
}

func TestReadingAtTheEnds(t *testing.T) {
	mem := allocator(t)
	least := []decimal128.Num{decimal128.New(math.MinInt64, 0)}
	for scale, want := range map[int32]string{math.MinInt32: "row 0 !overflow", 0: "row 0 !overflow", 38: "row 0 !inexact", math.MaxInt32: "row 0 !inexact"} {
		b := array.NewDecimal128Builder(mem, &arrow.Decimal128Type{Precision: 38, Scale: scale})
		b.AppendValues(least, nil)
		a := b.NewArray()
		if _, err := arrowdec.FromArray(a); failure(err) != want {
			t.Errorf("scale %d: got %v", scale, err)
		}
		a.Release()
		b.Release()
	}
}

func TestMisuseIsAnError(t *testing.T) {
	mem, one := allocator(t), []dec128.Decimal{dec128.One}
	for _, column := range [][2]int{{0, 0}, {39, 2}, {-1, 2}, {math.MaxInt, 2}, {math.MinInt + 10, 2}, {38, 77}, {38, math.MinInt + 2}} {
		if a, err := arrowdec.ToArray(mem, one, column[0], column[1]); a != nil || dectest.ErrorText(err) != "!invalid" {
			t.Errorf("%v: got %v", column, err)
		}
	}
	for _, dataType := range []arrow.DataType{
		nil, (*arrow.Decimal128Type)(nil), arrow.PrimitiveTypes.Float64,
		&arrow.Decimal32Type{Precision: 10}, &arrow.Decimal64Type{Precision: 19}, &arrow.Decimal256Type{Precision: 77},
	} {
		if _, err := arrowdec.ToArrayOf(mem, one, dataType); dectest.ErrorText(err) != "!invalid" {
			t.Errorf("%T: got %v", dataType, err)
		}
	}
	released, _ := arrowdec.ToArray(mem, one, 1, 0)
	released.Release()
	for _, a := range []arrow.Array{nil, (*array.Decimal128)(nil), released, array.NewNull(1)} {
		_, err := arrowdec.FromArray(a)
		if _, nullErr := arrowdec.FromNullArray(a); dectest.ErrorText(err) != "!invalid" || dectest.ErrorText(nullErr) != "!invalid" {
			t.Errorf("%T: got %v and %v", a, err, nullErr)
		}
	}
}

func TestArraysThatLackABuffer(t *testing.T) {
	const rows = 300
	buffer := func(size int, fill byte) *memory.Buffer {
		return memory.NewBufferBytes(slices.Repeat([]byte{fill}, size))
	}
	for _, dataType := range []arrow.DecimalType{
		&arrow.Decimal32Type{Precision: 9}, &arrow.Decimal64Type{Precision: 18}, &arrow.Decimal128Type{Precision: 38}, &arrow.Decimal256Type{Precision: 76},
	} {
		for _, c := range []struct {
			name           string
			validity, data *memory.Buffer
			nulls          int
			isAllNull      bool
		}{
			{"no data", buffer(rows, 0), nil, rows, true},
			{"no data, and nulls that were not counted", buffer(rows, 0), nil, array.UnknownNullCount, true},
			{"no buffers", nil, nil, rows, true},
			{"no validity", nil, buffer(32*(rows+5), 0), rows, true},
			{"values without data", buffer(rows, 1), nil, array.UnknownNullCount, false},
			{"values without buffers", nil, nil, 0, false},
			{"some nulls without validity", nil, buffer(32*(rows+5), 0), 1, false},
			{"some nulls with too little validity", buffer(1, 1), buffer(32*(rows+5), 0), 1, false},
			{"too little validity, and nulls that were not counted", buffer(1, 1), buffer(32*(rows+5), 0), array.UnknownNullCount, false},
		} {
			for _, offset := range []int{0, 5} {
				a := array.MakeFromData(array.NewData(dataType, rows, []*memory.Buffer{c.validity, c.data}, nil, c.nulls, offset))
				_, err := arrowdec.FromArray(a)
				values, nullErr := arrowdec.FromNullArray(a)
				isRight := dectest.ErrorText(nullErr) == "!invalid"
				if c.isAllNull {
					isRight = nullErr == nil && slices.Equal(values, make([]dec128.NullDecimal, rows))
				}
				if !isRight || dectest.ErrorText(err) != "!invalid" {
					t.Errorf("%v with %s, from row %d: %d values, %v; FromArray: %v", dataType, c.name, offset, len(values), nullErr, err)
				}
			}
		}
	}
}
