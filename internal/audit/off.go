//go:build !decimalaudit

package audit

// Enabled reports whether the build has the tag decimalaudit.
const Enabled = false

// Used does nothing without the tag.
func Used() {}

// Report does nothing without the tag.
func Report(Kind, func(op string) Finding) {}

// Operation returns nothing without the tag.
func Operation() string { return "" }
