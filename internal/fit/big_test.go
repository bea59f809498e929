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

// Scaled guesses a number's size from its bits, which is up to 0.3 digits too much, and differently so for each length.
func TestScaledAtBothEndsOfTheRange(t *testing.T) {
	for zeros := 40; zeros < 140; zeros++ {
		for _, c := range []struct {
			digits, exponent int64
			want             string
		}{
			{79, 27, "79000000000000000000000000000e-0"},
			{51, -30, "1e-28"},
		} {
			units := new(big.Int).Mul(big.NewInt(c.digits), Pow10(zeros))
			r, ok := Scaled(units, c.exponent-int64(zeros))
			if got := fmt.Sprintf("%ve-%d", r.Coefficient, r.Scale); !ok || got != c.want {
				t.Errorf("Scaled(%v, %d) = %s, %v, want %s", units, c.exponent-int64(zeros), got, ok, c.want)
			}
		}
	}
}
