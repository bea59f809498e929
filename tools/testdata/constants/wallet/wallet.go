package wallet

import (
	_ "example.com/fixtures/constants"

	"github.com/decimal/decimal/money"
)

var (
	_ = money.MustParse("1 ETH") // the import may have registered it
	_ = money.MustParse("1ETH")  // want `MustParse panics`
)
