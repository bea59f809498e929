// Package decimalvet has the checks of the command decimalvet, for any driver of analyzers. Importing it
// registers them with golangci-lint, as the module plugin "decimalvet".
package decimalvet

import (
	"github.com/golangci/plugin-module-register/register"
	"github.com/decimal/decimal/tools/internal/checks/bypassed"
	"github.com/decimal/decimal/tools/internal/checks/constants"
	"github.com/decimal/decimal/tools/internal/checks/discarded"
	"github.com/decimal/decimal/tools/internal/checks/embedded"
	"github.com/decimal/decimal/tools/internal/checks/equality"
	"github.com/decimal/decimal/tools/internal/checks/gormzero"
	"github.com/decimal/decimal/tools/internal/checks/opaque"
	"github.com/decimal/decimal/tools/internal/checks/unchecked"
	"golang.org/x/tools/go/analysis"
)

// Analyzers has every check.
var Analyzers = []*analysis.Analyzer{
	equality.Analyzer, discarded.Analyzer, unchecked.Analyzer, constants.Analyzer,
	gormzero.Analyzer, opaque.Analyzer, bypassed.Analyzer, embedded.Analyzer,
}

func init() {
	register.Plugin("decimalvet", func(any) (register.LinterPlugin, error) { return plugin{}, nil })
}

type plugin struct{}

func (plugin) BuildAnalyzers() ([]*analysis.Analyzer, error) { return Analyzers, nil }
func (plugin) GetLoadMode() string                           { return register.LoadModeTypesInfo }
