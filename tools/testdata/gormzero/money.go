package gormzero

import (
	"github.com/decimal/decimal/money"
	"gorm.io/gorm"
)

// A zero with a currency counts as set.
func amounts(db *gorm.DB, balance money.Amount) {
	db.Updates(struct{ Balance money.Amount }{balance})
}
