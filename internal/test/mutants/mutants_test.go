// Package mutants proves that the tests guard each bound that decides a digit. It moves one bound at a time to
// where it is wrong, and demands that a test fails.
package mutants

import (
	"cmp"
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var mutate = flag.Bool("mutate", false, "build and test each mutant, which takes minutes")

const root = "../../.."

// A mutant is a file with one piece of its source replaced.
type mutant struct {
	file, right, wrong string
	testedBy           string // the package whose tests must fail, if it is not that of the file
}

// source returns the path of the file, and its text with the wrong bound.
func (m mutant) source(t *testing.T) (path, mutated string) {
	path, err := filepath.Abs(filepath.Join(root, m.file))
	check(t, err)
	text, err := os.ReadFile(path)
	check(t, err)
	if n := strings.Count(string(text), m.right); n != 1 {
		t.Fatalf("%s has %q %d times, want once: bring the list of bounds up to date", m.file, m.right, n)
	}
	return path, strings.Replace(string(text), m.right, m.wrong, 1)
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// overlayOf returns a file for the flag -overlay of the go command, which replaces one source file.
func overlayOf(t *testing.T, path, replacement string) string {
	overlay := filepath.Join(t.TempDir(), "overlay.json")
	replace, err := json.Marshal(map[string]map[string]string{"Replace": {path: replacement}})
	check(t, err)
	check(t, os.WriteFile(overlay, replace, 0o644))
	return overlay
}

const generator = "internal/generate/tables"

// regenerate runs a mutant of the generator, and returns an overlay with the tables that it gives the tested package.
func (m mutant) regenerate(t *testing.T, overlay string) string {
	dir, tables := t.TempDir(), filepath.Join(m.testedBy, "tables_generated.go")
	cmd := exec.Command("go", "run", "-overlay", overlay, "./"+generator, dir)
	cmd.Dir = root
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("the generator failed: %v\n%s", err, output)
	}
	path, err := filepath.Abs(filepath.Join(root, tables))
	check(t, err)
	return overlayOf(t, path, filepath.Join(dir, tables))
}

// failure matches a test that failed or panicked, and not a mutant that does not compile.
var failure = regexp.MustCompile(`(?m)^(--- FAIL|panic): .*`)

func TestEachWrongBoundFailsATest(t *testing.T) {
	for _, m := range mutants {
		t.Run(m.file+": "+m.wrong, func(t *testing.T) {
			path, mutated := m.source(t)
			if !*mutate {
				return // the list is up to date, which is all that a quick run checks
			}
			t.Parallel()
			replacement := filepath.Join(t.TempDir(), "mutant.go")
			check(t, os.WriteFile(replacement, []byte(mutated), 0o644))
			overlay := overlayOf(t, path, replacement)
			if filepath.ToSlash(filepath.Dir(m.file)) == generator {
				overlay = m.regenerate(t, overlay)
			}

			arguments := []string{"test", "-overlay", overlay, "-vet=off", "-short", "-failfast", "-count=1", "-timeout=5m"}
			if strings.HasSuffix(m.file, "_software.go") {
				arguments = append(arguments, "-tags=purego")
			}
			cmd := exec.Command("go", arguments...)
			cmd.Dir, cmd.Env = filepath.Join(root, cmp.Or(m.testedBy, filepath.Dir(m.file))), append(os.Environ(), "SEED=", "ROUNDS=")
			output, _ := cmd.CombinedOutput()
			if !failure.Match(output) || strings.Contains(string(output), "test timed out") {
				t.Fatalf("with %q in place of %q, no test fails:\n%s", m.wrong, m.right, output)
			}
			t.Logf("%s", failure.Find(output))
		})
	}
}
