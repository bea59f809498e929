package api

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// floors is the map in CONTRIBUTING.md, from the bottom up.
var floors = [][]string{
	{"internal/mul96"},
	{"internal/div96", "internal/codec"},
	{"internal/limbs"},
	{"internal/fit"},
	{"internal/exact", "internal/estimate"},
	{"internal/packed"},
	{"dec128"},
	{"internal/bigmath"},
	{"stats", "columns", "decmath", "dotnet", "money", "finance/internal/polynomial"},
	{"locale", "finance/internal/cashflow"},
	{"finance"},
	{"examples/invoice", "examples/loan", "fuzz", "docs", "internal/generate/currencies", "internal/generate/locales", "internal/generate/tables"},
}

func floorOf(path string) int {
	return slices.IndexFunc(floors, func(floor []string) bool { return slices.Contains(floor, path) })
}

func TestImportsPointDown(t *testing.T) {
	if testing.Short() {
		t.Skip("runs the go command")
	}
	listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"...").Output()
	if err != nil || len(listing) == 0 {
		t.Fatalf("go list found no packages: %v", err)
	}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		importer := strings.TrimPrefix(paths[0], module)
		if strings.HasPrefix(importer, "internal/test/") {
			continue
		}
		if floorOf(importer) < 0 {
			t.Errorf("%s is on no floor", importer)
		}
		for _, path := range paths[1:] {
			imported, own := strings.CutPrefix(path, module)
			if floor := floorOf(imported); own && (floor < 0 || floor >= floorOf(importer)) {
				t.Errorf("%s imports %s, which is not below it", importer, imported)
			}
		}
	}
}

// A processor without a wide divider is served in one place, so no other may ask for one.
func TestWideDivisionHasOnePlace(t *testing.T) {
	var users []string
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := os.ReadFile(path)
		if regexp.MustCompile(`bits\.(Div|Rem)`).Match(source) {
			users = append(users, entry.Name())
		}
		return err
	})
	if err != nil || !slices.Equal(users, []string{"step_hardware.go"}) {
		t.Errorf("bits.Div64 is in %v: %v", users, err)
	}
}
