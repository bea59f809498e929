package equality

import (
	"reflect"
	"testing"

	"github.com/decimal/decimal/dec128"
	amount "github.com/decimal/decimal/money"
	shopspring "github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

type order struct {
	next  *order
	lines map[string][]*line
}

func deep(t *testing.T, s struct{ *require.Assertions }, d dec128.Decimal, p shopspring.Decimal, a amount.Amount, o *order) {
	assert.Equal(t, dec128.One, d)                // want `Equal compares the scale of a decimal too, so 1.0 is not 1.00: use the method Equal`
	require.NotEqualf(t, p, p.Abs(), "%d", 1)     // want `NotEqualf compares`
	s.EqualValues(any(a), a)                      // want `EqualValues compares`
	assert.New(t).Exactly(o, o.next)              // want `Exactly compares`
	assert.Contains(t, []dec128.Decimal{}, d)     // want `Contains compares`
	assert.ElementsMatch(t, o.lines[""], []any{}) // want `ElementsMatch compares`
	reflect.DeepEqual(map[alias]int{}, any(nil))  // want `DeepEqual compares`

	assert.Equal(t, "1.0", d.String(), d)
	assert.Equal(t, d.Normalize(), dec128.MustParse("1.5"))
	assert.NotEqual(t, nil, o)
	assert.Equal(t, amount.Amount{}, a)
	assert.Contains(t, o.lines, "tea")
	assert.True(t, d.Equal(d))
	reflect.ValueOf(d).Equal(reflect.Value{})
}
