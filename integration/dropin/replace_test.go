package dropin

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Under the name of this test, make test-db runs it again with a server.
func TestOneLineMovesAProgramOnGORMAndPgx(t *testing.T) {
	if testing.Short() {
		t.Skip("builds a program")
	}
	const dropIn = "github.com/decimal/decimal/compat/decimal"
	dir := t.TempDir()
	for _, name := range []string{"go.mod", "go.sum"} {
		data, err := os.ReadFile("../" + name)
		check(t, err)
		check(t, os.WriteFile(filepath.Join(dir, name), data, 0o644))
	}
	// A cached pass holds until a file that the test itself has read changes, and the go command's do not count.
	check(t, os.CopyFS(filepath.Join(dir, "program"), os.DirFS("../moved")))

	modfile, tags := "-modfile="+filepath.Join(dir, "go.mod"), "-tags=replaced"
	if os.Getenv("POSTGRES_DSN") != "" {
		tags += ",servers"
	}
	for _, arguments := range [][]string{
		{"mod", "edit", modfile, "-droprequire", dropIn, "-dropreplace", dropIn, "-replace", "github.com/shopspring/decimal=../compat/decimal"},
		{"test", modfile, tags, "-vet=off", "-count=1", "./moved"},
	} {
		command := exec.Command("go", arguments...)
		command.Dir, command.Env = "..", append(os.Environ(), "REPLACED=1")
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("go %s: %v\n%s", arguments, err, output)
		}
	}
}
