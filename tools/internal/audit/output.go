package audit

import (
	"bytes"
	"encoding/json"
	"regexp"
	"strings"
)

// testOutput follows what go test prints, as text or as JSON. Its exit status is 1 both for a test that
// fails and for a package that does not build, so only this tells them apart.
type testOutput struct {
	packageFailed, buildFailed, isJSON bool

	partial []byte // the start of a line
}

// failure matches the last line of a package that failed.
var failure = regexp.MustCompile(`^FAIL\t\S+(\t| \[(build|setup) failed\])`)

func (o *testOutput) Write(p []byte) (int, error) {
	for piece := range bytes.Lines(p) {
		if o.partial = append(o.partial, piece...); piece[len(piece)-1] == '\n' {
			o.read(o.partial)
			o.partial = o.partial[:0]
		}
	}
	return len(p), nil
}

func (o *testOutput) read(line []byte) {
	var event struct{ Action, Test, Output string }
	text := string(line)
	if strings.HasPrefix(text, "{") && json.Unmarshal(line, &event) == nil && event.Action != "" {
		if o.isJSON, text = true, event.Output; event.Test != "" {
			return
		}
	}
	if match := failure.FindStringSubmatch(text); match != nil {
		o.packageFailed, o.buildFailed = true, o.buildFailed || match[2] != ""
	}
}
