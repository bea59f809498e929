package child

import (
	"os/exec"
	"testing"
)

func TestAProgramThatItBuilds(t *testing.T) {
	if output, err := exec.Command("go", "run", "./tool").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}
