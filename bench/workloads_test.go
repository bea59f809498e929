package bench

import (
	"math"
	"testing"
)

// The libraries keep from 16 to 29 digits, so their figures agree in about twelve.
func TestAllDoTheSameWorkloads(t *testing.T) {
	all := allTasks()
	for _, name := range workloadNames {
		want := all[Apd][name]()
		for library, tasks := range all {
			if task := tasks[name]; task != nil && !(math.Abs(task()-want) < 1e-10*math.Abs(want)) {
				t.Errorf("%s with %s gives %v, and with apd %v", name, library, task(), want)
			}
		}
	}
}

// The few allocations are the slices and the window that a workload makes once.
func TestWorkloadsDoNotAllocateByTheRow(t *testing.T) {
	for name, task := range dec128Tasks() {
		if n := testing.AllocsPerRun(1, func() { task() }); name != orderJSON && n > days/20 {
			t.Errorf("%s allocates %v times in %d rows", name, n, days)
		}
	}
}
