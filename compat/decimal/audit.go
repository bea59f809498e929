//go:build decimalaudit

package decimal

import (
	"flag"
	"fmt"
	"os"
	"path"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
)

func init() { OnLoss = logLoss }

var loggedLines sync.Map

// logLoss does not use package log, which tests often silence.
func logLoss(loss Loss) {
	line := callingLine()
	if _, logged := loggedLines.LoadOrStore(line, true); logged {
		return
	}
	fmt.Fprintf(os.Stderr, "%s: decimalaudit: %s lost digits, and returned %v\n", line, loss.Op, loss.Result.dec())
	showLog()
}

// callingLine returns the nearest line of the program's own. A loss in Scan is of no use
// at a line of database/sql. Where there is none, it returns the caller's.
func callingLine() string {
	var callers [64]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(0, callers[:])])
	frame, more := frames.Next()
	standardLibrary := path.Dir(path.Dir(frame.File)) + "/" // from the file of Callers
	ownFunctions := reflect.TypeFor[Loss]().PkgPath() + "."
	var caller string
	for more {
		frame, more = frames.Next()
		if strings.HasPrefix(frame.Function, ownFunctions) || strings.HasPrefix(path.Base(frame.File), bridgeFiles) {
			continue
		}
		line := fmt.Sprintf("%s:%d", frame.File, frame.Line)
		if !strings.HasPrefix(frame.File, standardLibrary) && !isDependency(frame.File) {
			return line
		}
		if caller == "" {
			caller = line
		}
	}
	return caller
}

// bridgeFiles starts the names of the files in which decimalmigrate puts its conversions.
const bridgeFiles = "shopspring_bridge"

func isDependency(file string) bool {
	return strings.Contains(file, "@v") || strings.Contains(file, "/vendor/")
}

// showLog fails a test binary that runs without -v, since go test hides the output of a
// package that passes. Package testing has no hook for that. But after the last test, it
// fails if it cannot write a profile.
var showLog = sync.OnceFunc(func() {
	isVerbose := func(arg string) bool { return strings.HasPrefix(arg, "-test.v") && arg != "-test.v=false" }
	if !testing.Testing() || slices.ContainsFunc(os.Args, isVerbose) {
		return
	}
	testing.Init() // the loss may be that of a package's variable
	if profile := flag.Lookup("test.blockprofile"); profile != nil {
		profile.Value.Set(os.DevNull + "/decimalaudit fails this package so that its log is shown")
	}
})
