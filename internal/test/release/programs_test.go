package release

import (
	"flag"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const root = "../../.."

var modules = flag.Bool("modules", false, "also run the examples that need other modules' dependencies")

// The examples of the last release, changed only by the changelog's upgrade steps, compile and print what they did.
func TestProgramsOfTheLastRelease(t *testing.T) {
	if testing.Short() {
		t.Skip("builds programs")
	}
	dirs := glob(t, releases+"/*/examples/*")
	pass(t, root, len(dirs), dirs)
}

// A directory such as modules/adapt/pgxdec is built with the dependencies that today's adapt/pgxdec has.
func TestProgramsOfTheLastReleaseInOtherModules(t *testing.T) {
	if !*modules {
		t.Skip("needs the flag -modules")
	}
	for _, dir := range glob(t, releases+"/*/modules/*/*") {
		module := filepath.Join(root, filepath.Base(filepath.Dir(dir)), filepath.Base(dir))
		pass(t, module, 1, glob(t, dir+"/*.go"))
	}
}

// pass runs go test on the paths within a module, and demands that so many packages have tests that pass.
func pass(t *testing.T, module string, packages int, paths []string) {
	command := exec.Command("go", append([]string{"test"}, paths...)...)
	command.Dir = module
	output, err := command.CombinedOutput()
	if passed := strings.Count(string(output), "ok  \t"); err != nil || passed != packages || strings.Contains(string(output), "no tests") {
		t.Errorf("%d of %d packages passed, %v:\n%s", passed, packages, err, output)
	}
}
