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
var hook = regexp.MustCompile(`^(Marshal|Unmarshal|Scan|Gob|Gorm|JSONSchema)|^(AppendText|AppendBinary|Value|GoString|Unwrap|..codeSpanner)$`)

var onlyForLibraries = regexp.MustCompile(`^(Equal is for go-cmp|IsZero is for the tags)`)

// needsNoExample reports whether f is a hook, an error's text, or a method that says it is only for a library.
func needsNoExample(f *doc.Func) bool {
	return f.Recv != "" && (hook.MatchString(f.Name) || f.Name == "Error" || onlyForLibraries.MatchString(f.Doc))
}

func TestHooksSaySoFirst(t *testing.T) {
	for _, dir := range publicPackages(t) {
		for _, typ := range documentation(t, dir).Types {
			for _, f := range typ.Methods {
				if hook.MatchString(f.Name) && !strings.HasPrefix(f.Doc, f.Name+" is for ") {
					t.Errorf("%s: the comment of %s.%s must start with %q and a library", dir, typ.Name, f.Name, f.Name+" is for")
				}
			}
		}
	}
}

func TestEveryOperationHasAnExampleThatRuns(t *testing.T) {
	for _, dir := range publicPackages(t) {
		pkg := documentation(t, dir)
		check := func(owner string, funcs []*doc.Func) {
			for _, f := range funcs {
				isExempt := needsNoExample(f) || strings.Contains(f.Doc, "\nDeprecated: ")
				if !isExempt && !slices.ContainsFunc(f.Examples, func(e *doc.Example) bool { return e.Output != "" }) {
					t.Errorf("%s.%s has no example with an output", owner, f.Name)
				}
			}
		}
		check(pkg.Name, pkg.Funcs)
		for _, typ := range pkg.Types {
			check(pkg.Name, typ.Funcs)
			if len(typ.Examples) == 0 { // an example of the type stands for its methods
				check(pkg.Name+"."+typ.Name, typ.Methods)
			}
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
