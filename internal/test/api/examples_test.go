package api

import (
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// hook matches the methods that encoders and other libraries call, rather than a user.
var hook = regexp.MustCompile(`^(Marshal|Unmarshal|Scan|Gob|Gorm|JSONSchema)|^(AppendText|AppendBinary|Value|GoString|Error|Unwrap|..codeSpanner)$`)

// isOnlyForGoCmp reports whether f is an Equal that says so.
func isOnlyForGoCmp(f *doc.Func) bool { return f.Name == "Equal" && strings.Contains(f.Doc, "go-cmp") }

func TestEveryOperationHasAnExampleThatRuns(t *testing.T) {
	for _, dir := range publicPackages(t) {
		pkg := documentation(t, dir)
		check := func(owner string, funcs []*doc.Func) {
			for _, f := range funcs {
				isExempt := f.Recv != "" && hook.MatchString(f.Name) || isOnlyForGoCmp(f) || strings.Contains(f.Doc, "\nDeprecated: ")
				if !isExempt && !slices.ContainsFunc(f.Examples, func(e *doc.Example) bool { return e.Output != "" }) {
					t.Errorf("%s.%s has no example with an output", owner, f.Name)
				}
			}
		}
		check(pkg.Name, pkg.Funcs)
		for _, typ := range pkg.Types {
			check(pkg.Name, typ.Funcs)
			check(pkg.Name+"."+typ.Name, typ.Methods)
		}
	}
}

func documentation(t *testing.T, dir string) *doc.Package {
	paths, err := filepath.Glob(dir + "/*.go")
	if err != nil || len(paths) == 0 {
		t.Fatalf("%s has no source: %v", dir, err)
	}
	positions, files := token.NewFileSet(), make([]*ast.File, len(paths))
	for i, path := range paths {
		if files[i], err = parser.ParseFile(positions, path, nil, parser.ParseComments); err != nil {
			t.Fatal(err)
		}
	}
	pkg, err := doc.NewFromFiles(positions, files, dir)
	if err != nil {
		t.Fatal(err)
	}
	return pkg
}
