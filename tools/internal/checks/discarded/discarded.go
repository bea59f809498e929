// Package discarded finds results of decimal operations that are thrown away.
package discarded

import (
	"go/ast"
	"go/types"

	"github.com/decimal/decimal/tools/internal/decimals"
	"github.com/decimal/decimal/tools/internal/vet"
	"golang.org/x/tools/go/ast/inspector"
)

// Analyzer is the check.
var Analyzer = vet.NewAnalyzer("discarded", `report results of decimal operations that are thrown away

A decimal never changes, so the statement total.Add(x) does nothing.`, func(pass vet.Pass) {
	pass.EachCall(func(at inspector.Cursor, call *ast.CallExpr, callee *types.Func) {
		if vet.IsStatement(at) && decimals.IsLibrary(decimals.PathOf(callee)) && onlyComputes(callee) && !onlyRecordsError(pass, call, callee) && !pass.IsProbe(at) {
			pass.Flag(call, "the result of %s is thrown away, and the call changes no decimal: assign it", callee.Name())
		}
	})
})

// onlyRecordsError reports whether a call is a context's Check of something other than a decimal's own method. The
// statement c.Check(Parse(text)) has its use, but c.Check(total.Add(x)) loses the sum.
func onlyRecordsError(pass vet.Pass, call *ast.CallExpr, callee *types.Func) bool {
	if callee.Name() != "Check" || len(call.Args) == 0 {
		return false
	}
	checked := pass.Callee(call.Args[0])
	return len(call.Args) > 1 || checked == nil || checked.Signature().Recv() == nil || !decimals.IsLibrary(decimals.PathOf(checked))
}

// onlyComputes reports whether f returns a decimal, or something else that it reads from one.
func onlyComputes(f *types.Func) bool {
	results, receiver := f.Signature().Results(), f.Signature().Recv()
	if results.Len() == 0 {
		return false
	}
	return decimals.Held(results.At(0).Type()) != nil || receiver != nil && decimals.Held(receiver.Type()) != nil
}
