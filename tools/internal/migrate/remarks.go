package migrate

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/decimal/decimal/tools/internal/checks"
	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/analysis/checker"
	"golang.org/x/tools/go/packages"
)

// A remark is something to say of a line. One without a path is about the whole program.
type remark struct {
	path string
	line int
	text string
}

func (r remark) isBeside(other remark) bool { return r.path == other.path && r.line == other.line }

// list returns the remarks in order, each once, though a package and its tests may both have it.
func (o Options) list(remarks []remark) (lines string) {
	slices.SortFunc(remarks, func(a, b remark) int {
		return cmp.Or(strings.Compare(a.path, b.path), a.line-b.line, strings.Compare(a.text, b.text))
	})
	for _, r := range slices.Compact(remarks) {
		if r.path != "" {
			lines += fmt.Sprintf("%s:%d: ", o.relative(r.path), r.line)
		}
		lines += r.text + "\n"
	}
	return lines
}

var (
	errorPosition = regexp.MustCompile(`^(.+?):(\d+)(:\d+)?$`)
	shortNames    = strings.NewReplacer(strconv.Quote(decimals.Compat), "decimal", strconv.Quote(decimals.Shopspring), "shopspring")
)

func compileErrors(roots []*packages.Package) (remarks []remark) {
	for pkg := range packages.Postorder(roots) {
		for _, err := range pkg.Errors {
			r := remark{text: shortNames.Replace(err.Msg)}
			if match := errorPosition.FindStringSubmatch(err.Pos); match != nil {
				r.path = match[1]
				r.line, _ = strconv.Atoi(match[2])
			}
			remarks = append(remarks, r)
		}
	}
	return remarks
}

// vet returns the findings of decimalvet.
func vet(roots []*packages.Package) (findings []remark, err error) {
	graph, err := checker.Analyze(checks.All, roots, nil)
	if err != nil {
		return nil, err
	}
	for _, action := range graph.Roots {
		if action.Err != nil {
			return nil, fmt.Errorf("checking %s: %w", action.Package.PkgPath, action.Err)
		}
		for _, finding := range action.Diagnostics {
			position := action.Package.Fset.Position(finding.Pos)
			findings = append(findings, remark{position.Filename, position.Line, finding.Message})
		}
	}
	return findings, nil
}

// moved returns the remarks at the lines that they have after the changes.
func moved(remarks []remark, changes []change) []remark {
	for _, c := range changes {
		script := sync.OnceValue(c.lines)
		for i, r := range remarks {
			if r.path == c.path {
				remarks[i].line = lineAfter(script(), r.line)
			}
		}
	}
	return remarks
}
