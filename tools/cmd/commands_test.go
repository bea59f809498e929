// Package cmd tests the commands as users run them.
package cmd

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// build returns a directory with both commands.
func build(t *testing.T) string {
	// A cached pass holds until a file that the test itself has read changes, and go build's do not count.
	check(t, os.CopyFS(t.TempDir(), os.DirFS("..")))
	bin := t.TempDir()
	if output, err := exec.Command("go", "build", "-o", bin, "./decimalvet", "./decimalmigrate").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return bin
}

func TestCommands(t *testing.T) {
	bin := build(t)
	vet, migrate := filepath.Join(bin, "decimalvet"), filepath.Join(bin, "decimalmigrate")
	const finding = "the result of Add is thrown away"
	for _, c := range []struct {
		command []string
		status  int
		want    string
	}{
		{[]string{vet, "./leftovers"}, 3, finding},
		{[]string{vet, "./crossings/..."}, 0, ""},
		{[]string{"go", "vet", "-vettool", vet, "./leftovers"}, 1, finding},
		{[]string{migrate, "-diff", "./crossings/..."}, 0, "+++ b/crossings/main.go"},
		{[]string{migrate, "-diff", "./leftovers"}, 3, finding},
		{[]string{migrate, "-diff", "./missing"}, 1, "nothing was changed"},
		{[]string{migrate}, 2, "usage"},
	} {
		command := exec.Command(c.command[0], c.command[1:]...)
		command.Dir = "../testdata"
		output, err := command.CombinedOutput()
		if command.ProcessState.ExitCode() != c.status || !strings.Contains(string(output), c.want) {
			t.Errorf("%v: %v, want the status %d and %q in\n%s", c.command, err, c.status, c.want, output)
		}
	}
}
