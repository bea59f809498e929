//go:build decimalaudit

package audit

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
)

// Enabled reports whether the build has the tag decimalaudit.
const Enabled = true

// journal is the file in which this process tells decimalmigrate -audit of its findings, as lines of JSON. An empty
// Finding says that decimal code ran. Each is written at once, since a process can end at any time. It is
// nil if the tag is used alone.
var journal = func() *os.File {
	dir := os.Getenv("DECIMALAUDIT_DIR")
	if dir == "" {
		return nil
	}
	file, err := os.CreateTemp(dir, "*.json")
	if err != nil {
		fmt.Fprintln(os.Stderr, "decimalaudit:", err)
	}
	return file
}()

func writeToJournal(f Finding) bool {
	return journal != nil && json.NewEncoder(journal).Encode(f) == nil
}

var used atomic.Bool

// Used notes that decimal code is running. Setting the variables of a package does not count, since no test does that.
func Used() {
	if journal != nil && !used.Load() && !(testing.Testing() && isInitializing()) && !used.Swap(true) {
		writeToJournal(Finding{})
	}
}

var reported sync.Map

// Listener, if a test of this library sets it, hears of every finding in place of the log.
var Listener func(Finding)

// Forget starts afresh for such a test, as if no exponent had been lost.
func Forget() {
	remembered.Lock()
	defer remembered.Unlock()
	clear(remembered.ranges)
}

// Report logs a finding at the program's own line, unless that has one of the kind. Only then does it ask for the words.
func Report(kind Kind, describe func(op string) Finding) {
	op, frame := caller()
	if _, again := reported.LoadOrStore(Finding{File: frame.File, Line: frame.Line, Kind: kind}, true); again && Listener == nil {
		return
	}
	f := describe(op)
	f.File, f.Line, f.Kind = frame.File, frame.Line, kind
	if Listener != nil {
		Listener(f)
	} else if !writeToJournal(f) {
		// This does not use package log, which tests often silence.
		fmt.Fprintf(os.Stderr, "%s:%d: decimalaudit: %s\n\t%s\n\t%s\n", f.File, f.Line, f.Happened, f.Shopspring, f.Advice)
		showLog()
	}
}

// showLog fails a test binary that runs without -v, since go test hides the output of a
// package that passes. Package testing has no hook for that. But after the last test, it
// fails if it cannot write a profile. Only the tag alone needs this.
var showLog = sync.OnceFunc(func() {
	isVerbose := func(arg string) bool { return strings.HasPrefix(arg, "-test.v") && arg != "-test.v=false" }
	if !testing.Testing() || slices.ContainsFunc(os.Args, isVerbose) {
		return
	}
	testing.Init() // the finding may be that of a package's variable
	if profile := flag.Lookup("test.blockprofile"); profile != nil {
		profile.Value.Set(os.DevNull + "/decimalaudit fails this package so that its log is shown")
	}
})
