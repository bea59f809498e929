module github.com/decimal/decimal/examples/total

go 1.25.0

require (
	github.com/decimal/decimal v0.0.0
	golang.org/x/text v0.41.0
)

require lukechampine.com/uint128 v1.3.0 // indirect

replace github.com/decimal/decimal => ../..
