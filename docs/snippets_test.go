// Package docs tests the Go snippets and the links of the README and of these pages.
package docs

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	snippet = regexp.MustCompile("(?s)```go\n(.*?)```")
	printed = regexp.MustCompile(`(?m)^\s*fmt\.Println\(.*\) +// (.*)$`)
)

// A snippet that is not a whole program runs in this frame.
const frame = `package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
)

var _, _, _, _ = json.Valid, errors.Is, log.Fatal, time.Now
var _, _, _, _, _, _, _ = dec128.Parse, decmath.Sqrt, dotnet.Parse, finance.IRR, locale.Lookup, money.Parse, stats.Mean

func main() {
`

// Each Println in a snippet has its output in a comment.
func TestSnippetsPrintWhatTheySay(t *testing.T) {
	if testing.Short() {
		t.Skip("builds programs")
	}
	for _, page := range []string{"../README.md", "surprises.md", "semantics.md", "money.md", "finance.md", "locale.md", "services.md", "stats.md", "dotnet.md"} {
		t.Run(filepath.Base(page), func(t *testing.T) {
			text, program, want := read(t, page), frame, ""
			for _, match := range snippet.FindAllStringSubmatch(text, -1) {
				if strings.HasPrefix(match[1], "package main") {
					run(t, match[1], outputOf(match[1]))
				} else {
					program, want = program+"{\n"+match[1]+"}\n", want+outputOf(match[1])
				}
			}
			if program != frame {
				run(t, program+"}\n", want)
			}
			if !snippet.MatchString(text) {
				t.Error("found no snippet")
			}
		})
	}
}

func TestGuideQuotesItsExample(t *testing.T) {
	var source string
	for _, file := range []string{"order.go", "store.go", "handler.go", "handler_test.go"} {
		source += read(t, "../examples/orders/"+file)
	}
	quotations := snippet.FindAllStringSubmatch(read(t, "guide.md"), -1)
	if len(quotations) == 0 {
		t.Error("found no snippet")
	}
	for _, code := range quotations {
		if !strings.Contains(source, code[1]) {
			t.Errorf("the example does not have this:\n%s", code[1])
		}
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func outputOf(code string) (output string) {
	for _, match := range printed.FindAllStringSubmatch(code, -1) {
		output += match[1] + "\n"
	}
	return output
}

func run(t *testing.T, program, want string) {
	file := filepath.Join(t.TempDir(), "main.go")
	if err := os.WriteFile(file, []byte(program), 0o644); err != nil {
		t.Fatal(err)
	}
	var problems strings.Builder
	command := exec.Command("go", "run", file)
	command.Stderr = &problems
	if got, err := command.Output(); err != nil || string(got) != want {
		t.Errorf("%v %s\ngot:\n%s\nwant:\n%s", err, &problems, got, want)
	}
}
