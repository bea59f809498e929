// Package fit holds the library's general rounding routine. [Rule.Increment] decides whether a last digit
// goes up, and [Round] uses it to make an exact wide result fit: a coefficient below 2^96, at a scale of at most 28.
package fit

import (
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// MaxScale is the largest scale of a result.
const MaxScale = 28

// A Rule is a rounding mode for a number without its sign: Down is toward zero.
type Rule uint8

// The rules.
const (
	HalfEven Rule = iota
	HalfUp
	HalfDown
	Up
	Down
)

// ModeRules holds the rule of each dec128.RoundingMode, for a positive and for a negative number.
var ModeRules = [8][2]Rule{
	{HalfEven, HalfEven}, // ToNearestEven
	{HalfUp, HalfUp},     // ToNearestAway
	{HalfDown, HalfDown}, // ToNearestZero
	{Down, Down},         // ToZero
	{Up, Up},             // AlwaysAway
	{Down, Up},           // ToNegativeInf
	{Up, Down},           // ToPositiveInf
	{Down, Down},         // Exact
}

// Increment returns 1 if q + r/d rounds up, and else 0. Of q it needs only the lowest bit.
// Comparing r with d-r compares the fraction with one half, and cannot overflow.
func (rule Rule) Increment(q, r, d uint64) uint64 {
	var up bool
	switch {
	case rule == HalfEven:
		up = r+q&1 > d-r // an odd q turns a tie into more than half
	case rule >= Up: // the sign picks Up or Down for a floor, and a branch would mispredict it
		return mul96.OneIf(r != 0) & mul96.OneIf(rule == Up)
	case rule == HalfUp:
		up = r >= d-r
	default:
		up = r > d-r
	}
	return mul96.OneIf(up)
}

// A Result is a rounded magnitude.
type Result struct {
	Coefficient uint128.Uint128
	Scale       int
	Tail        div96.Tail // what was rounded away; None if the result is exact
}

// Round rounds the magnitude (x + tail) × 10^-scale once. It drops the last drop digits of x, where drop is
// not negative, and as many more places as it takes to fit. Dropped digits before the point come back
// as zeros. It reports false if the result is too large.
func Round(x mul96.U192, tail div96.Tail, scale, drop int, rule Rule) (Result, bool) {
	mostDropped := max(scale, drop)
	// x / 10^k is below 2^96 exactly when x / 2^96 has at most k digits.
	drop = max(drop, scale-MaxScale, mul96.Digits128(x.High96()))
	// Only a carry into bit 96 takes a second turn, which starts from x again.
	for ; drop <= mostDropped; drop++ {
		kept, dropped := x, tail
		if drop > 0 {
			kept, dropped = div96.DropDigits(x, drop)
			dropped = dropped.FollowedBy(tail)
		}
		q := mul96.AddWrap(kept.Low128(), rule.Increment(kept.Lo, uint64(dropped), div96.Whole))
		if !mul96.Fits96(q) {
			continue
		}
		if drop > scale {
			padded, ok := mul96.Widen(q).MulPow10(drop - scale)
			return Result{padded.Low128(), 0, dropped}, ok && padded.Fits96()
		}
		return Result{q, scale - drop, dropped}, true
	}
	return Result{}, false
}

// ToPlaces rounds (x + tail) × 10^-scale to at most the given places. The rule applies
// where all of those fit; a result with fewer is rounded half to even.
func ToPlaces(x mul96.U192, tail div96.Tail, scale, places int, rule Rule) (Result, bool) {
	drop := max(scale-min(places, MaxScale), 0)
	result, ok := Round(x, tail, scale, drop, rule)
	if rule != HalfEven && places > 0 && (!ok || result.Scale < places) {
		return Round(x, tail, scale, drop, HalfEven)
	}
	return result, ok
}

// Scaled128 rounds units × 10^exponent half to even, at the scale that it is written with, or as near as fits.
func Scaled128(units uint128.Uint128, exponent int64) (Result, bool) {
	// Beyond these, every number but zero overflows, or rounds to zero.
	exponent = min(max(exponent, -3*MaxScale), 3*MaxScale)
	x, fits := mul96.Widen(units).MulPow10(int(max(exponent, 0)))
	r, ok := Round(x, div96.None, int(max(-exponent, 0)), 0, HalfEven)
	return r, ok && fits
}
