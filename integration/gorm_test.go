package integration

import (
	"database/sql"
	"strings"
	"testing"

	compat "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
)

type account[T any] struct {
	ID      int
	Name    string
	Balance T `gorm:"type:numeric"`
}

func (account[T]) TableName() string { return "accounts" }

// This is the trap, with its cures, that docs/databases.md gives. No statement is sent.
func TestComputedZeroCountsAsUnset(t *testing.T) {
	db, err := gorm.Open(postgres.New(postgres.Config{Conn: new(sql.DB)}), &gorm.Config{DryRun: true, SkipDefaultTransaction: true, DisableAutomaticPing: true})
	check(t, err)
	zero, err := dec("5").Sub(dec("5"))
	check(t, err)
	bridged := compat.NewFromInt(5).Sub(compat.NewFromInt(5))
	plain := account[dec128.Decimal]{ID: 1, Name: "x", Balance: zero}
	for i, c := range []struct {
		call        *gorm.DB
		usesBalance bool
	}{
		{db.Updates(&account[compat.Decimal]{ID: 1, Name: "x", Balance: bridged}), true},
		{db.Where(&account[compat.Decimal]{Balance: bridged}).Find(&[]account[compat.Decimal]{}), true},
		{db.Updates(&plain), false},
		{db.Where(&account[dec128.Decimal]{Balance: zero}).Find(&[]account[dec128.Decimal]{}), false},
		{db.Updates(&account[*dec128.Decimal]{ID: 1, Balance: &zero}), true},
		{db.Updates(&account[dec128.NullDecimal]{ID: 1, Balance: dec128.NullDecimal{Decimal: zero, Valid: true}}), true},
		{db.Select("Balance").Updates(&plain), true},
		{db.Save(&plain), true},
	} {
		check(t, c.call.Error)
		if statement := c.call.Statement.SQL.String(); strings.Contains(statement, `"balance"`) != c.usesBalance {
			t.Errorf("%s\n%s", dectest.Row(i), statement)
		}
	}
}
