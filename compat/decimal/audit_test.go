package decimal_test

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestAuditLogsEachLineOnce(t *testing.T) {
	if testing.Short() {
		t.Skip("runs the go command")
	}
	for _, file := range []string{"log.go", "caller.go"} { // so that a change to these, which this build leaves out, ends a cached pass
		if _, err := os.Stat("../../internal/audit/" + file); err != nil {
			t.Fatal(err)
		}
	}
	source, err := os.ReadFile("testdata/audited/audited_test.go")
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for i, line := range strings.Split(string(source), "\n") {
		if _, op, loses := strings.Cut(line, "// loses in "); loses {
			all = append(all, "audited_test.go:"+strconv.Itoa(i+1)+": decimalaudit: "+op)
		}
	}
	for _, c := range []struct {
		flags string
		want  []string
		fails bool
	}{
		{"-tags decimalaudit -run Loses", all, true},
		{"-tags decimalaudit -run Loses -v", all, false},
		{"-tags decimalaudit -run Keeps", all[:1], true}, // before any test
		{"-v", nil, false},
	} {
		output, err := exec.Command("go", slices.Concat([]string{"test"}, strings.Fields(c.flags), []string{"./testdata/audited"})...).CombinedOutput()
		got := regexp.MustCompile(`\w+\.go:\d+: decimalaudit: \w+`).FindAllString(string(output), -1)
		if !slices.Equal(got, c.want) || (err != nil) != c.fails {
			t.Errorf("%s: want %q, got %v and\n%s", c.flags, c.want, err, output)
		}
	}
	if output, err := exec.Command("go", "test", "-tags", "decimalaudit", "-run", "^Example$", ".").CombinedOutput(); err != nil {
		t.Errorf("a test that loses nothing: %v\n%s", err, output)
	}
}
