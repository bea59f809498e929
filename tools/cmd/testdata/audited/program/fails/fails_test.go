package fails

import (
	"testing"

	"github.com/decimal/decimal/compat/decimal"
)

func TestFails(t *testing.T) { t.Errorf("FAIL\tx [build failed] %v", decimal.NewFromInt(1)) }

func TestCrashes(t *testing.T) { decimal.New(1, 40) }
