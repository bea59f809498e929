package migrate

import (
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/mod/semver"
	"golang.org/x/tools/go/ast/inspector"
	"golang.org/x/tools/go/packages"
)

// A program is the packages to migrate, as they are before it.
type program struct {
	Options
	fset  *token.FileSet
	roots []*packages.Package
	files map[string]*file // those that move, by path; all others count as dependencies

	// aware has the dependencies that import shopspring, at any remove, by path.
	aware map[string]*packages.Package
	// declarations has where each variable of the files is declared, by its position.
	declarations map[token.Pos]place
}

// A file is a type-checked file that moves, whether or not it imports shopspring itself.
type file struct {
	*program
	path   string
	syntax *ast.File
	root   inspector.Cursor
	info   *types.Info
}

// A place is a node of a file.
type place struct {
	*file
	at inspector.Cursor
}

func (o Options) config(mode packages.LoadMode, flags ...string) *packages.Config {
	if o.Tags != "" {
		flags = append(flags, "-tags="+o.Tags)
	}
	return &packages.Config{Mode: mode | packages.NeedModule, Dir: o.Dir, Tests: true, BuildFlags: flags}
}

func loadProgram(o Options) (*program, error) {
	roots, err := packages.Load(o.config(packages.LoadAllSyntax), o.Patterns...)
	if err != nil {
		return nil, err
	}
	if broken := compileErrors(roots); len(broken) > 0 {
		return nil, fmt.Errorf("the program does not compile, so nothing was changed:\n%s", strings.TrimSuffix(o.list(broken), "\n"))
	}
	p := &program{Options: o, roots: inMainModules(roots), files: map[string]*file{}, aware: map[string]*packages.Package{}, declarations: map[token.Pos]place{}}
	if len(p.roots) == 0 {
		return nil, errors.New("no package of this module matches " + strings.Join(o.Patterns, " "))
	}
	p.fset = p.roots[0].Fset
	p.sortPackages()
	return p, nil
}

// inMainModules leaves out dependencies, and the main packages that go test generates.
func inMainModules(all []*packages.Package) []*packages.Package {
	return slices.DeleteFunc(all, func(pkg *packages.Package) bool {
		return pkg.Module == nil || !pkg.Module.Main || pkg.Name == "main" && strings.HasSuffix(pkg.ID, ".test")
	})
}

// addFiles leaves out a file that imports compat already, since any shopspring in it is
// meant, and one that cgo has rewritten.
func (p *program) addFiles(pkg *packages.Package) {
	for _, syntax := range pkg.Syntax {
		path := p.fset.File(syntax.FileStart).Name()
		if p.files[path] != nil || !slices.Contains(pkg.GoFiles, path) || importsOf(syntax, decimals.Compat) != nil {
			continue
		}
		f := &file{p, path, syntax, inspector.New([]*ast.File{syntax}).Root(), pkg.TypesInfo}
		p.files[path] = f
		for at := range f.root.Preorder((*ast.Ident)(nil), (*ast.Field)(nil)) {
			if name, ok := at.Node().(*ast.Ident); ok && f.info.Defs[name] != nil {
				p.declarations[name.Pos()] = place{f, at.Parent()}
			} else if field, ok := at.Node().(*ast.Field); ok && field.Names == nil {
				p.declarations[field.Pos()] = place{f, at}
			}
		}
	}
}

func importsOf(syntax *ast.File, path string) (specs []*ast.ImportSpec) {
	for _, spec := range syntax.Imports {
		if imported, _ := strconv.Unquote(spec.Path.Value); imported == path {
			specs = append(specs, spec)
		}
	}
	return specs
}

// sortPackages finds the files that move, and the dependencies that know shopspring. A package
// that has decimals only from dependencies stays as it is.
func (p *program) sortPackages() {
	isOwn, hasOurs := map[string]bool{}, map[string]bool{}
	for _, root := range p.roots {
		isOwn[root.PkgPath] = true
	}
	for pkg := range packages.Postorder(p.roots) {
		for _, imported := range pkg.Imports {
			switch path := imported.PkgPath; {
			case isOwn[pkg.PkgPath] && (path == decimals.Shopspring || hasOurs[imported.ID]):
				hasOurs[pkg.ID] = true
			case !isOwn[pkg.PkgPath] && (path == decimals.Shopspring || p.aware[path] != nil):
				p.aware[pkg.PkgPath] = pkg
			}
		}
		if hasOurs[pkg.ID] {
			p.addFiles(pkg)
		}
	}
}

// isAware reports whether a dependency that knows shopspring's types declares obj.
func (p *program) isAware(obj types.Object) bool { return p.aware[decimals.PathOf(obj)] != nil }

// moves reports whether obj is declared in a file that moves.
func (p *program) moves(obj types.Object) bool {
	return obj.Pos().IsValid() && p.files[p.fset.File(obj.Pos()).Name()] != nil
}

func (p *program) sortedFiles() []*file {
	return slices.SortedFunc(maps.Values(p.files), func(a, b *file) int { return strings.Compare(a.path, b.path) })
}

// relative returns a path as the user would write it.
func (o Options) relative(path string) string {
	if short, err := filepath.Rel(o.Dir, path); err == nil && len(short) < len(path) {
		return filepath.ToSlash(short)
	}
	return path
}

// mirroredVersion is the shopspring whose results compat gives.
const mirroredVersion = "v1.6.0"

// olderShopspring tells a program that it gets shopspring's own changes too.
func (p *program) olderShopspring() []remark {
	for pkg := range packages.Postorder(p.roots) {
		if pkg.PkgPath == decimals.Shopspring && pkg.Module != nil && semver.Compare(pkg.Module.Version, mirroredVersion) < 0 {
			return []remark{{text: fmt.Sprintf("the program was on shopspring %s, and gets the results of %s: read shopspring's changelog", pkg.Module.Version, mirroredVersion)}}
		}
	}
	return nil
}
