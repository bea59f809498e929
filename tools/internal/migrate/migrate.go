// Package migrate moves a program from shopspring/decimal to compat/decimal.
//
// It works out every change in memory, compiles the result there, and only then writes.
// What the compiler still finds is what the user must convert by hand.
package migrate

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
)

// Options say what to migrate.
type Options struct {
	Dir      string   // where the patterns start; "" is the current directory
	Patterns []string // of packages, as the go command takes them
	Tags     string
	Diff     bool // show the changes, and write nothing
}

// Run migrates a program and writes its report to out. It returns whether the result compiles.
// With an error, no file has changed.
func Run(options Options, out io.Writer) (compiles bool, err error) {
	if options.Dir, err = filepath.Abs(options.Dir); err != nil {
		return false, err
	}
	before, err := loadProgram(options)
	if err != nil {
		return false, err
	}
	changes, doubts, err := before.rewrite()
	if err != nil {
		return false, err
	}
	after := before.roots
	if len(changes) > 0 {
		var moduleChanges []change
		if after, moduleChanges, err = loadChanged(options, before, changes); err != nil {
			return false, err
		}
		changes = append(changes, moduleChanges...)
	}
	findings, err := vet(after)
	if err != nil {
		return false, err
	}
	if !options.Diff {
		if err := write(changes); err != nil {
			return false, err
		}
	}
	r := report{options, changes, compileErrors(after), moved(doubts, changes), findings}
	r.doubts = slices.DeleteFunc(r.doubts, func(doubt remark) bool { return slices.ContainsFunc(r.broken, doubt.isBeside) })
	r.print(out)
	return len(r.broken) == 0, nil
}

// A change is the new content of a file.
type change struct {
	path          string
	before, after []byte // before is nil for a new file
}

// write makes all the changes, or none.
func write(changes []change) error {
	for i, c := range changes {
		if err := os.WriteFile(c.path, c.after, 0o666); err != nil {
			for _, done := range changes[:i] {
				err = errors.Join(err, done.undo())
			}
			c.undo() // it may have been cut short, or never opened
			return fmt.Errorf("the changes were taken back: %w", err)
		}
	}
	return nil
}

func (c change) undo() error {
	if c.before == nil {
		return os.Remove(c.path)
	}
	return os.WriteFile(c.path, c.before, 0o666)
}
