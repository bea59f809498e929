// Package bench times this library beside other decimal libraries. The same
// contests serve go test -bench and the command in cmd/compare.
package bench

import (
	"runtime"
	"slices"
	"time"
)

// The contestants.
const (
	Dec128     = "dec128"
	Context    = "Context"
	Compat     = "compat"
	Shopspring = "shopspring"
	Udecimal   = "udecimal"
	Govalues   = "govalues"
	Apd        = "apd"
	Float64    = "float64"
)

// A Contest is one job, and each contestant's way to do it.
type Contest struct {
	Operation, Set string
	Size           int               // operations in one pass
	Passes         map[string]func() // by contestant
}

// A Timer does a contestant's job for one turn, and returns the
// nanoseconds that one operation took.
type Timer func() float64

// Timers returns a Timer for each contestant, whose turns are about that long.
func (c Contest) Timers(turn time.Duration) map[string]Timer {
	timers := make(map[string]Timer)
	for name, pass := range c.Passes {
		timers[name] = func() float64 {
			for range 3 { // it takes that many to refill the last cache after another contestant
				pass()
			}
			start, passes := time.Now(), 0
			for passes == 0 || time.Since(start) < turn {
				pass()
				passes++
			}
			return float64(time.Since(start)) / float64(passes*c.Size)
		}
	}
	return timers
}

// Times holds each contestant's time in each round.
type Times map[string][]float64

// Race lets the contestants take turns, in an order that changes, for at least
// five rounds and about the given time. A machine whose speed drifts then slows
// all of a round alike.
func Race(timers map[string]Timer, budget time.Duration) Times {
	runtime.GC()
	times := make(Times)
	for start, round := time.Now(), 0; round < 5 || time.Since(start) < budget; round++ {
		for name, timer := range timers {
			times[name] = append(times[name], timer())
		}
	}
	return times
}

// Nanoseconds returns a contestant's median time for one operation.
func (t Times) Nanoseconds(name string) float64 { return median(t[name]) }

// Ratio returns the median, over the rounds, of name's time divided by base's.
func (t Times) Ratio(name, base string) float64 {
	ratios := make([]float64, len(t[name]))
	for i := range ratios {
		ratios[i] = t[name][i] / t[base][i]
	}
	return median(ratios)
}

func median(xs []float64) float64 { return slices.Sorted(slices.Values(xs))[len(xs)/2] }
