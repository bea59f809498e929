package other

import (
	"testing"

	"example.com/program/differs"
	"github.com/decimal/decimal/compat/decimal"
)

func TestTheSameLineFromAnotherProcess(t *testing.T) {
	differs.Square(decimal.RequireFromString("1.2345e-15"))
}
