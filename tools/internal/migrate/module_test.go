package migrate

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// A module is a user's program in a directory of its own.
type module struct {
	*testing.T
	dir string
}

func absolute(t *testing.T, path string) string {
	path, err := filepath.Abs(path)
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// newModule returns a module with the dependencies of the fixtures, and a copy of one of their
// programs, if one is named.
func newModule(t *testing.T, program string) module {
	m, fixtures := module{t, t.TempDir()}, absolute(t, "../../testdata")
	if _, err := copyModule(fixtures, m.dir); err != nil {
		t.Fatal(err)
	}
	m.mustRun("go", "mod", "edit", "-replace", "github.com/decimal/decimal="+absolute(t, "../../.."), "-replace", "example.com/broker="+filepath.Join(fixtures, "broker"))
	if program != "" {
		if err := os.CopyFS(filepath.Join(m.dir, program), os.DirFS(filepath.Join(fixtures, program))); err != nil {
			t.Fatal(err)
		}
	}
	return m
}

func (m module) write(files map[string]string) {
	for name, text := range files {
		path := filepath.Join(m.dir, name)
		os.MkdirAll(filepath.Dir(path), 0o755)
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			m.Fatal(err)
		}
	}
}

// mustRun returns what a command prints, but for the go command's news of downloads.
func (m module) mustRun(name string, args ...string) string {
	m.Helper()
	command := exec.Command(name, args...)
	command.Dir = m.dir
	output, err := command.CombinedOutput()
	if err != nil {
		m.Fatalf("%s %v: %v\n%s", name, args, err, output)
	}
	lines := slices.Collect(strings.Lines(string(output)))
	return strings.Join(slices.DeleteFunc(lines, func(line string) bool { return strings.HasPrefix(line, "go: downloading") }), "")
}

func (m module) migrate(options Options) (report string, compiles bool) {
	m.Helper()
	if options.Dir = m.dir; options.Patterns == nil {
		options.Patterns = []string{"./..."}
	}
	var out strings.Builder
	compiles, err := Run(options, &out)
	if err != nil {
		m.Fatal(err)
	}
	return out.String(), compiles
}

// snapshot returns the content of each file.
func (m module) snapshot() map[string]string {
	files, tree := map[string]string{}, os.DirFS(m.dir)
	err := fs.WalkDir(tree, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(tree, path)
		files[path] = string(content)
		return err
	})
	if err != nil {
		m.Fatal(err)
	}
	return files
}

// expectChanged checks which files differ from a snapshot. Their names are given in order,
// without the prefix.
func (m module) expectChanged(before map[string]string, prefix string, want ...string) {
	m.Helper()
	var got []string
	after := m.snapshot()
	for _, files := range []map[string]string{before, after} {
		for name := range files {
			if before[name] != after[name] {
				got = append(got, strings.TrimPrefix(name, prefix))
			}
		}
	}
	if slices.Sort(got); !slices.Equal(slices.Compact(got), want) {
		m.Errorf("these changed: %v; want %v", got, want)
	}
}
