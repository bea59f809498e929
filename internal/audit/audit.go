// Package audit collects what compat/decimal finds under the build tag decimalaudit: the calls whose outcome is
// not shopspring's. Without the tag, [Enabled] is a false constant, and the compiler drops every call of this package.
package audit

// A Finding is one way in which a line of the program differs. The command decimalmigrate reads it as JSON.
type Finding struct {
	File string
	Line int
	Kind Kind

	Happened   string // what this library did
	Shopspring string // what shopspring does instead
	Advice     string
}

// A Kind is a kind of difference. A line has at most one finding of each.
type Kind string

// The kinds.
const (
	Digits   Kind = "digits"   // a result has other digits
	Failure  Kind = "failure"  // only one of the libraries returns an error or panics, or they leave different values then
	Exponent Kind = "exponent" // a call shows an exponent that this library may not have kept
)
