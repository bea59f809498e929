package audit

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A finding is a line of a journal, as the library's package internal/audit writes it. One without a
// kind says only that decimal code ran.
type finding struct {
	File                         string
	Line                         int
	Kind                         string
	Happened, Shopspring, Advice string
}

// journals is what all the processes of the tests wrote.
type journals struct {
	linked   bool // some process had the audit in it
	ran      bool
	findings []finding // in the order of the source, with one of a kind for each line
}

func readJournals(dir string) (j journals, err error) {
	files, err := os.ReadDir(dir)
	if err != nil {
		return j, err
	}
	j.linked = len(files) > 0
	for _, file := range files {
		data, err := os.ReadFile(filepath.Join(dir, file.Name()))
		if err != nil {
			return j, err
		}
		for line := range strings.Lines(string(data)) {
			var f finding
			if err := json.Unmarshal([]byte(line), &f); err != nil {
				return j, fmt.Errorf("reading a finding: %w", err)
			}
			if f.Kind == "" {
				j.ran = true
			} else {
				j.findings = append(j.findings, f)
			}
		}
	}
	byPlace := func(a, b finding) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Kind, b.Kind))
	}
	// Ordering by the words too makes the report the same whichever process came first.
	slices.SortFunc(j.findings, func(a, b finding) int { return cmp.Or(byPlace(a, b), cmp.Compare(a.Happened, b.Happened)) })
	j.findings = slices.CompactFunc(j.findings, func(a, b finding) bool { return byPlace(a, b) == 0 })
	return j, nil
}

func (j journals) print(out io.Writer, verdict Verdict) {
	for _, f := range j.findings {
		fmt.Fprintf(out, "\n%s:%d: %s\n\t%s\n\t%s\n", relative(f.File), f.Line, f.Happened, f.Shopspring, f.Advice)
	}
	count := fmt.Sprintf("%d findings", len(j.findings))
	if len(j.findings) == 1 {
		count = "1 finding"
	}
	fmt.Fprint(out, "\naudit: ")
	switch verdict {
	case Clean:
		fmt.Fprintln(out, "clean. The tests pass, and each call of compat/decimal in them did what shopspring does.")
	case NotBuilt:
		fmt.Fprintf(out, "the program does not build, or go test could not start. The audit is incomplete, with %s so far.\n", count)
	case TestsFailed:
		fmt.Fprintf(out, "tests failed. The audit is incomplete, with %s so far.\n", count)
	case Differs:
		fmt.Fprintf(out, "the tests pass, with %s.\n", count)
	case NothingRan:
		fmt.Fprintln(out, "no test ran any decimal code, so this silence proves nothing.")
	}
	if !j.linked && (verdict == NothingRan || verdict == TestsFailed) {
		fmt.Fprintln(out, "No test had the audit in it. Is the program migrated, does it have tests, and is its version of the library as new as this command?")
	}
}

// relative returns the path of a file as seen from the current directory, if it is below that.
func relative(file string) string {
	if dir, err := os.Getwd(); err == nil {
		if path, err := filepath.Rel(dir, filepath.FromSlash(file)); err == nil && filepath.IsLocal(path) {
			return path
		}
	}
	return file
}
