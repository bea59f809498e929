// Decimalmigrate moves a program from shopspring/decimal to compat/decimal, and finds where it then behaves differently.
//
// Usage:
//
//	decimalmigrate [-diff] [-tags list] ./...
//	decimalmigrate -audit [-tags list] ./... [-- flags of go test]
//
// The first form changes the imports, converts the values that cross into or out of a dependency that
// stays on shopspring, and adds the library to go.mod. It then lists what is left to do by
// hand, and the findings of decimalvet. Its exit status is 1 if the program was refused, and nothing
// written. It is 3 if the program does not compile until what is listed has been done.
//
// The second form runs the tests of the migrated program, and lists each line whose outcome was not
// shopspring's. Its exit status is the first of these that holds:
//
//	1  the program does not build, or go test could not start
//	4  a test failed
//	3  there are findings
//	5  no test ran any decimal code
//	0  the tests pass, and nothing differed
package main

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/audit"
	"github.com/decimal/decimal/tools/internal/migrate"
)

func main() {
	var options migrate.Options
	auditing := flag.Bool("audit", false, "run the tests, and list where the program does not behave as on shopspring")
	flag.BoolVar(&options.Diff, "diff", false, "show the changes, and write nothing")
	flag.StringVar(&options.Tags, "tags", "", "the build tags to compile the program with, as a `list` with commas")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: decimalmigrate [-diff] [-tags list] ./...")
		fmt.Fprintln(os.Stderr, "       decimalmigrate -audit [-tags list] ./... [-- flags of go test]")
		flag.PrintDefaults()
	}
	flag.Parse()
	if options.Patterns = flag.Args(); len(options.Patterns) == 0 || *auditing && options.Diff {
		usage()
	}
	run := runMigration
	if *auditing {
		run = runAudit
	}
	status, err := run(options)
	if err != nil {
		fmt.Fprintln(os.Stderr, "decimalmigrate:", err)
		status = 1
	}
	os.Exit(status)
}

func usage() {
	flag.Usage()
	os.Exit(2)
}

func runMigration(options migrate.Options) (status int, err error) {
	compiles, err := migrate.Run(options, os.Stdout)
	if !compiles {
		status = 3
	}
	return status, err
}

func runAudit(options migrate.Options) (status int, err error) {
	o := audit.Options{Patterns: options.Patterns, Tags: options.Tags}
	if last := os.Args[len(os.Args)-flag.NArg()-1]; last == "--" { // package flag has taken it
		o.Patterns, o.TestFlags = nil, options.Patterns
	} else if i := slices.Index(o.Patterns, "--"); i >= 0 {
		o.Patterns, o.TestFlags = o.Patterns[:i], o.Patterns[i+1:]
	}
	if i := slices.IndexFunc(o.Patterns, func(pattern string) bool { return strings.HasPrefix(pattern, "-") }); i >= 0 {
		fmt.Fprintf(os.Stderr, "decimalmigrate: to pass %s to go test, put -- before it\n", o.Patterns[i])
		usage()
	}
	verdict, err := audit.Run(o, os.Stdout, os.Stderr)
	return int(verdict), err
}
