package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/dialect"
	"entgo.io/ent/schema/field"
	"github.com/decimal/decimal/dec128"
)

type Payment struct{ ent.Schema }

func (Payment) Fields() []ent.Field {
	column := map[string]string{dialect.Postgres: "numeric(28,2)", dialect.MySQL: "decimal(28,2)", dialect.SQLite: "text"}
	return []ent.Field{
		field.Other("amount", dec128.Decimal{}).SchemaType(column),
		field.Other("fee", dec128.Decimal{}).SchemaType(column).Optional().Nillable(),
	}
}
