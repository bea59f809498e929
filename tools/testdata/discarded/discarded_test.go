package discarded

import (
	"testing"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/stretchr/testify/assert"
)

func BenchmarkAdd(b *testing.B) {
	for b.Loop() {
		decimal.Zero.Add(decimal.Zero)
	}
}

func TestPanics(t *testing.T) {
	assert.Panics(t, func() { decimal.Zero.Div(decimal.Zero) })
	decimal.Zero.Neg() // want `result of Neg`
}

func TestRecovers(t *testing.T) {
	defer func() { t.Log(recover()) }()
	decimal.Zero.Div(decimal.Zero)
}
