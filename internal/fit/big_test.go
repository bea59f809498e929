package fit

import (
	"fmt"
	"math/big"
	"strings"
	"testing"
)

// Round is judged through the operators of dec128. These are the cases of Ratio
// that no operator asks for.
func TestRatioWithTiesAway(t *testing.T) {
	for _, c := range []struct {
		x      string
		places int
		want   string
	}{
		{"0.25", 1, "3e-1"},
		{"2.5", 0, "3e-0"},
		{"70000000000000000000000000000.5", 0, "70000000000000000000000000001e-0"},
		{"70000000000000000000000000000.5", 1, "70000000000000000000000000000e-0"}, // no room, so to even
		{"79228162500000000000000000000", -21, "too large"},
		{"81129638414606681695789005144064/1023", -27, "79000000000000000000000000000e-0"},
	} {
		x, _ := new(big.Rat).SetString(c.x)
		got := "too large"
		if r, ok := Ratio(x.Num(), x.Denom(), c.places, HalfUp); ok {
			got = fmt.Sprintf("%ve-%d", r.Coefficient, r.Scale)
		}
		if got != c.want {
			t.Errorf("%s to %d places: got %s, want %s", c.x, c.places, got, c.want)
		}
	}
}

func TestPow10(t *testing.T) {
	for k := range 200 {
		if got := Pow10(k).String(); got != "1"+strings.Repeat("0", k) {
			t.Errorf("Pow10(%d) = %s", k, got)
		}
	}
}
