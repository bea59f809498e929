// Decimalmigrate moves a program from shopspring/decimal to compat/decimal.
//
// Usage:
//
//	decimalmigrate [-diff] [-tags list] ./...
//
// It changes the imports, converts the values that cross into or out of a dependency that
// stays on shopspring, and adds the library to go.mod. It then lists what is left to do by
// hand, and the findings of decimalvet.
//
// The exit status is 1 if the program was refused, and nothing written. It is 3 if the
// program does not compile until what is listed has been done.
package main

import (
	"flag"
	"fmt"
	"os"

	"github.com/decimal/decimal/tools/internal/migrate"
)

func main() {
	var options migrate.Options
	flag.BoolVar(&options.Diff, "diff", false, "show the changes, and write nothing")
	flag.StringVar(&options.Tags, "tags", "", "the build tags to compile the program with, as a `list` with commas")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: decimalmigrate [-diff] [-tags list] ./...")
		flag.PrintDefaults()
	}
	flag.Parse()
	if options.Patterns = flag.Args(); len(options.Patterns) == 0 {
		flag.Usage()
		os.Exit(2)
	}
	switch compiles, err := migrate.Run(options, os.Stdout); {
	case err != nil:
		fmt.Fprintln(os.Stderr, "decimalmigrate:", err)
		os.Exit(1)
	case !compiles:
		os.Exit(3)
	}
}
