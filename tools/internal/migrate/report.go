package migrate

import (
	"fmt"
	"go/version"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// A report tells the user what was done, and what is left. Its lines are those of the changed files.
type report struct {
	Options
	changes                  []change
	broken, doubts, findings []remark
}

func (r report) print(out io.Writer) {
	if len(r.changes) == 0 {
		fmt.Fprintln(out, "Nothing to change: no file is left on shopspring/decimal.")
	}
	for _, c := range r.changes {
		switch {
		case r.Diff:
			fmt.Fprint(out, c.diff(r.relative(c.path)))
		case c.before == nil:
			fmt.Fprintln(out, "added", r.relative(c.path))
		default:
			fmt.Fprintln(out, "changed", r.relative(c.path))
		}
	}
	section := func(title string, remarks []remark) {
		if len(remarks) > 0 {
			fmt.Fprintf(out, "\n%s\n%s", title, r.list(remarks))
		}
	}
	section("Convert these by hand. They do not compile until then:", r.broken)
	section("Check these by hand:", append(r.doubts, r.moduleDoubts()...))
	section("decimalvet finds:", r.findings)
	if len(r.findings) == 0 {
		fmt.Fprintln(out, "\ndecimalvet finds nothing.")
	}
	arguments := r.Patterns
	if r.Tags != "" {
		arguments = append([]string{"-tags", r.Tags}, arguments...)
	}
	fmt.Fprintf(out, "\nTo find where the program behaves differently, run:\n\tdecimalmigrate -audit %s\n", strings.Join(arguments, " "))
}

var goLine = regexp.MustCompile(`(?m)^go\s+(\S+)`)

// moduleDoubts tells what a changed go.mod means.
func (r report) moduleDoubts() (doubts []remark) {
	for _, c := range r.changes {
		if filepath.Base(c.path) != "go.mod" {
			continue
		}
		if _, err := os.Stat(filepath.Join(filepath.Dir(c.path), "vendor", "modules.txt")); err == nil {
			doubts = append(doubts, remark{c.path, 1, "the module has a new dependency: run go mod vendor"})
		}
		before, after := goVersion(c.before), goVersion(c.after)
		if version.Lang("go"+before) == version.Lang("go"+after) {
			continue
		}
		text := fmt.Sprintf("the go line rises from %s to %s, which the library needs. That changes the defaults of GODEBUG", before, after)
		if version.Compare("go"+before, "go1.22") < 0 {
			text += ", and gives each turn of a loop its own variables"
		}
		doubts = append(doubts, remark{c.path, 1 + strings.Count(string(c.after[:goLine.FindIndex(c.after)[0]]), "\n"), text})
	}
	return doubts
}

func goVersion(goMod []byte) string {
	if match := goLine.FindSubmatch(goMod); match != nil {
		return string(match[1])
	}
	return "1.16" // as the go command takes it
}
