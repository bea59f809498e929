package cmd

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// An auditor runs decimalmigrate -audit in a copy of testdata/audited.
type auditor struct{ command, dir string }

func newAuditor(t *testing.T) auditor {
	library, err := filepath.Abs("../..")
	check(t, err)
	sums, err := os.ReadFile("../../go.sum")
	check(t, err)
	// Copying the library's side of the audit ends a cached pass when that changes.
	for _, dir := range []string{"../../compat", "../../internal/audit"} {
		check(t, os.CopyFS(t.TempDir(), os.DirFS(dir)))
	}
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS("testdata/audited")))
	for name, text := range map[string]string{
		"dependency/go.mod": "module example.com/dependency\n",
		"program/go.sum":    string(sums),
		"program/go.mod": fmt.Sprintf(`module example.com/program
			go 1.24
			require example.com/dependency v0.0.0
			require github.com/decimal/decimal v0.0.0
			require lukechampine.com/uint128 v1.3.0
			replace example.com/dependency => ../dependency
			replace github.com/decimal/decimal => %q
			`, library),
	} {
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644))
	}
	return auditor{filepath.Join(build(t), "decimalmigrate"), filepath.Join(dir, "program")}
}

func (a auditor) run(goFlags, arguments string) (stdout, stderr string, status int) {
	var out, problems strings.Builder
	command := exec.Command(a.command, strings.Fields("-audit "+arguments)...)
	command.Dir, command.Stdout, command.Stderr = a.dir, &out, &problems
	command.Env = append(command.Environ(), "GOFLAGS="+goFlags)
	command.Run()
	return out.String(), problems.String(), command.ProcessState.ExitCode()
}

func TestAudit(t *testing.T) {
	a := newAuditor(t)
	t.Run("findings", a.testFindings)
	t.Run("statuses", a.testStatuses)
	t.Run("JSON", a.testJSON)
}

// A comment in the fixture says what happened at its line, and then what shopspring gives.
func (a auditor) testFindings(t *testing.T) {
	stdout, stderr, status := a.run("", "./differs ./other")
	findings := 0
	for _, file := range []string{"differs/differs.go", "differs/differs_test.go"} {
		source, err := os.ReadFile(filepath.Join(a.dir, file))
		check(t, err)
		for i, line := range strings.Split(string(source), "\n") {
			if _, words, finds := strings.Cut(line, "// finds: "); finds {
				findings++
				happened, shopspring, _ := strings.Cut(regexp.QuoteMeta(words), ` \| `)
				want := fmt.Sprintf(`\n%s:%d: %s.*\n\tshopspring.*%s.*\n\t\S`, file, i+1, happened, shopspring)
				if n := len(regexp.MustCompile(want).FindAllString(stdout, -1)); n != 1 {
					t.Errorf("found %s %d times", want, n)
				}
			}
		}
	}
	if t.Failed() || status != 3 || !strings.Contains(stdout, fmt.Sprintf("the tests pass, with %d findings", findings)) {
		t.Errorf("status %d, want 3 and %d findings:\n%s%s", status, findings, stdout, stderr)
	}
}

func (a auditor) testStatuses(t *testing.T) {
	const nothingRan = "no test ran any decimal code"
	for _, c := range []struct {
		goFlags, arguments string
		status             int
		want               string
	}{
		{"", "./clean", 0, "audit: clean"},
		{"", "./clean", 0, "audit: clean"}, // from the test cache, nothing would have run
		{"", "./clean ./idle -- -v -count=2", 0, "--- PASS: TestEverydayMoney"},
		{"", "./differs -- -v -run Exponents", 3, "5 findings"},
		{"", "-- -run Exponents ./differs", 3, "5 findings"},
		{"-trimpath", "./differs -- -trimpath -run TestDigits -args -test.v", 3, "\ndiffers/differs.go:6: Mul"},
		{"", "./tagged -- -args -tags=slow", 1, "build constraints exclude"}, // after -args, a flag is the test's own
		{"", "./child", 3, "\nchild/tool/main.go:5: New lost digits"},
		{"", "-tags slow ./tagged", 3, "1 finding."},
		{"", "-tags other ./tagged -- -tags slow", 3, "1 finding."},
		{"-tags=slow", "./tagged", 3, "1 finding."},
		{"", "./fails -- -run Fails", 4, "tests failed. The audit is incomplete, with 0 findings"},
		{"", "./fails -- -run Crashes", 4, "fails_test.go:11: New panicked"},
		{"", "./fails -- -json", 4, "tests failed"},
		{"", "./broken ./fails ./other", 1, "does not build, or go test could not start. The audit is incomplete, with 2 findings"},
		{"", "./broken -- -json", 1, "does not build"},
		{"", "./missing", 1, "does not build"},
		{"", "./clean -- -count=often", 1, "could not start"},
		{"", "./idle", 5, nothingRan},
		{"", "./clean -- -run Nothing", 5, nothingRan},
		{"", "./child/tool", 5, "Is the program migrated"},
		{"", "./clean -v", 2, "put -- before it"},
		{"", "-diff ./clean", 2, "usage"},
		{"", "", 2, "usage"},
	} {
		if stdout, stderr, status := a.run(c.goFlags, c.arguments); status != c.status || !strings.Contains(stdout+stderr, c.want) {
			t.Errorf("GOFLAGS=%s decimalmigrate -audit %s: status %d, want %d and %q in\n%s%s", c.goFlags, c.arguments, status, c.status, c.want, stdout, stderr)
		}
	}
}

func (a auditor) testJSON(t *testing.T) {
	stdout, stderr, status := a.run("", "./other -- -json")
	for line := range strings.Lines(stdout) {
		if !json.Valid([]byte(line)) {
			t.Errorf("this is no JSON: %s", line)
		}
	}
	if status != 3 || stdout == "" || !strings.Contains(stderr, "differs/differs.go:6: Mul") {
		t.Errorf("status %d, want 3 and the report on standard error:\n%s", status, stderr)
	}
}
