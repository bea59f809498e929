// Package audit runs a program's tests under the build tag decimalaudit, and reports where compat/decimal did
// not do what shopspring/decimal does.
//
// Each process of the tests writes its findings to a file in a directory that the environment names. So
// they do not depend on what go test prints or hides, and they survive a test that crashes.
package audit

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
)

// Options say what to test.
type Options struct {
	Patterns  []string // of packages
	Tags      string   // further build tags, with commas
	TestFlags []string // for go test
}

// A Verdict is the outcome of an audit, and the exit status of the command.
type Verdict int

// The verdicts. Where several hold, NotBuilt comes first, then TestsFailed, and then Differs.
const (
	Clean       Verdict = 0 // the tests pass, ran decimal code, and nothing differed
	NotBuilt    Verdict = 1 // a package did not build, or go test could not start
	Differs     Verdict = 3 // there are findings
	TestsFailed Verdict = 4
	NothingRan  Verdict = 5 // no test ran any decimal code
)

// Run passes on the output of go test, and then prints the report. That goes to stdout, unless go test writes JSON there.
func Run(o Options, stdout, stderr io.Writer) (Verdict, error) {
	dir, err := os.MkdirTemp("", "decimalaudit")
	if err != nil {
		return NotBuilt, err
	}
	defer os.RemoveAll(dir)
	test, err := o.testCommand(dir)
	if err != nil {
		return NotBuilt, err
	}
	var output testOutput
	test.Stdout, test.Stderr = io.MultiWriter(stdout, &output), stderr
	err = test.Run()
	if exit := new(exec.ExitError); err != nil && !errors.As(err, &exit) {
		return NotBuilt, err
	}
	failed := err != nil
	j, err := readJournals(dir)
	if err != nil {
		return NotBuilt, err
	}

	verdict := Clean
	switch {
	case failed && (output.buildFailed || !output.packageFailed):
		verdict = NotBuilt
	case failed:
		verdict = TestsFailed
	case len(j.findings) > 0:
		verdict = Differs
	case !j.ran:
		verdict = NothingRan
	}
	if output.isJSON {
		stdout = stderr
	}
	j.print(stdout, verdict)
	return verdict, nil
}

// testCommand returns go test, with the tag and with the directory for the findings.
func (o Options) testCommand(journalDir string) (*exec.Cmd, error) {
	goFlags, err := goOutput("env", "GOFLAGS")
	if err != nil {
		return nil, err
	}
	modules, err := goOutput("list", "-m", "-f", "{{.Dir}}")
	if err != nil {
		return nil, err
	}
	end := slices.IndexFunc(o.TestFlags, func(flag string) bool { return flag == "-args" || flag == "--args" })
	if end < 0 {
		end = len(o.TestFlags)
	}
	inEnvironment, otherGoFlags := cutTags(strings.Fields(goFlags))
	given, flags := cutTags(o.TestFlags[:end])
	if given = append(given, splitTags(o.Tags)...); len(given) == 0 { // as in the go command, a flag overrides GOFLAGS
		given = inEnvironment
	}
	tags := "-tags=" + strings.Join(append(given, "decimalaudit"), ",")

	// Any -count turns the test cache off. With -trimpath, the program's files could not be told from the others.
	test := exec.Command("go", slices.Concat([]string{"test", tags, "-count=1"}, o.Patterns, withoutTrimpath(flags), o.TestFlags[end:])...)
	test.Env = append(test.Environ(),
		"DECIMALAUDIT_DIR="+journalDir,
		"DECIMALAUDIT_MODULES="+strings.ReplaceAll(modules, "\n", string(os.PathListSeparator)),
		"GOFLAGS="+strings.Join(append(withoutTrimpath(otherGoFlags), tags), " ")) // so that a program that a test builds is audited too
	return test, nil
}

func goOutput(arguments ...string) (string, error) {
	var problems strings.Builder
	command := exec.Command("go", arguments...)
	command.Stderr = &problems
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", arguments[0], err, strings.TrimSpace(problems.String()))
	}
	return strings.TrimSpace(string(output)), nil
}

// flagName returns the name of a flag without its dashes, and the value that follows an equals sign.
func flagName(flag string) (name, value string, hasValue bool) {
	if !strings.HasPrefix(flag, "-") {
		return "", "", false
	}
	return strings.Cut(strings.TrimLeft(flag, "-"), "=")
}

// cutTags returns the build tags that the flags select, and the other flags. The go command heeds only its last -tags.
func cutTags(flags []string) (tags, others []string) {
	for i := 0; i < len(flags); i++ {
		switch name, value, hasValue := flagName(flags[i]); {
		case name == "tags" && hasValue:
			tags = splitTags(value)
		case name == "tags" && i+1 < len(flags):
			i++
			tags = splitTags(flags[i])
		default:
			others = append(others, flags[i])
		}
	}
	return tags, others
}

func splitTags(list string) []string { return strings.Fields(strings.ReplaceAll(list, ",", " ")) }

func withoutTrimpath(flags []string) []string {
	return slices.DeleteFunc(slices.Clone(flags), func(flag string) bool {
		name, _, _ := flagName(flag)
		return name == "trimpath"
	})
}
