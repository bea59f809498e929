package integration

import (
	"testing"

	"github.com/decimal/decimal/dec128"
	_ "modernc.org/sqlite"
)

func TestSQLite(t *testing.T) {
	s := openStore(t, "sqlite", ":memory:", "?", "?")
	s.testColumn(t, "TEXT", identical)
	s.testAmounts(t, "TEXT")

	// SQLite has no decimal arithmetic, but it totals minor units exactly.
	t.Run("sum of minor units", func(t *testing.T) {
		var cents []int64
		for _, d := range amounts() {
			n, err := d.MinorUnits(2)
			check(t, err)
			cents = append(cents, n)
		}
		fill(t, s, "INTEGER", cents)
		want, err := dec128.Sum(amounts()...)
		check(t, err)
		s.expect(t, want.String(), "SELECT SUM(v) || 'e-2' FROM dec128_test")
	})
	t.Run("a DECIMAL column loses digits", func(t *testing.T) {
		fill(t, s, "DECIMAL(28,2)", []dec128.Decimal{dec("12345678901234567.89")})
		s.expect(t, "12345678901234568", "SELECT v FROM dec128_test")
	})
}
