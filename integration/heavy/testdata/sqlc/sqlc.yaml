version: "2"
sql:
  - engine: postgresql
    schema: schema.sql
    queries: queries.sql
    gen:
      go:
        package: db
        out: db
        sql_package: pgx/v5
        overrides:
          - db_type: pg_catalog.numeric
            go_type: github.com/decimal/decimal/dec128.Decimal
          - db_type: pg_catalog.numeric
            nullable: true
            go_type: github.com/decimal/decimal/dec128.NullDecimal
          - db_type: numeric # results of functions, such as round(a, 2)
            go_type: github.com/decimal/decimal/dec128.Decimal
