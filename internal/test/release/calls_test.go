package release

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
)

var calls = flag.Int("calls", 200, "how many random calls to make of each function")

// The packages' own tests hold each result to the model. This one finds what a release answered,
// and is now refused or answered otherwise.
func TestRandomCallsOnEveryRelease(t *testing.T) {
	if testing.Short() {
		t.Skip("builds programs")
	}
	outcomes := func(dir string) map[string]string {
		all := make(map[string]string)
		for line := range strings.Lines(run(t, dir, "callrun", "", fmt.Sprint(1+dectest.Seed()), fmt.Sprint(*calls))) {
			call, outcome, _ := strings.Cut(strings.TrimSpace(line), "\t")
			all[call] = outcome
		}
		return all
	}
	today, dirs := outcomes(root), checkOutReleases(t)
	if len(dirs) == 0 {
		t.Skip("there is nothing to compare with")
	}
	for commit, dir := range dirs {
		answered := 0
		for call, outcome := range outcomes(dir) {
			wasCorrected := commit == firstRelease && strings.HasPrefix(call, "decimal.Decimal.QuoRem(") // see CHANGELOG.md
			if outcome == "refused" || wasCorrected {
				continue
			}
			if answered++; today[call] != outcome {
				t.Errorf("%s gives %s, and in %s %s", call, today[call], commit, outcome)
			}
		}
		if answered < 100**calls {
			t.Errorf("%s answered only %d calls", commit, answered)
		}
	}
}
