package opaque

import (
	"context"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/dec128"
)

func validating(ctx context.Context, v *validator.Validate, line Line, fee *dec128.NullNumber, prices []dec128.Decimal) {
	v.Var(line.Price, "gt=0")                       // want `Var skips the tags of a decimal, and passes it: use VarWithKey`
	v.VarCtx(ctx, fee, "gt=0")                      // want `VarCtx skips the tags`
	v.VarWithValue(prices[0], prices[1], "gtfield") // want `VarWithValue skips the tags`

	v.VarWithKey("price", line.Price, "gt=0")
	v.Var(prices, "dive,gt=0")
	v.Struct(line)
}
