package recipes

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

var quotation = regexp.MustCompile("(?s)```(?:go|yaml|sql)\n(.*?)```")

func words(code []byte) string { return strings.Join(strings.Fields(string(code)), " ") }

func TestDocsQuoteCodeThatRuns(t *testing.T) {
	repository := os.DirFS("../..")
	var tested strings.Builder
	for _, dir := range []string{"integration", "adapt"} {
		if err := fs.WalkDir(repository, dir, func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && (strings.HasSuffix(name, "_test.go") || strings.Contains(name, "/testdata/")) {
				var code []byte
				code, err = fs.ReadFile(repository, name)
				tested.WriteString(words(code))
			}
			return err
		}); err != nil {
			t.Fatal(err)
		}
	}
	for _, page := range []string{"databases.md", "analytics.md", "frameworks.md"} {
		text, err := fs.ReadFile(repository, path.Join("docs", page))
		quotations := quotation.FindAllSubmatch(text, -1)
		if len(quotations) == 0 {
			t.Errorf("%s has no code: %v", page, err)
		}
		for _, code := range quotations {
			if !strings.Contains(tested.String(), words(code[1])) {
				t.Errorf("no test has this code of %s:\n%s", page, code[1])
			}
		}
	}
}
