package div96

import "lukechampine.com/uint128"

// These get a body inlined, as inline.go in package dec128 explains.

func inlineEstimate(body func() Estimate) Estimate                               { return body() }
func inlineCount(body func() int) int                                            { return body() }
func inlineQuotient(body func() (Estimate, int)) (Estimate, int)                 { return body() }
func inlineNormalized(body func() (uint128.Uint128, int)) (uint128.Uint128, int) { return body() }
func inlineDrop(body func() (uint64, uint64, bool)) (uint64, uint64, bool)       { return body() }
