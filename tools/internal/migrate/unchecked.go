package migrate

import (
	"go/build"
	"go/parser"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
)

// editUncheckedFiles changes the imports of the files that this build leaves out, such as those
// for another system, and of those that use cgo.
func (p *program) editUncheckedFiles() (editors []*editor, err error) {
	paths, err := p.goFiles()
	if err != nil {
		return nil, err
	}
	for _, path := range paths {
		if p.files[path] != nil {
			continue
		}
		syntax, err := parser.ParseFile(p.fset, path, nil, parser.ImportsOnly|parser.ParseComments)
		if err != nil || importsOf(syntax, decimals.Shopspring) == nil || importsOf(syntax, decimals.Compat) != nil {
			continue // what no build can parse is no part of the program
		}
		e := &editor{path: path, fset: p.fset}
		e.switchImports(syntax)
		e.doubt(importsOf(syntax, decimals.Shopspring)[0], "only the import was changed, for the file's build constraints or cgo: build it, and convert by hand")
		editors = append(editors, e)
	}
	return editors, nil
}

// goFiles returns the Go files of the packages, and of the directories under a pattern such
// as ./..., since the go command does not list one whose files are all left out.
func (p *program) goFiles() (paths []string, err error) {
	for _, pkg := range p.roots {
		paths = slices.Concat(paths, pkg.GoFiles, pkg.IgnoredFiles)
	}
	for _, pattern := range p.Patterns {
		top, isTree := strings.CutSuffix(filepath.ToSlash(pattern), "/...")
		if !isTree || !build.IsLocalImport(top) {
			continue
		}
		top = filepath.Join(p.Dir, top)
		err := filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil || path == top:
				return err
			case !isOutside(path, entry):
				paths = append(paths, path)
			case entry.IsDir():
				return filepath.SkipDir
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	slices.Sort(paths)
	return slices.DeleteFunc(slices.Compact(paths), func(path string) bool { return !strings.HasSuffix(path, ".go") }), nil
}

// isOutside reports whether the go command leaves an entry out of every build of the module.
func isOutside(path string, entry fs.DirEntry) bool {
	name := entry.Name()
	_, err := os.Stat(filepath.Join(path, "go.mod"))
	return name == "vendor" || name == "testdata" || strings.HasPrefix(name, ".") || strings.HasPrefix(name, "_") || err == nil
}
