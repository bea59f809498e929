// Package docs tests the Go snippets and the links of the README, of these pages and of the package comments.
package docs

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	snippet  = regexp.MustCompile("(?s)```go\n(.*?)```")
	indented = regexp.MustCompile(`(?m)(^//\t.*\n)+`)
	printed  = regexp.MustCompile(`(?m)^\s*fmt\.Println\(.*\) +// (.*)$`)
)

// A snippet that is not a whole program runs in this frame.
const frame = `package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"math/big"
	"time"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/columns"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/decmath"
	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/stats"
)

var _, _, _, _, _, _ = json.Valid, errors.Is, log.Fatal, big.NewInt, time.Now, decimal.New
var _, _, _, _, _, _, _, _ = columns.Sort, dec128.Parse, decmath.Sqrt, dotnet.Parse, finance.IRR, locale.Lookup, money.Parse, stats.Mean

func main() {
`

// quoting has the pages whose code needs other modules. Each is held to the tests that it quotes: the guide below,
// and the others in integration/recipes.
var quoting = []string{"guide.md", "databases.md", "frameworks.md", "analytics.md"}

func TestSnippetsPrintWhatTheySay(t *testing.T) {
	for _, page := range pages(t) {
		var snippets []string
		for _, match := range snippet.FindAllStringSubmatch(read(t, page), -1) {
			snippets = append(snippets, match[1])
		}
		if len(snippets) > 0 && !slices.Contains(quoting, page) {
			t.Run(filepath.Base(page), func(t *testing.T) { runAll(t, snippets) })
		}
	}
}

func TestPackageCommentsPrintWhatTheySay(t *testing.T) {
	var snippets []string
	for _, path := range []string{
		"dec128/doc.go", "columns/columns.go", "decmath/decmath.go", "stats/doc.go", "dotnet/doc.go", "money/doc.go", "locale/doc.go", "finance/doc.go", "compat/decimal/decimal.go",
	} {
		comment, _, _ := strings.Cut(read(t, "../"+path), "\npackage ")
		code := strings.ReplaceAll(indented.FindString(comment), "//\t", "")
		if outputOf(code) == "" {
			t.Errorf("%s shows no code with its output", path)
		}
		snippets = append(snippets, code)
	}
	runAll(t, snippets)
}

// runAll checks that each Println in the snippets prints what its comment says.
func runAll(t *testing.T, snippets []string) {
	if testing.Short() {
		t.Skip("builds programs")
	}
	program, want := frame, ""
	for _, code := range snippets {
		if strings.HasPrefix(code, "package main") {
			run(t, code, outputOf(code))
		} else {
			program, want = program+"{\n"+code+"}\n", want+outputOf(code)
		}
	}
	if program != frame {
		run(t, program+"}\n", want)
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
	command.Dir, command.Stderr = "../compat/decimal", &problems // whose module can import every package of the frame
	if got, err := command.Output(); err != nil || string(got) != want {
		t.Errorf("%v %s\ngot:\n%s\nwant:\n%s", err, &problems, got, want)
	}
}
