//go:build servers

package moved

import (
	"os"
	"testing"

	pgxdecimal "github.com/jackc/pgx-shopspring-decimal"
	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
)

func TestPostgresKeepsAZeroAndALongNumber(t *testing.T) {
	db, err := gorm.Open(postgres.Open(os.Getenv("POSTGRES_DSN")))
	check(t, err)
	db = db.Begin()
	defer db.Rollback()
	check(t, db.Exec("CREATE TEMPORARY TABLE accounts (id int, balance numeric(40, 20) DEFAULT 999999)").Error)
	check(t, db.Create(&account{ID: 1, Balance: computedZero}).Error)
	check(t, db.Create(&account{ID: 2, Balance: dec(amounts[2])}).Error)
	var read []account
	check(t, db.Order("id").Find(&read).Error)
	if len(read) != 2 || !read[0].Balance.IsZero() || read[1].Balance.String() != amounts[2] || read[1].Balance.Exponent() != -20 {
		t.Errorf("read %#v", read)
	}
}

func TestPostgresThroughPgxAdapter(t *testing.T) {
	conn, err := pgx.Connect(t.Context(), os.Getenv("POSTGRES_DSN"))
	check(t, err)
	defer conn.Close(t.Context())
	pgxdecimal.Register(conn.TypeMap())
	for _, text := range amounts {
		var square decimal.Decimal
		check(t, conn.QueryRow(t.Context(), "SELECT $1::numeric * $1::numeric", dec(text)).Scan(&square))
		if own := dec(text).Mul(dec(text)); !own.Equal(square) {
			t.Errorf("the square of %s is %v, and on the server %v", text, own, square)
		}
	}
}
