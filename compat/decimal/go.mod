module github.com/decimal/decimal/compat/decimal

go 1.24

// The library has no package compat/decimal of its own from that commit on, so no import is ambiguous.
require (
	github.com/decimal/decimal v0.0.0-20270102091215-fe9802f9696e
	lukechampine.com/uint128 v1.3.0
)

replace github.com/decimal/decimal => ../../
