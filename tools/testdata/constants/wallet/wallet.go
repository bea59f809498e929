package wallet

import (
	_ "example.com/fixtures/constants"

	"github.com/decimal/decimal/money"
)

var _ = money.MustParse("1 ETH") // the import has registered it
