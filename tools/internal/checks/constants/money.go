package constants

import (
	"errors"
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/decimal/decimal/money"
	"github.com/decimal/decimal/tools/internal/decimals"
	"golang.org/x/tools/go/ast/inspector"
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

// mayRegister reports whether this package registers one of the words, or imports one that could.
func (c checker) mayRegister(words []string) (may bool) {
	c.EachCall(func(_ inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
		if callee.FullName() == decimals.Money+".Register" && len(call.Args) > 0 {
			code, isConstant := c.Text(call.Args[0])
			may = may || !isConstant || slices.ContainsFunc(words, func(word string) bool { return strings.EqualFold(word, code) })
		}
	})
	return may || importsUserOfMoney(c.Pkg, map[*types.Package]bool{})
}

func importsUserOfMoney(pkg *types.Package, seen map[*types.Package]bool) bool {
	isMoney := func(imported *types.Package) bool { return imported.Path() == decimals.Money }
	return slices.ContainsFunc(pkg.Imports(), func(imported *types.Package) bool {
		if seen[imported] || strings.HasPrefix(imported.Path(), decimals.Module+"/") {
			return false
		}
		seen[imported] = true
		return slices.ContainsFunc(imported.Imports(), isMoney) || importsUserOfMoney(imported, seen)
	})
}
