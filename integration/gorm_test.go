package integration

import (
	"database/sql"
	"strings"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/internal/test/dectest"
	theirs "github.com/shopspring/decimal"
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
	zero, theirZero := ours.NewFromInt(5).Sub(ours.NewFromInt(5)), theirs.NewFromInt(5).Sub(theirs.NewFromInt(5))
	plain := account[ours.Decimal]{ID: 1, Name: "x", Balance: zero}
	for i, c := range []struct {
		call        *gorm.DB
		usesBalance bool
	}{
		{db.Updates(&account[theirs.Decimal]{ID: 1, Name: "x", Balance: theirZero}), true},
		{db.Where(&account[theirs.Decimal]{Balance: theirZero}).Find(&[]account[theirs.Decimal]{}), true},
		{db.Updates(&plain), false},
		{db.Where(&account[ours.Decimal]{Balance: zero}).Find(&[]account[ours.Decimal]{}), false},
		{db.Updates(&account[*ours.Decimal]{ID: 1, Balance: &zero}), true},
		{db.Updates(&account[ours.NullDecimal]{ID: 1, Balance: ours.NewNullDecimal(zero)}), true},
		{db.Select("Balance").Updates(&plain), true},
		{db.Save(&plain), true},
	} {
		check(t, c.call.Error)
		if statement := c.call.Statement.SQL.String(); strings.Contains(statement, `"balance"`) != c.usesBalance {
			t.Errorf("%s\n%s", dectest.Row(i), statement)
		}
	}
}
