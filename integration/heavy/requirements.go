//go:build requirements

package heavy

// go mod tidy does not see what the programs in testdata import, nor what is generated for them. No build sets this
// file's tag, so none has to compile these.
import (
	_ "entgo.io/ent/dialect/sql/schema"
	_ "github.com/99designs/gqlgen/graphql/handler"
	_ "github.com/jackc/pgx/v5/stdlib"
	_ "github.com/decimal/decimal/adapt/pgxdec"
	_ "github.com/decimal/decimal/compat/decimal"
)
