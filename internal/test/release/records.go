package release

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// A Key names a sample in one form.
type Key struct{ Sample, Form string }

// IsOfDropIn reports whether the sample is of compat/decimal, which only another module can import.
func (k Key) IsOfDropIn() bool { return strings.Contains(k.Sample, "compat ") }

// Recorded returns what the releases in that directory wrote, the earliest first.
func Recorded(t *testing.T, releases string) map[Key][]string {
	rows := make(map[Key][]string)
	for _, file := range glob(t, releases+"/*/forms.tsv") {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(data)) {
			fields := strings.Split(strings.TrimSpace(line), "\t")
			stored, err := strconv.Unquote(fields[len(fields)-1])
			if len(fields) != 3 || err != nil {
				t.Fatalf("%s: bad row %q", file, line)
			}
			k := Key{fields[0], fields[1]}
			rows[k] = append(rows[k], stored)
		}
	}
	return rows
}

// glob returns the absolute paths that match the pattern, which must be some.
func glob(t *testing.T, pattern string) []string {
	pattern, err := filepath.Abs(pattern)
	if err != nil {
		t.Fatal(err)
	}
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("found nothing in %s: %v", pattern, err)
	}
	return paths
}
