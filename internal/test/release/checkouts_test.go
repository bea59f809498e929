package release

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const (
	firstRelease  = "f71c64a"
	secondRelease = "b466f54"

	root = "../../.."
	here = "internal/test/release"
)

// checkOutReleases returns a directory for each release that git has, with this package's commands in it.
func checkOutReleases(t *testing.T) map[string]string {
	dirs := make(map[string]string)
	for _, commit := range []string{firstRelease, secondRelease} {
		if exec.Command("git", "cat-file", "-e", commit).Run() != nil {
			t.Logf("%s is not compared: this copy lacks its history", commit)
			continue
		}
		dir, archive := t.TempDir(), filepath.Join(t.TempDir(), "release.tar")
		for _, command := range [][]string{{"git", "-C", root, "archive", "-o", archive, commit}, {"tar", "-xf", archive, "-C", dir}} {
			if output, err := exec.Command(command[0], command[1:]...).CombinedOutput(); err != nil {
				t.Fatalf("%v: %v\n%s", command, err, output)
			}
		}
		copyCommand := func(name string) error { return os.CopyFS(filepath.Join(dir, here, name), os.DirFS(name)) }
		if err := errors.Join(copyCommand("statsrun"), copyCommand("callrun"), boundHeaps(dir)); err != nil {
			t.Fatal(err)
		}
		dirs[commit] = dir
	}
	return dirs
}

// boundHeaps turns a hang into a panic: in the first release, a heap that has two rows of one
// position can grow without end.
func boundHeaps(dir string) error {
	const grow = "h.rows = append(h.rows, r)"
	file := filepath.Join(dir, "stats/heap.go")
	source, err := os.ReadFile(file)
	bounded := strings.Replace(string(source), grow, grow+`; if len(h.rows) > 1000 { panic("no end") }`, 1)
	return errors.Join(err, os.WriteFile(file, []byte(bounded), 0o644))
}

// run returns what one of this package's commands prints, when it is built with the module in dir.
func run(t *testing.T, dir, name, input string, arguments ...string) string {
	var problems strings.Builder
	command := exec.Command("go", append([]string{"-C", dir, "run", "-trimpath", "./" + here + "/" + name}, arguments...)...)
	command.Stdin, command.Stderr = strings.NewReader(input), &problems
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%s in %s: %v\n%s", name, dir, err, &problems)
	}
	return string(output)
}
