module github.com/decimal/decimal/adapt/validatordec

go 1.26.0

require (
	github.com/go-playground/validator/v10 v10.30.6
	github.com/decimal/decimal v0.0.0-20261230101932-8e356aa93b3e
)

require (
	github.com/gabriel-vasile/mimetype v1.4.16 // indirect
	github.com/go-playground/locales v0.14.2 // indirect
	github.com/go-playground/universal-translator v0.18.2 // indirect
	github.com/leodido/go-urn v1.5.0 // indirect
	golang.org/x/crypto v0.58.0 // indirect
	golang.org/x/sys v0.49.0 // indirect
	golang.org/x/text v0.43.0 // indirect
	lukechampine.com/uint128 v1.3.0 // indirect
)

replace github.com/decimal/decimal => ../../
