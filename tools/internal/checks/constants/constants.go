// Package constants finds constant arguments that no decimal can be made of.
package constants

import (
	"errors"
	"go/ast"
	"go/constant"
	"go/types"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/inspector"
)

// Analyzer is the check.
var Analyzer = vet.NewAnalyzer("constants", `report constants with which a constructor panics or rounds

Outside tests, that includes a float constant that has lost digits before the call.`, func(pass vet.Pass) {
	pass.EachCall(checker{pass}.check)
}, registrations)

type checker struct{ vet.Pass }

func (c checker) check(at inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
	path := decimals.PathOf(callee)
	if !decimals.IsLibrary(path) || len(call.Args) == 0 || len(call.Args) != callee.Signature().Params().Len() || c.IsProbe(at) {
		return
	}
	if path == decimals.Money {
		c.checkMoney(call.Args[0], callee)
		return
	}
	switch callee.Name() {
	case "MustParse", "RequireFromString":
		c.checkText(call.Args[0], callee)
	case "MustNew":
		if scale, ok := c.integer(call.Args[1]); ok && (scale < 0 || scale > dec128.MaxScale) {
			c.Flag(call.Args[1], "MustNew panics with the scale %d: give the number of places, from 0 to %d, not an exponent", scale, dec128.MaxScale)
		}
	case "FromFloat64", "FromFloat32", "NewFromFloat", "NewFromFloat32", "NewFromFloatWithExponent":
		if !c.IsInTest(call) { // where an expected value often has more digits than it needs
			c.checkFloat(call, callee)
		}
	}
}

func (c checker) integer(e ast.Expr) (int64, bool) {
	if value := c.TypesInfo.Types[e].Value; value != nil && constant.ToInt(value).Kind() == constant.Int {
		return constant.Int64Val(constant.ToInt(value))
	}
	return 0, false
}

const (
	tooLarge = "a decimal holds at most 7.9e28, so use a larger unit"
	tooLong  = "write at most 28 digits and 28 places"
)

func (c checker) checkText(argument ast.Expr, callee *types.Func) {
	text, ok := c.Text(argument)
	if !ok {
		return
	}
	_, err := dec128.ParseExact(text)
	isUnbounded := decimals.PathOf(callee) != decimals.Dec128
	if isUnbounded && strings.TrimSpace(text) != text {
		err = errors.New("white space around the number")
	}
	switch isTooLarge, isTooLong := errors.Is(err, dec128.ErrOverflow), errors.Is(err, dec128.ErrInexact); {
	case err == nil, isUnbounded && (isTooLarge || isTooLong):
	case isTooLarge:
		c.Flag(argument, "MustParse panics: %s", tooLarge)
	case isTooLong:
		c.Flag(argument, "MustParse rounds this to %v: %s", dec128.MustParse(text), tooLong)
	default:
		c.Flag(argument, "%s panics (%v): write a plain number, such as \"-1234.50\"", callee.Name(), err)
	}
}

// checkFit reports a number for which a function that rounds has no room.
func (c checker) checkFit(node ast.Node, function, number string) {
	switch _, err := dec128.ParseExact(number); {
	case errors.Is(err, dec128.ErrOverflow):
		c.Flag(node, "%s fails on %s: %s", function, number, tooLarge)
	case errors.Is(err, dec128.ErrInexact):
		c.Flag(node, "%s rounds %s to %v: %s", function, number, dec128.MustParse(number), tooLong)
	}
}
