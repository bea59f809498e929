package checks

import (
	"os/exec"
	"path/filepath"
	"testing"

	"golang.org/x/tools/go/analysis/analysistest"
)

// The fixtures call the real libraries, and say in comments what each line must report.
func TestChecks(t *testing.T) {
	fixtures, err := filepath.Abs("../../testdata")
	if err != nil {
		t.Fatal(err)
	}
	if output, err := exec.Command("go", "-C", fixtures, "mod", "download").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for _, check := range All {
		t.Run(check.Name, func(t *testing.T) {
			t.Parallel()
			analysistest.RunWithSuggestedFixes(t, fixtures, check, "./"+check.Name+"/...")
		})
	}
}
