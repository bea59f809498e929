package ledger

import . "github.com/shopspring/decimal"

type Account struct{ Balance Decimal }

func Open() *Account { return &Account{New(10000, -2)} }

func (a *Account) Post(d Decimal) { a.Balance = a.Balance.Add(d) }
