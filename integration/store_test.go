package integration

import (
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
)

var dec = dectest.Decimal

// samples returns the extremes, and three thousand seeded values.
func samples() []dec128.Decimal {
	values := append(dectest.Decimals("0", "0.00", "0e-28", "1e-28", "-1e-28", "1.50", "7.9228162514264337593543950335"), dec128.MaxValue, dec128.MinValue)
	s := dectest.NewSource(5)
	for range 3000 {
		values = append(values, s.Decimal())
	}
	return values
}

// summable returns the samples that are small enough to have a total. It has
// more digits than fit, so it also shows that Sum rounds as Rounded does.
func summable() []dec128.Decimal {
	return slices.DeleteFunc(samples(), func(d dec128.Decimal) bool { return d.Digits()-d.Scale() > 24 })
}

// amounts returns values with two places, whose total is exact.
func amounts() []dec128.Decimal {
	s := dectest.NewSource(6)
	values := make([]dec128.Decimal, 2000)
	for i := range values {
		values[i] = dec128.MustNew(s.Int64N(1e15)-2e14, 2)
	}
	return values
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func identical(stored, read dec128.Decimal) bool { return stored == read }

func compareColumns(t *testing.T, stored, read []dec128.Decimal, same func(stored, read dec128.Decimal) bool) {
	t.Helper()
	if len(read) != len(stored) {
		t.Fatalf("stored %d values and read %d", len(stored), len(read))
	}
	for i := range stored {
		if !same(stored[i], read[i]) {
			t.Fatalf("stored %v and read %v", stored[i], read[i])
		}
	}
}

// A store is a database behind database/sql. It has one connection, so that its
// temporary tables last and leave nothing behind.
type store struct {
	*sql.DB
	insert string // with the driver's placeholders
	query  string // selects the column v of rows with id >= a parameter
}

func openStore(t *testing.T, driver, dsn, first, second string) store {
	db, err := sql.Open(driver, dsn)
	check(t, err)
	db.SetMaxOpenConns(1)
	t.Cleanup(func() { db.Close() })
	return store{db, "INSERT INTO dec128_test VALUES (" + first + ", " + second + ")", "SELECT v FROM dec128_test WHERE id >= " + first + " ORDER BY id"}
}

// fill makes the table dec128_test, with a column v of that type, for one test.
func fill[T any](t *testing.T, s store, columnType string, values []T) {
	_, err := s.Exec("CREATE TEMPORARY TABLE dec128_test (id INTEGER, v " + columnType + ")")
	check(t, err)
	t.Cleanup(func() { s.Exec("DROP TABLE dec128_test") })
	tx, err := s.Begin()
	check(t, err)
	defer tx.Rollback()
	for i, v := range values {
		_, err := tx.Exec(s.insert, i, v)
		check(t, err)
	}
	check(t, tx.Commit())
}

func column[T any](t *testing.T, s store) []T {
	rows, err := s.Query(s.query, 0)
	check(t, err)
	defer rows.Close()
	var values []T
	for rows.Next() {
		var v T
		check(t, rows.Scan(&v))
		values = append(values, v)
	}
	check(t, rows.Err())
	return values
}

// testColumn sends values, NULL and the wrappers through a column of that type.
func (s store) testColumn(t *testing.T, columnType string, same func(stored, read dec128.Decimal) bool) {
	t.Run("values", func(t *testing.T) {
		fill(t, s, columnType, samples())
		compareColumns(t, samples(), column[dec128.Decimal](t, s), same)
	})
	t.Run("null", func(t *testing.T) {
		d := dec("-1.50")
		fill(t, s, columnType, []any{
			dec128.NullDecimal{}, sql.Null[dec128.Decimal]{}, (*dec128.Decimal)(nil),
			dec128.NullDecimal{Decimal: d, Valid: true}, sql.Null[dec128.Decimal]{V: d, Valid: true}, &d,
			dec128.Number{Decimal: d}, dec128.Rounded{Decimal: d},
		})
		own, generic := column[dec128.NullDecimal](t, s), column[sql.Null[dec128.Decimal]](t, s)
		for i := range 8 {
			if valid := i >= 3; own[i].Valid != valid || valid && !same(d, own[i].Decimal) ||
				generic[i] != (sql.Null[dec128.Decimal]{V: own[i].Decimal, Valid: valid}) {
				t.Errorf("row %d: read %v and %v", i, own[i], generic[i])
			}
		}
		if err := s.QueryRow(s.query, 0).Scan(&d); !errors.Is(err, dec128.ErrInvalid) || d != dec("-1.50") {
			t.Errorf("NULL into a Decimal: %v, %v", d, err)
		}
	})
}

// testSum compares the database's SUM with ours.
func (s store) testSum(t *testing.T, columnType string, values []dec128.Decimal) {
	t.Run("sum of "+columnType, func(t *testing.T) {
		fill(t, s, columnType, values)
		var got dec128.Rounded
		check(t, s.QueryRow("SELECT SUM(v) FROM dec128_test").Scan(&got))
		if want, err := dec128.Sum(values...); err != nil || got.Decimal != want {
			t.Errorf("the database makes it %v, and Sum %v, %v", got, want, err)
		}
	})
}

// expect checks what a query reads into a Decimal, or which error it gives.
func (s store) expect(t *testing.T, want, query string, args ...any) {
	t.Helper()
	var d dec128.Decimal
	err := s.QueryRow(query, args...).Scan(&d)
	if got := dectest.Text(d, err); got != want {
		t.Errorf("%s %s: got %s, want %s", query, fmt.Sprint(args...), got, want)
	}
}
