//go:build slow

package tagged

import (
	"testing"

	"github.com/decimal/decimal/compat/decimal"
)

func TestTagged(t *testing.T) { decimal.New(1, -30) }
