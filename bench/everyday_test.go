package bench

import (
	"fmt"
	"math"
	"testing"
)

// numbers returns all that a job has written, and clears it for the next.
func (o *outputs[T]) numbers() (all []float64) {
	add := func(x T) { all = append(all, parseFloat(fmt.Sprint(x))) }
	for i := range 2 * slowCount {
		add(o.out[i])
		for _, part := range o.parts[i] {
			add(part)
		}
		var shown float64
		fmt.Sscan(o.strings[i], &shown)
		truth := map[bool]float64{true: 1}[o.bools[i]]
		all = append(all, float64(o.ints[i]), o.floats[i], shown, truth)
	}
	*o = outputs[T]{}
	return all
}

// A peer that skipped a step, or failed early, would look fast.
func TestContestantsDoTheSameJob(t *testing.T) {
	// The peers round these twice, break ties their own way, or place leftover cents otherwise.
	slack := map[string]float64{
		"DivRound": 0.011, "MulDivRound": 0.011, "a percentage, in a Context": 0.011, "Sprintf %.2f": 0.011,
		"RoundToMultiple": 0.051, "Allocate in three": 0.021, "Allocate": 0.2, "Split in three": 0.011,
	}
	for _, kind := range Kinds {
		y := newDay(kind)
		written := map[string]func() []float64{Dec128: y.ours.numbers, Shopspring: y.shop.numbers, Udecimal: y.u.numbers, Govalues: y.gov.numbers}
		for _, job := range y.jobs() {
			job.Passes[Dec128]()
			ours := written[Dec128]()
			for name, pass := range job.Passes {
				pass()
				for i, theirs := range written[name]() {
					if math.Abs(theirs-ours[i]) > slack[job.Operation]+1e-9*max(1, math.Abs(theirs)) {
						t.Errorf("%s of %s: %s has %v, and dec128 %v", job.Operation, kind, name, theirs, ours[i])
						break
					}
				}
			}
		}
	}
}
