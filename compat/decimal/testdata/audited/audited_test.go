package audited

import (
	"database/sql"
	"io"
	"log"
	"testing"

	"github.com/decimal/decimal/compat/decimal"
)

var tiny = decimal.New(1, -30) // loses in New

func TestLoses(t *testing.T) {
	log.SetOutput(io.Discard)
	rate, balance := decimal.RequireFromString("1.0425"), decimal.NewFromInt(100)
	for range 30 {
		balance = balance.Mul(rate) // loses in Mul
	}
	t.Log(balance.Add(decimal.NewFromInt(100000))) // loses in Add

	var column sql.Null[decimal.Decimal]
	t.Log(column.Scan(1e-30)) // loses in Scan
	t.Log(column.Scan(2e-30)) // loses in Scan
}

func TestKeeps(t *testing.T) { t.Log(tiny.Add(decimal.New(5, -1))) }
