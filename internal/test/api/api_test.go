package api

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/decimal/decimal/"

const root = "../../.."

var (
	update   = flag.Bool("update", false, "rewrite api.txt")
	adapters = flag.Bool("adapters", false, "list the adapters too, which takes their dependencies")
)

// publicPackages returns the directory of each package that users can import.
func publicPackages(t *testing.T) (dirs []string) {
	for _, floor := range floors {
		for _, dir := range floor {
			if !strings.Contains(dir, "/") && dir != "fuzz" && dir != "docs" {
				dirs = append(dirs, filepath.Join(root, dir))
			}
		}
	}
	modules, err := filepath.Glob(root + "/adapt/*")
	if err != nil {
		t.Fatal(err)
	}
	return slices.Concat(dirs, modules, []string{root + "/compat/decimal"})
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

// A line of api.txt is a promise. It may leave only when the changelog's top section has its name, for the upgrade step.
func TestReleasedAPI(t *testing.T) {
	if testing.Short() {
		t.Skip("runs the go command")
	}
	const listing = root + "/api.txt"
	released := strings.Split(strings.TrimSpace(readFile(t, listing)), "\n")
	have := exported(t, released)
	gone, added := Missing(released, have), Missing(have, released)
	if silent := unannounced(gone, readFile(t, root+"/CHANGELOG.md")); len(silent) > 0 {
		t.Fatalf("these are gone or changed, and the changelog gives no upgrade step:\n%s", strings.Join(silent, "\n"))
	}
	switch changed := append(gone, added...); {
	case *update:
		slices.Sort(have)
		if err := os.WriteFile(listing, []byte(strings.Join(have, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	case len(changed) > 0:
		t.Errorf("these differ from api.txt; to accept them, run make api:\n%s", strings.Join(changed, "\n"))
	}
}

func readFile(t *testing.T, name string) string {
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// unannounced returns the lines of api.txt whose last name is in no code span of the changelog's top section.
func unannounced(lines []string, changelog string) []string {
	_, sections, _ := strings.Cut(changelog, "\n## ")
	top, _, _ := strings.Cut(sections, "\n## ")
	code := strings.Join(regexp.MustCompile("`[^`]*`").FindAllString(top, -1), " ")
	names := regexp.MustCompile(`\w+`).FindAllString(code, -1)
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool {
		path, _, _ := strings.Cut(line, " ")
		return slices.Contains(names, path[strings.LastIndex(path, ".")+1:])
	})
}

func TestOnlyTheTopSectionAnnouncesABreak(t *testing.T) {
	const changelog = "# Changelog\n\n## Next\n\n- `T.Gone` goes, and `Rounded`. Plain stays.\n\n## Last\n\n- `Old`\n"
	want := []string{"p.Old func()", "p.Plain func()", "p.T.Round value func()"}
	if got := unannounced(append([]string{"p.T.Gone value func()"}, want...), changelog); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
