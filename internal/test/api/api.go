// Package api lists what a package exports, for the tests that keep names and
// signatures from going missing.
package api

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
)

// List returns a sorted line for each exported name, field and method of the package
// that path names, as seen from dir. Parameters have no names, since those may change.
func List(dir, path string) ([]string, error) {
	pkg, err := load(dir, path)
	if err != nil {
		return nil, err
	}
	var lines []string
	for _, name := range pkg.Scope().Names() {
		if object := pkg.Scope().Lookup(name); object.Exported() {
			for _, line := range describe(object) {
				lines = append(lines, pkg.Name()+"."+name+line)
			}
		}
	}
	slices.Sort(lines)
	return lines, nil
}

// load has the go command compile the package, in whichever module it is.
func load(dir, path string) (*types.Package, error) {
	var problems strings.Builder
	command := exec.Command("go", "-C", dir, "list", "-export", "-f", "{{.ImportPath}} {{.Export}}", path)
	command.Stderr = &problems
	listing, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("%w: %s", err, &problems)
	}
	importPath, compiled, _ := strings.Cut(strings.TrimSpace(string(listing)), " ")
	open := func(string) (io.ReadCloser, error) { return os.Open(compiled) }
	return importer.ForCompiler(token.NewFileSet(), "gc", open).Import(importPath)
}

// Missing returns the lines of want that are not in have.
func Missing(want, have []string) []string {
	present := make(map[string]bool)
	for _, line := range have {
		present[line] = true
	}
	return slices.DeleteFunc(slices.Clone(want), func(line string) bool { return present[line] })
}

func describe(object types.Object) []string {
	switch object := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf(" const %s = %v", text(object.Type()), object.Val())}
	case *types.Var:
		return []string{" var " + text(object.Type())}
	case *types.Func:
		return []string{" " + text(object.Type())}
	}
	t := object.Type()
	lines := []string{" type"}
	if types.Comparable(t) {
		lines = append(lines, " comparable")
	}
	if structure, ok := t.Underlying().(*types.Struct); !ok {
		lines[0] += " " + text(t.Underlying())
	} else {
		for field := range structure.Fields() {
			if field.Exported() {
				lines = append(lines, "."+field.Name()+" field "+text(field.Type()))
			}
		}
	}
	onValue := types.NewMethodSet(t)
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if f := method.Obj(); f.Exported() {
			receiver := "value"
			if onValue.Lookup(f.Pkg(), f.Name()) == nil {
				receiver = "pointer"
			}
			lines = append(lines, "."+f.Name()+" "+receiver+" "+text(method.Type()))
		}
	}
	return lines
}

func text(t types.Type) string {
	signature, ok := t.(*types.Signature)
	if !ok {
		return strings.ReplaceAll(types.TypeString(t, (*types.Package).Name), "interface{}", "any")
	}
	var constraints, parameters, results []string
	for parameter := range signature.TypeParams().TypeParams() {
		constraints = append(constraints, parameter.String()+" "+text(parameter.Constraint()))
	}
	for v := range signature.Params().Variables() {
		parameters = append(parameters, text(v.Type()))
	}
	if last := len(parameters) - 1; signature.Variadic() {
		parameters[last] = "..." + strings.TrimPrefix(parameters[last], "[]")
	}
	for v := range signature.Results().Variables() {
		results = append(results, text(v.Type()))
	}
	list := func(open string, items []string, end string) string {
		if len(items) == 0 {
			return ""
		}
		return open + strings.Join(items, ", ") + end
	}
	return "func" + list("[", constraints, "]") + "(" + strings.Join(parameters, ", ") + ")" + list(" (", results, ")")
}
