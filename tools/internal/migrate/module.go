package migrate

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/packages"
)

// loadChanged loads the program's modules as the changes would leave them. It also returns the
// changes that the go command makes to go.mod and go.sum for that, which it lets it make
// to copies.
func loadChanged(o Options, p *program, changes []change) (roots []*packages.Package, moduleChanges []change, err error) {
	scratch, err := os.MkdirTemp("", "decimalmigrate")
	if err != nil {
		return nil, nil, err
	}
	defer os.RemoveAll(scratch)

	var flags []string
	if !inWorkspace(o.Dir) { // where the go command refuses these flags
		flags = []string{"-mod=mod", "-modfile=" + filepath.Join(scratch, "go.mod")}
		if moduleChanges, err = copyModule(filepath.Dir(p.roots[0].Module.GoMod), scratch); err != nil {
			return nil, nil, err
		}
	}
	overlay := map[string][]byte{}
	for _, c := range changes {
		overlay[c.path] = c.after
	}
	load := func(mode packages.LoadMode, patterns ...string) ([]*packages.Package, error) {
		config := o.config(mode, flags...)
		config.Overlay = overlay
		return packages.Load(config, patterns...)
	}
	// A package of the module that stays behind can break too.
	patterns := append(slices.Clone(o.Patterns), filepath.Join(p.roots[0].Module.Dir, "..."))
	if err := checkLibrary(load(packages.LoadImports|packages.NeedDeps, append(patterns, decimals.Compat)...)); err != nil {
		return nil, nil, err
	}
	if roots, err = load(packages.LoadAllSyntax, patterns...); err != nil {
		return nil, nil, err
	}
	for i, c := range moduleChanges {
		if moduleChanges[i].after, err = readIfThere(filepath.Join(scratch, filepath.Base(c.path))); err != nil {
			return nil, nil, err
		}
	}
	return inMainModules(roots), slices.DeleteFunc(moduleChanges, func(c change) bool { return bytes.Equal(c.before, c.after) }), nil
}

func inWorkspace(dir string) bool {
	file, _ := exec.Command("go", "-C", dir, "env", "GOWORK").Output()
	return !slices.Contains([]string{"", "off"}, strings.TrimSpace(string(file)))
}

// copyModule copies go.mod and go.sum, and returns them as they are.
func copyModule(from, to string) (files []change, err error) {
	for _, name := range []string{"go.mod", "go.sum"} {
		content, err := readIfThere(filepath.Join(from, name))
		if err := errors.Join(err, os.WriteFile(filepath.Join(to, name), content, 0o666)); err != nil {
			return nil, err
		}
		files = append(files, change{path: filepath.Join(from, name), before: content})
	}
	return files, nil
}

func readIfThere(path string) ([]byte, error) {
	content, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return content, err
}

// checkLibrary returns an error unless compat is among the loaded packages, with all it needs.
func checkLibrary(loaded []*packages.Package, err error) error {
	library := slices.DeleteFunc(loaded, func(pkg *packages.Package) bool { return pkg.ID != decimals.Compat })
	if broken := compileErrors(library); err == nil && len(broken) > 0 {
		err = errors.New(broken[0].text)
	}
	if err != nil {
		return fmt.Errorf("the library cannot be loaded, so nothing was changed. Point to a checkout first, and in a workspace require it too:\n\tgo mod edit -replace %s=../decimal\n%w", decimals.Module, err)
	}
	return nil
}
