package release

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// The examples of the first release, as it had them, compile and print what they did.
func TestProgramsOfTheFirstRelease(t *testing.T) {
	if testing.Short() {
		t.Skip("builds programs")
	}
	const examples = releases + "/1/examples"
	packages, err := os.ReadDir(examples)
	if err != nil || len(packages) == 0 {
		t.Fatalf("found no examples: %v", err)
	}
	output, err := exec.Command("go", "test", examples+"/...").CombinedOutput()
	if passed := strings.Count(string(output), "ok  \t"); err != nil || passed != len(packages) || strings.Contains(string(output), "no tests") {
		t.Errorf("%d of %d packages passed, %v:\n%s", passed, len(packages), err, output)
	}
}
