package api

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/decimal/decimal/"

const root = "../../.."

var (
	update   = flag.Bool("update", false, "add new names to api.txt")
	adapters = flag.Bool("adapters", false, "list the adapters too, which takes their dependencies")
)

// publicPackages returns the directory of each package that users can import.
func publicPackages(t *testing.T) (dirs []string) {
	for _, floor := range floors {
		for _, dir := range floor {
			if top, _, _ := strings.Cut(dir, "/"); !slices.Contains([]string{"internal", "examples", "fuzz", "docs"}, top) {
				dirs = append(dirs, filepath.Join(root, dir))
			}
		}
	}
	modules, err := filepath.Glob(root + "/adapt/*")
	if err != nil {
		t.Fatal(err)
	}
	return append(dirs, modules...)
}

// exported lists the public packages. Without -adapters, it takes the adapters' lines from known.
func exported(t *testing.T, known []string) (have []string) {
	for _, dir := range publicPackages(t) {
		if filepath.Base(filepath.Dir(dir)) == "adapt" && !*adapters {
			isOfOther := func(line string) bool { return !strings.HasPrefix(line, filepath.Base(dir)+".") }
			have = append(have, slices.DeleteFunc(slices.Clone(known), isOfOther)...)
			continue
		}
		lines, err := List(dir, ".")
		if err != nil {
			t.Fatal(err)
		}
		have = append(have, lines...)
	}
	return have
}

// A line of api.txt is a promise, so this test can add lines but never drops one.
func TestReleasedAPI(t *testing.T) {
	if testing.Short() {
		t.Skip("runs the go command")
	}
	const listing = root + "/api.txt"
	released := readLines(t, listing)
	have := exported(t, released)
	if gone := Missing(released, have); len(gone) > 0 {
		t.Fatalf("users' programs depend on these, which are gone or changed:\n%s", strings.Join(gone, "\n"))
	}
	switch added := Missing(have, released); {
	case *update:
		lines := slices.Sorted(slices.Values(append(released, added...)))
		if err := os.WriteFile(listing, []byte(strings.Join(slices.Compact(lines), "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	case len(added) > 0:
		t.Errorf("these are new; to keep them for good, run make api:\n%s", strings.Join(added, "\n"))
	}
}

func TestOnlyUnexportedMethodsMayChange(t *testing.T) {
	released := []string{"p.I type interface{a(); b(x int)}"}
	for now, missing := range map[string]int{
		"p.I type interface{c() int}": 0, "p.I type interface{A(); b(x int)}": 1, "p.I type interface{a(); B()}": 1,
		"p.J type interface{a(); b(x int)}": 1, "p.I type": 1,
	} {
		if got := Missing(released, []string{now}); len(got) != missing {
			t.Errorf("%s: missing %q", now, got)
		}
	}
}
