package constants

import (
	"go/ast"
	"go/constant"
	"go/types"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/decimal/decimal/tools/internal/decimals"
)

func (c checker) checkFloat(call *ast.CallExpr, callee *types.Func) {
	argument, bitSize := call.Args[0], 64
	if strings.HasSuffix(callee.Name(), "32") {
		bitSize = 32
	}
	value := c.TypesInfo.Types[argument].Value
	if value == nil || constant.ToFloat(value).Kind() != constant.Float {
		return
	}
	float, _ := constant.Float64Val(value)
	shortest := strconv.FormatFloat(float, 'g', -1, bitSize)
	read, _ := new(big.Rat).SetString(shortest)
	written := exactly(c.asWritten(argument))
	isUnbounded := decimals.PathOf(callee) != decimals.Dec128
	switch {
	case read == nil || written == nil:
	case len(call.Args) == 2:
		c.checkFloatWithExponent(call, written, new(big.Rat).SetFloat64(float))
	case !isUnbounded && (read.Cmp(written) == 0 || math.Abs(float) >= 0x1p96):
		c.checkFit(argument, callee.Name(), shortest)
	case read.Cmp(written) != 0 && math.Abs(float) != math.MaxFloat64: // which stands for no limit
		c.Flag(argument, "this constant has lost digits as a float%d, and is %s: write it as a string for %s, or compute it in decimals",
			bitSize, strconv.FormatFloat(float, 'f', -1, bitSize), parserBeside(callee))
	}
}

// checkFloatWithExponent reports a constant whose binary value rounds otherwise than it does.
func (c checker) checkFloatWithExponent(call *ast.CallExpr, written, binary *big.Rat) {
	const mostPlaces = 1074 // of any float
	if exponent, ok := c.integer(call.Args[1]); ok && -mostPlaces <= exponent && exponent <= 0 {
		if got := binary.FloatString(int(-exponent)); got != written.FloatString(int(-exponent)) {
			c.Flag(call.Args[0], "this constant has lost digits as a float64, and rounds to %s: write it as a string for RequireFromString", got)
		}
	}
}

func parserBeside(f *types.Func) string {
	if decimals.PathOf(f) == decimals.Dec128 {
		return "MustParse"
	}
	return "RequireFromString"
}

// asWritten returns the value of a constant before any conversion to a float rounded it.
func (c checker) asWritten(e ast.Expr) constant.Value {
	switch e := ast.Unparen(e).(type) {
	case *ast.CallExpr:
		if fun := c.TypesInfo.Types[e.Fun]; fun.IsType() && isFloat(fun.Type) {
			return c.asWritten(e.Args[0])
		}
	case *ast.Ident:
		if declared := c.declaredValue(e); declared != nil {
			return c.asWritten(declared)
		}
	}
	// The type checker has recorded only the rounded value.
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	if err := types.CheckExpr(c.Fset, c.Pkg, e.Pos(), e, info); err != nil || info.Types[e].Value == nil {
		return constant.MakeUnknown()
	}
	return info.Types[e].Value
}

func isFloat(t types.Type) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsFloat != 0
}

// declaredValue returns the expression of a constant that the package declares, or nil.
func (c checker) declaredValue(name *ast.Ident) ast.Expr {
	declared := c.TypesInfo.Uses[name]
	if declared == nil || declared.Pkg() != c.Pkg {
		return nil
	}
	for at := range c.Root.Preorder((*ast.ValueSpec)(nil)) {
		spec := at.Node().(*ast.ValueSpec)
		for i, value := range spec.Values {
			if i < len(spec.Names) && spec.Names[i].Pos() == declared.Pos() {
				return value
			}
		}
	}
	return nil
}

// exactly returns a constant as a fraction, or nil if it is too far from 1 to be kept as one.
func exactly(value constant.Value) *big.Rat {
	x, _ := constant.Val(constant.ToFloat(value)).(*big.Rat)
	return x
}
