package heavy

import (
	"bytes"
	"database/sql"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/array"
	"github.com/apache/arrow-go/v18/arrow/memory"
	"github.com/apache/arrow-go/v18/parquet/pqarrow"
	"github.com/duckdb/duckdb-go/v2"
	"github.com/decimal/decimal/adapt/arrowdec"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// openDuckDB returns a database in memory that may not fetch an extension.
func openDuckDB(t *testing.T) *sql.DB {
	db, err := sql.Open("duckdb", "?autoinstall_known_extensions=false&autoload_known_extensions=false")
	check(t, err)
	t.Cleanup(func() { db.Close() })
	return db
}

func saved(t *testing.T, file *bytes.Buffer) string {
	path := filepath.Join(t.TempDir(), "ledger.parquet")
	check(t, os.WriteFile(path, file.Bytes(), 0o644))
	return path
}

// anyWithin returns a value that has up to that many digits at that scale, and often fewer places.
func anyWithin(s dectest.Source, digits, scale int) dec128.Decimal {
	text := fmt.Sprintf("%s%se-%d", dectest.Pick(s, "", "", "-"), s.Digits(1+s.IntN(digits)), scale)
	return dectest.Pick(s, dectest.Decimal(text), dectest.Decimal(text).Normalize())
}

func expectSum(t *testing.T, got dec128.Decimal, values []dec128.Decimal) {
	t.Helper()
	if want, err := dec128.Sum(values...); err != nil || got != want {
		t.Errorf("DuckDB makes it %v, and Sum %v, %v", got, want, err)
	}
}

func TestDuckDBTotalsAMillionAmounts(t *testing.T) {
	s, amounts := dectest.NewSource(1), make([]dec128.Decimal, 1e6)
	column := make([]dec128.NullDecimal, len(amounts))
	for i := range amounts {
		amounts[i] = dec128.MustNew(s.Int64N(1e18)-2e17, 2)
		column[i] = dec128.NullDecimal{Decimal: amounts[i], Valid: true}
	}
	var file bytes.Buffer
	check(t, writeParquet(&file, column))
	var total dec128.Decimal
	check(t, openDuckDB(t).QueryRow("SELECT sum(amount) FROM read_parquet(?)", saved(t, &file)).Scan(&total))
	expectSum(t, total, amounts)
}

func TestNullsSurviveParquet(t *testing.T) {
	zero := dec128.NullDecimal{Decimal: dec128.MustParse("0.00"), Valid: true}
	for present, amounts := range [][]dec128.NullDecimal{{{}, {}}, {{}, zero, {}}} {
		var file bytes.Buffer
		check(t, writeParquet(&file, amounts))
		if read, err := readParquet(t.Context(), bytes.NewReader(file.Bytes()), 0); !slices.Equal(read, amounts) {
			t.Errorf("wrote %#v and read %#v, %v", amounts, read, err)
		}
		var count int
		if err := openDuckDB(t).QueryRow("SELECT count(amount) FROM read_parquet(?)", saved(t, &file)).Scan(&count); err != nil || count != present {
			t.Errorf("DuckDB counts %d values in %#v, %v", count, amounts, err)
		}
	}
}

func TestDuckDBGroupsOurFiles(t *testing.T) {
	const rows, accounts = 50_000, 7
	db, s := openDuckDB(t), dectest.NewSource(2)
	for _, dataType := range []arrow.DecimalType{
		&arrow.Decimal128Type{Precision: 9, Scale: 2}, &arrow.Decimal128Type{Precision: 18, Scale: 0},
		&arrow.Decimal128Type{Precision: 38, Scale: 18}, &arrow.Decimal128Type{Precision: 38, Scale: 28},
		&arrow.Decimal256Type{Precision: 38, Scale: 4},
	} {
		amounts, ids := make([]dec128.NullDecimal, rows), array.NewInt32Builder(memory.DefaultAllocator)
		groups := make(map[int32][]dec128.Decimal)
		for i := range amounts {
			id := s.Int32N(accounts)
			if ids.Append(id); s.IntN(10) > 0 {
				d := anyWithin(s, min(int(dataType.GetPrecision()), 28), int(dataType.GetScale()))
				amounts[i], groups[id] = dec128.NullDecimal{Decimal: d, Valid: true}, append(groups[id], d)
			}
		}
		column, err := arrowdec.ToArrayOf(nil, amounts, dataType)
		check(t, err)
		schema := arrow.NewSchema([]arrow.Field{{Name: "account", Type: ids.Type()}, {Name: "amount", Type: dataType, Nullable: true}}, nil)
		var file bytes.Buffer
		check(t, pqarrow.WriteTable(array.NewTableFromSlice(schema, [][]arrow.Array{{ids.NewArray()}, {column}}), &file, 1<<14, nil, pqarrow.DefaultWriterProps()))
		path := saved(t, &file)

		totals, err := db.Query("SELECT account, count(amount), sum(amount) FROM read_parquet(?) GROUP BY account", path)
		check(t, err)
		for totals.Next() {
			var id int32
			var count int
			var total dec128.Rounded // DuckDB's total may have more digits than fit, and Sum rounds those
			check(t, totals.Scan(&id, &count, &total))
			if expectSum(t, total.Decimal, groups[id]); count == len(groups[id]) {
				delete(groups, id)
			}
		}
		if totals.Err() != nil || len(groups) > 0 {
			t.Errorf("%v: %d accounts are missing or miscounted: %v", dataType, len(groups), totals.Err())
		}
	}
}

// DuckDB stores these precisions in 32 bits, in 64, and in bytes.
func TestReadingDuckDBsFiles(t *testing.T) {
	db, s := openDuckDB(t), dectest.NewSource(3)
	for _, column := range [][2]int{{4, 2}, {9, 2}, {18, 6}, {28, 2}, {38, 18}, {38, 28}} {
		precision, scale := column[0], column[1]
		texts := make([]string, 3000)
		for i := range texts {
			if i%10 > 0 {
				texts[i] = anyWithin(s, min(precision, 28), scale).StringFixed(uint(scale))
			}
		}
		path := filepath.Join(t.TempDir(), "ledger.parquet")
		_, err := db.Exec(fmt.Sprintf("COPY (SELECT nullif(unnest(?), '')::DECIMAL(%d,%d) AS amount) TO '%s' (ROW_GROUP_SIZE 2048)", precision, scale, path), texts)
		check(t, err)
		file, err := os.ReadFile(path)
		check(t, err)
		read, err := readParquet(t.Context(), bytes.NewReader(file), 0)
		if err != nil || len(read) != len(texts) {
			t.Fatalf("%v: read %d rows, %v", column, len(read), err)
		}
		for i, n := range read {
			if n.String() != texts[i] {
				t.Fatalf("%v, row %d: read %v for %s", column, i, n, texts[i])
			}
		}
	}
}

// These are the traps, and the cures, that the docs give.
func TestDuckDBTraps(t *testing.T) {
	db := openDuckDB(t)
	_, err := db.Exec("CREATE TABLE ledger (amount DECIMAL(28,2))")
	check(t, err)
	conn, err := db.Conn(t.Context())
	check(t, err)
	defer conn.Close()
	check(t, conn.Raw(func(driverConn any) error {
		appender, err := duckdb.NewAppenderFromConn(driverConn.(*duckdb.Conn), "", "ledger")
		check(t, err)
		check(t, appender.AppendRow(duckdb.Decimal{Width: 28, Scale: 1, Value: big.NewInt(199)}))
		return appender.Close()
	}))
	const large = "12345678901234567.80::DECIMAL(28,2)"
	for query, want := range map[string]string{
		"SELECT amount FROM ledger WHERE ? IS NOT NULL":   "1.99",
		"SELECT (" + large + " + ?)::DECIMAL(28,2)":       "12345678901234567.68",
		"SELECT " + large + " + ?::DECIMAL(28,2)":         "12345678901234567.81",
		"SELECT sum(1::BIGINT) WHERE ? IS NOT NULL":       "1",
		"SELECT typeof(avg(?::DECIMAL(28,2)))":            "DOUBLE",
		"SELECT typeof(" + large + " / ?::DECIMAL(28,2))": "DOUBLE",
	} {
		var value any
		check(t, db.QueryRow(query, dectest.Decimal("0.01")).Scan(&value))
		if d := new(dec128.Decimal); d.Scan(value) == nil {
			value = d.String()
		}
		if value != want {
			t.Errorf("%s: got %v, want %s", query, value, want)
		}
	}
}
