// Package cmd tests decimalvet as users run it.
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

func TestDecimalvet(t *testing.T) {
	// A cached pass holds until a file that the test itself has read changes, and go build's do not count.
	check(t, os.CopyFS(t.TempDir(), os.DirFS("..")))
	vet := filepath.Join(t.TempDir(), "decimalvet")
	if output, err := exec.Command("go", "build", "-o", vet, "./decimalvet").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	const finding = "the result of Add is thrown away"
	for _, c := range []struct {
		command []string
		status  int
		want    string
	}{
		{[]string{vet, "./discarded"}, 3, finding},
		{[]string{vet, "-discarded=false", "./discarded"}, 0, ""},
		{[]string{"go", "vet", "-vettool", vet, "./discarded"}, 1, finding},
		{[]string{"go", "vet", "-vettool", vet, "./constants/wallet"}, 0, ""},
	} {
		command := exec.Command(c.command[0], c.command[1:]...)
		command.Dir = "../testdata"
		output, err := command.CombinedOutput()
		if command.ProcessState.ExitCode() != c.status || !strings.Contains(string(output), c.want) {
			t.Errorf("%v: %v, want the status %d and %q in\n%s", c.command, err, c.status, c.want, output)
		}
	}
}
