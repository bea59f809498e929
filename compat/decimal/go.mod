module github.com/decimal/decimal/compat/decimal

go 1.24

require (
	github.com/decimal/decimal v0.0.0
	lukechampine.com/uint128 v1.3.0
)

replace github.com/decimal/decimal => ../../
