//go:build servers

package integration

import (
	"os"
	"testing"

	"github.com/go-sql-driver/mysql"
	"github.com/decimal/decimal/dec128"
)

func dsn(t testing.TB, variable string) string {
	if os.Getenv(variable) == "" {
		t.Fatalf("%s is not set: run make test-db or make test-conda", variable)
	}
	return os.Getenv(variable)
}

func TestMariaDB(t *testing.T) { testMySQLFamily(t, "MARIADB_DSN", false) }
func TestMySQL(t *testing.T)   { testMySQLFamily(t, "MYSQL_DSN", true) }

// testMySQLFamily is told whether a prepared statement takes a parameter in arithmetic as a decimal.
func testMySQLFamily(t *testing.T, variable string, preparesDecimals bool) {
	for name, interpolate := range map[string]bool{"text": true, "prepared": false} {
		t.Run(name, func(t *testing.T) {
			config, err := mysql.ParseDSN(dsn(t, variable))
			check(t, err)
			config.InterpolateParams = interpolate
			s := openStore(t, "mysql", config.FormatDSN(), "?", "?")

			// A column has one scale, so it keeps only the value.
			s.testColumn(t, "DECIMAL(65,30)", dec128.Decimal.Equal)
			s.testAmounts(t, "DECIMAL(57,28)")
			s.testJSONColumn(t, "JSON")
			t.Run("scale", func(t *testing.T) {
				fill(t, s, "DECIMAL(28,2)", amounts())
				compareColumns(t, amounts(), column[dec128.Decimal](t, s), identical)
			})
			s.testSum(t, "DECIMAL(28,2)", amounts())
			s.testSum(t, "DECIMAL(57,28)", summable())

			s.expect(t, "1.0000000000000000000000000000", "SELECT CAST(? AS DECIMAL(65,30))", dec128.One)
			s.expect(t, "!inexact", "SELECT CAST(? AS DECIMAL(65,30))", "0.000000000000000000000000000001")
			s.expect(t, "0.1", "SELECT CAST(? AS FLOAT)", dec("0.1"))
			s.expect(t, "18446744073709551615", "SELECT CAST(CAST(? AS DECIMAL(28,0)) AS UNSIGNED)", dec("18446744073709551615"))
			if preparesDecimals && !interpolate {
				s.expect(t, "9223372036854775807", "SELECT CAST(? AS UNSIGNED)", dec("18446744073709551615"))
			}
			// A string in arithmetic becomes a double, unless it is cast.
			fill(t, s, "DECIMAL(28,2)", []string{"0.01"})
			_, err = s.Exec("UPDATE dec128_test SET v = v + ?", dec("12345678901234567.89"))
			check(t, err)
			sum := column[dec128.Decimal](t, s)[0]
			if want := map[bool]string{true: "12345678901234567.90", false: "12345678901234568"}[preparesDecimals && !interpolate]; !sum.Equal(dec(want)) {
				t.Errorf("0.01 + a parameter is %v, and the docs say %s", sum, want)
			}
			s.expect(t, "12345678901234567.90", "SELECT 0.01 + CAST(? AS DECIMAL(28,2))", dec("12345678901234567.89"))
		})
	}
}
