package constants

import (
	"errors"
	"go/ast"
	"go/types"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/analysis"

	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/tools/internal/decimals"
)

func (c checker) checkMoney(argument ast.Expr, callee *types.Func) {
	text, isConstant := c.Text(argument)
	var err error
	switch {
	case isConstant && callee.Name() == "MustParse":
		_, err = money.Parse(text)
	case isConstant && callee.Name() == "MustParseCurrency":
		_, err = money.ParseCurrency(text)
	}
	switch isUnknownCode := errors.Is(err, money.ErrUnknownCurrency); {
	case isUnknownCode && !c.mayRegister(strings.Fields(text)):
		c.Flag(argument, "%s panics (%v): correct the code, or call money.Register first", callee.Name(), err)
	case err != nil && !isUnknownCode:
		c.Flag(argument, "%s panics (%v): write a plain number and a code, such as \"-1234.50 USD\"", callee.Name(), err)
	}
}

// mayRegister reports whether this package, or one that it imports, may register one of the words.
func (c checker) mayRegister(words []string) bool {
	codes := c.ResultOf[registrations].(*registered).Codes
	return codes[anyCode] || slices.ContainsFunc(words, func(word string) bool { return codes[strings.ToUpper(word)] })
}

// registered has the codes that a package and its imports give to money.Register.
type registered struct{ Codes map[string]bool }

func (*registered) AFact() {}

// anyCode stands for a code that is no constant.
const anyCode = ""

// registrations hands the codes on as a fact, since go vet and golangci-lint do not show what an import imports.
var registrations = &analysis.Analyzer{
	Name: "registrations", Doc: "find the currencies that a package registers", RunDespiteErrors: true,
	FactTypes: []analysis.Fact{new(registered)}, ResultType: reflect.TypeFor[*registered](),
	Run: func(pass *analysis.Pass) (any, error) {
		all := &registered{map[string]bool{}}
		for _, imported := range pass.Pkg.Imports() {
			if theirs := new(registered); pass.ImportPackageFact(imported, theirs) {
				maps.Copy(all.Codes, theirs.Codes)
			}
		}
		p := vet.Pass{Pass: pass}
		for e := range pass.TypesInfo.Types {
			if call, ok := e.(*ast.CallExpr); ok && len(call.Args) > 0 && isRegister(p.Callee(call)) {
				code, _ := p.Text(call.Args[0])
				all.Codes[strings.ToUpper(code)] = true
			}
		}
		if len(all.Codes) > 0 {
			pass.ExportPackageFact(all)
		}
		return all, nil
	},
}

func isRegister(f *types.Func) bool {
	return f != nil && decimals.PathOf(f) == decimals.Money && f.Name() == "Register"
}
