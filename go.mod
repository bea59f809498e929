module github.com/decimal/decimal

go 1.24

require (
	github.com/google/go-cmp v0.7.0
	lukechampine.com/uint128 v1.3.0
)
