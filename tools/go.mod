module github.com/decimal/decimal/tools

go 1.26.0

require (
	github.com/golangci/plugin-module-register v0.1.2
	github.com/decimal/decimal v0.0.0-20270102091215-fe9802f9696e
	golang.org/x/tools v0.54.0
)

require (
	golang.org/x/mod v0.44.0 // indirect
	golang.org/x/sync v0.25.0 // indirect
	lukechampine.com/uint128 v1.3.0 // indirect
)

replace github.com/decimal/decimal => ../
