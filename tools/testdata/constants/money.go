package constants

import "github.com/decimal/decimal/money"

var (
	_ = money.MustParse("19.99")        // want `MustParse panics .*a number and a currency code`
	_ = money.MustParse("1,000.00 USD") // want `MustParse panics .*write a plain number and a code`
	_ = money.MustParse("1e-29 USD")    // want `MustParse panics .*more digits than fit`
	_ = money.MustParse("19.99 UDS")    // want `MustParse panics .*unknown currency "UDS".*money.Register`
	_ = money.MustParseCurrency("EURO") // want `MustParseCurrency panics .*unknown currency "EURO"`

	_, _ = money.Register("ETH", 18)
	_    = money.MustParse("0.000000000000000001 eth")
	_    = money.MustParse("USD 19.99")
	_    = money.MustParseCurrency("HRK")
	_, _ = money.Parse("19.99 UDS")
)
