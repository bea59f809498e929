package gormzero

import (
	"context"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
	"gorm.io/gorm"
)

type Account struct {
	gorm.Model
	Name    string
	Balance dec128.Decimal
}

type Fees struct {
	Fee dec128.Number `gorm:"type:numeric;default:2.50"`
}

type Order struct {
	Fees    Fees           `gorm:"embedded"`
	NetDue  dec128.Decimal `gorm:"default:0"`
	Account Account
}

type Safe struct {
	Limit    *dec128.Decimal
	Rate     dec128.NullDecimal `gorm:"default:1"`
	Cached   dec128.Decimal     `gorm:"-"`
	internal dec128.Decimal
}

type Computed struct {
	Total   dec128.Decimal `gorm:"->"`
	Opening dec128.Decimal `gorm:"<-:create"`
}

func skipping(ctx context.Context, db *gorm.DB, a *Account, o Order, balance dec128.Decimal) {
	db.Model(a).Updates(Account{Name: "x", Balance: balance}) // want `Updates skips a zero in Balance, and keeps the old value: make the field a pointer`
	db.Updates(a)                                             // want `Updates skips a zero in Balance`
	db.Omit("Name").UpdateColumns(&o)                         // want `UpdateColumns skips a zero in Fee or NetDue`
	db.Omit("net_due").Updates(&o)                            // want `skips a zero in Fee, and`
	db.Where(&Account{Balance: balance}).Find(a)              // want `Where skips a zero in Balance, and drops its condition`
	db.Select("Name").Or(a)                                   // want `Or skips`
	db.First(a, Account{Balance: balance})                    // want `First skips`
	db.Where(Computed{Total: balance})                        // want `a zero in Total, and`
	db.Create(&o)                                             // want `Create skips a zero in Fee, and stores its default`
	db.CreateInBatches([]*Order{&o}, 10)                      // want `CreateInBatches skips a zero in Fee`
	gorm.G[Account](db).Where("id = ?", 1).Updates(ctx, *a)   // want `Updates skips`
	gorm.G[Order](db).Create(ctx, &o)                         // want `Create skips`

	change := Account{Name: "x"}
	change.Balance = balance
	db.Updates(change) // want `Updates skips`

	loaded := &Account{}
	db.First(loaded).Updates(loaded) // want `Updates skips`
}

func keeping(db *gorm.DB, a *Account, o Order, s Safe, c Computed, balance dec128.Decimal) {
	db.Save(a).Create(a).First(a, 1).Find(a, "balance = ?", balance).Delete(a)
	db.Model(a).Update("balance", balance).Updates(map[string]any{"balance": balance})
	db.Select("Balance").Model(a).Updates(a)
	db.Omit("Balance").Updates(a)
	db.Updates(Account{Name: "x"}).Updates(Order{Fees: Fees{}}).Updates(s).Updates(c).Create(&s)
	db.Where(a, "Balance").Where("balance = ?", balance).Where("x = @Balance", a).Where(&s).Where(db.Where("a"))
	db.Create(&Order{NetDue: o.NetDue})

	all, byName := db.Select("*"), Account{Name: "x"}
	all.Updates(a)
	db.Where(byName)
}

type Bridged struct {
	Ours   decimal.Decimal
	Theirs shopspring.Decimal `gorm:"default:1"`
}

func bridged(db *gorm.DB, b Bridged) {
	db.Updates(b).Create(&b).Where(Bridged{Ours: b.Ours.Sub(b.Ours), Theirs: shopspring.NewFromInt(0)})
	db.Updates(Bridged{Ours: decimal.Zero})      // want `Updates skips a zero in Ours`
	db.Create(&Bridged{Theirs: shopspring.Zero}) // want `Create skips a zero in Theirs`
}
