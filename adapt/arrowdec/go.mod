module github.com/decimal/decimal/adapt/arrowdec

go 1.26.0

require (
	github.com/apache/arrow-go/v18 v18.9.0
	github.com/decimal/decimal v0.0.0-20261221093816-4ac484c3ffd2
	lukechampine.com/uint128 v1.3.0
)

require (
	github.com/goccy/go-json v0.12.0 // indirect
	github.com/google/flatbuffers v25.12.19+incompatible // indirect
	github.com/klauspost/cpuid/v2 v2.4.2 // indirect
	github.com/zeebo/xxh3 v1.1.0 // indirect
	golang.org/x/exp v0.0.0-20260112195511-716be5621a96 // indirect
	golang.org/x/sys v0.49.0 // indirect
)

replace github.com/decimal/decimal => ../../
