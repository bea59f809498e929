package dectest_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
)

// recorder keeps the failures that it is told of.
type recorder struct {
	testing.TB
	failures []string
}

func (r *recorder) Errorf(format string, args ...any) {
	r.failures = append(r.failures, fmt.Sprintf(format, args...))
}

func TestAFailureQuotesItsRow(t *testing.T) {
	r := &recorder{TB: t}
	dectest.Expect(r, [][2]string{
		{strings.ToUpper("a"), "A"},
		{strings.ToUpper("b"), "C"},
	})
	const want = `table_test.go:25: {strings.ToUpper("b"), "C"}` + "\ngot B, want C"
	if len(r.failures) != 1 || r.failures[0] != want {
		t.Errorf("Expect reported %q, want %q", r.failures, want)
	}
	for i, want := range []string{"first", "second"} {
		if got := dectest.Row(i); !strings.HasSuffix(got, `: "`+want+`"`) {
			t.Errorf("Row(%d) = %s, want the source of %q", i, got, want)
		}
	}
}

func TestSeedComesFromOutside(t *testing.T) {
	draw := func(seed string) uint64 {
		t.Setenv("SEED", seed)
		return dectest.NewSource(1).Uint64()
	}
	if usual, again, other := draw(""), draw("0"), draw("7"); usual != again || usual == other {
		t.Errorf("SEED unset, 0 and 7 give %d, %d and %d, want only the last to differ", usual, again, other)
	}
}
