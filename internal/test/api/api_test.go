package api

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/decimal/decimal/"

var update = flag.Bool("update", false, "add new names to api.txt")

// A line of api.txt is a promise, so this test can add lines but never drops one.
func TestReleasedAPI(t *testing.T) {
	if testing.Short() {
		t.Skip("type-checks every package from source")
	}
	const listing = "../../../api.txt"
	have, err := List(module+"dec128", module+"decmath", module+"stats", module+"dotnet", module+"money", module+"locale", module+"compat/decimal")
	if err != nil {
		t.Fatal(err)
	}
	data, err := os.ReadFile(listing)
	if err != nil {
		t.Fatal(err)
	}
	released := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' })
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
