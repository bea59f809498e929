package decimalvet

import (
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/golangci/plugin-module-register/register"

	"golang.org/x/tools/go/analysis/analysistest"
)

// The fixtures call the real libraries, and say in comments what each line must report.
func TestChecks(t *testing.T) {
	fixtures, err := filepath.Abs("../testdata")
	if err != nil {
		t.Fatal(err)
	}
	if output, err := exec.Command("go", "-C", fixtures, "mod", "download").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	load, err := register.GetPlugin("decimalvet") // as golangci-lint does
	if err != nil {
		t.Fatal(err)
	}
	linter, _ := load(nil)
	checks, _ := linter.BuildAnalyzers()
	if len(checks) != len(Analyzers) || linter.GetLoadMode() != register.LoadModeTypesInfo {
		t.Fatalf("the plugin has %d checks, in the mode %s", len(checks), linter.GetLoadMode())
	}
	for _, check := range checks {
		t.Run(check.Name, func(t *testing.T) {
			t.Parallel()
			analysistest.RunWithSuggestedFixes(t, fixtures, check, "./"+check.Name+"/...")
		})
	}
}
