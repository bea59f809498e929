package bench

import (
	"testing"

	compat "github.com/decimal/decimal/compat/decimal"
	shopspring "github.com/shopspring/decimal"
)

func TestTheDropInRunsShopspringsPrograms(t *testing.T) {
	theirs := programs(shopspring.RequireFromString)
	for i, p := range programs(compat.RequireFromString) {
		if got, want := p.run(), theirs[i].run(); got != want {
			t.Errorf("%s gives %s, want %s", p.name, got, want)
		}
		if n := testing.AllocsPerRun(5, func() { p.run() }); p.fits != (n <= 1) { // its figure is a string
			t.Errorf("%s allocates %v times, and is said to fit: %t", p.name, n, p.fits)
		}
	}
}
