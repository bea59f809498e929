package migrate

import (
	"bytes"
	"fmt"
	"go/format"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
)

// A bridge is the file with the helpers of a package. Only it imports both libraries, so no
// other needs a new import. The audit of compat/decimal knows it by the start of its name.
const bridgeName = "shopspring_bridge"

const bridgeComment = "// This file converts the decimals of dependencies that use shopspring/decimal."

// A scope is a package by its directory and name, which its tests share.
type scope struct{ dir, name string }

type bridge struct {
	scope
	forTests bool
}

func (b bridge) path() string {
	switch {
	case b.forTests && strings.HasSuffix(b.name, "_test"):
		return filepath.Join(b.dir, bridgeName+"_external_test.go")
	case b.forTests:
		return filepath.Join(b.dir, bridgeName+"_test.go")
	}
	return filepath.Join(b.dir, bridgeName+".go")
}

type bridges struct {
	helpers map[bridge]map[string]string // their sources, by name
	names   map[scope]map[string]level
}

// A level is where a package has declared a name.
type level int

const (
	nowhere level = iota
	local
	global
	bridged // by an earlier run
)

func newBridges(p *program) *bridges {
	b := &bridges{map[bridge]map[string]string{}, map[scope]map[string]level{}}
	for _, pkg := range p.roots {
		s := scope{pkg.Dir, pkg.Name}
		if b.names[s] == nil {
			b.names[s] = map[string]level{}
		}
		for name, obj := range pkg.TypesInfo.Defs {
			how := local
			if obj != nil && obj.Parent() == pkg.Types.Scope() {
				how = global
				if strings.HasPrefix(filepath.Base(p.fset.File(obj.Pos()).Name()), bridgeName) {
					how = bridged
				}
			}
			b.names[s][name.Name] = max(b.names[s][name.Name], how)
		}
	}
	return b
}

// free returns name, or a longer one if the package has declared that at one of those levels.
func (b *bridges) free(s scope, name string, clashes ...level) string {
	for slices.Contains(clashes, b.names[s][name]) {
		name += "_"
	}
	return name
}

func (b *bridges) imports(s scope) importNames {
	return importNames{b.free(s, "decimal", global), b.free(s, "shopspring", global)}
}

// use returns the name by which a file calls a helper, and sees to it that the helper exists.
func (b *bridges) use(f *file, h helper) string {
	at := bridge{scope{filepath.Dir(f.path), f.syntax.Name.Name}, strings.HasSuffix(f.path, "_test.go")}
	name := b.free(at.scope, h.name(), local, global)
	if b.helpers[at] == nil {
		b.helpers[at] = map[string]string{}
	}
	if _, known := b.helpers[at][name]; !known {
		b.helpers[at][name] = "" // for the helper's use of its own name
		b.helpers[at][name] = h.source(func(h helper) string { return b.use(f, h) }, b.imports(at.scope))
	}
	return name
}

func (b *bridges) changes() (changes []change, err error) {
	for _, at := range slices.SortedFunc(maps.Keys(b.helpers), func(x, y bridge) int { return strings.Compare(x.path(), y.path()) }) {
		var sources string
		for _, name := range slices.Sorted(maps.Keys(b.helpers[at])) {
			_, isInPackage := b.helpers[bridge{at.scope, false}][name]
			if b.names[at.scope][name] != bridged && !(at.forTests && isInPackage) {
				sources += "\n" + b.helpers[at][name] + "\n"
			}
		}
		if sources != "" {
			c, err := b.extend(at, sources)
			if err != nil {
				return nil, err
			}
			changes = append(changes, c)
		}
	}
	return changes, nil
}

// extend adds helpers to a bridge, which it starts if there is none.
func (b *bridges) extend(at bridge, sources string) (change, error) {
	before, err := readIfThere(at.path())
	start := string(before)
	switch imports := b.imports(at.scope); {
	case err != nil:
		return change{}, err
	case before == nil:
		start = fmt.Sprintf("%s\n\npackage %s\n\nimport (\n%s %q\n%s %q\n)\n", bridgeComment, at.name, imports.ours, decimals.Compat, imports.theirs, decimals.Shopspring)
	case !bytes.HasPrefix(before, []byte(bridgeComment)):
		return change{}, fmt.Errorf("the conversions go into %s, which is in use: rename that file", at.path())
	}
	after, err := format.Source([]byte(start + sources))
	return change{at.path(), before, after}, err
}
