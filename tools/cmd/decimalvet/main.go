// Decimalvet reports the traps of decimals: those of this library, and shopspring's.
//
// Usage:
//
//	decimalvet [-fix] ./...
//	go vet -vettool=$(which decimalvet) ./...
//
// The command "decimalvet help" lists the checks. A comment //decimalvet:ignore silences
// its own line, or the next if it stands alone.
package main

import (
	"github.com/decimal/decimal/tools/decimalvet"
	"golang.org/x/tools/go/analysis/multichecker"
)

func main() { multichecker.Main(decimalvet.Analyzers...) }
