package idle

import (
	"testing"

	"github.com/decimal/decimal/compat/decimal"
)

var limit = decimal.NewFromInt(5).Add(decimal.New(1, -2))

func TestWithoutDecimals(t *testing.T) { t.Log(&limit != nil) }
