//go:build decimalaudit

package audit

import (
	"iter"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

const (
	// The names of functions start with these.
	ownFunctions    = "github.com/decimal/decimal/internal/audit."
	compatFunctions = "github.com/decimal/decimal/compat/decimal."

	// bridgeFiles starts the names of the files in which decimalmigrate puts its conversions.
	bridgeFiles = "shopspring_bridge"
)

// programDirs are those of the program's own modules, if decimalmigrate has named them.
var programDirs = filepath.SplitList(os.Getenv("DECIMALAUDIT_MODULES"))

// stack returns the frames of this goroutine, from that of runtime.Callers outward.
func stack() iter.Seq[runtime.Frame] {
	return func(yield func(runtime.Frame) bool) {
		var callers [256]uintptr
		frames := runtime.CallersFrames(callers[:runtime.Callers(0, callers[:])])
		for more := true; more; {
			var frame runtime.Frame
			if frame, more = frames.Next(); !yield(frame) {
				return
			}
		}
	}
}

// Operation returns the name of the function of compat/decimal that was called, or of the conversion that called it.
func Operation() string {
	op, _ := caller()
	return op
}

// caller returns the [Operation], and the nearest line of the program's own. A finding in Scan is of no use
// at a line of database/sql. Where the program has no such line, it returns the one that made the call.
func caller() (op string, line runtime.Frame) {
	var standardLibrary string
	for frame := range stack() {
		switch {
		case standardLibrary == "":
			standardLibrary = path.Dir(path.Dir(frame.File)) + "/"
		case strings.HasPrefix(frame.Function, ownFunctions):
		case strings.HasPrefix(frame.Function, compatFunctions) || strings.HasPrefix(path.Base(frame.File), bridgeFiles):
			if line.File == "" {
				name := strings.TrimSuffix(strings.TrimSuffix(frame.Function, "[...]"), "-fm")
				op = name[strings.LastIndexByte(name, '.')+1:]
			}
		case !strings.HasPrefix(frame.File, standardLibrary) && !isDependency(frame.File):
			return op, frame
		case line.File == "":
			line = frame
		}
	}
	return op, line
}

func isDependency(file string) bool {
	isOfPackage := func(rest string) bool { return !strings.Contains(rest, "@v") && !strings.Contains(rest, "/vendor/") }
	if len(programDirs) == 0 {
		return !isOfPackage(file)
	}
	return !slices.ContainsFunc(programDirs, func(dir string) bool {
		rest, inside := strings.CutPrefix(file, filepath.ToSlash(dir)+"/")
		return inside && isOfPackage("/"+rest)
	})
}

// isInitializing reports whether this goroutine is setting the variables of a package, or running its init.
func isInitializing() bool {
	for frame := range stack() {
		if strings.HasPrefix(frame.Function, "runtime.doInit") {
			return true
		}
	}
	return false
}
