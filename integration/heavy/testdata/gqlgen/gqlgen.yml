schema: schema.graphql
exec:
  filename: graph/generated.go
skip_mod_tidy: true
skip_validation: true
models:
  Decimal:
    model: github.com/decimal/decimal/dec128.Decimal
  Number:
    model: github.com/decimal/decimal/dec128.Number
  Rounded:
    model: github.com/decimal/decimal/dec128.Rounded
  NullDecimal:
    model: github.com/decimal/decimal/dec128.NullDecimal
  NullNumber:
    model: github.com/decimal/decimal/dec128.NullNumber
  Compat:
    model: github.com/decimal/decimal/compat/decimal.Decimal
  NullCompat:
    model: github.com/decimal/decimal/compat/decimal.NullDecimal
  Amount:
    model: github.com/decimal/decimal/money.Amount
  Currency:
    model: github.com/decimal/decimal/money.Currency
