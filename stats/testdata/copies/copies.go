// Package copies has the mistakes that go vet must report.
package copies

import "github.com/decimal/decimal/stats"

func _(w *stats.Window[int], e *stats.Extremes, m *stats.MovingMedian) {
	window, extremes, median := *w, *e, *m
	window.Len()
	extremes.Min()
	median.Median()
}
