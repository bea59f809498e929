module github.com/decimal/decimal/bench

go 1.24

require (
	github.com/Rhymond/go-money v1.0.15
	github.com/bojanz/currency v1.5.1
	github.com/cockroachdb/apd/v3 v3.2.3
	github.com/govalues/decimal v0.1.36
	github.com/govalues/money v0.2.4
	github.com/quagmt/udecimal v1.13.0
	github.com/decimal/decimal v0.0.0
	github.com/shopspring/decimal v1.6.0
)

require (
	github.com/decimal/decimal/compat/decimal v0.0.0
	lukechampine.com/uint128 v1.3.0 // indirect
)

replace github.com/decimal/decimal => ../

replace github.com/decimal/decimal/compat/decimal => ../compat/decimal
