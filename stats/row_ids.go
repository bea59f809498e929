package stats

import "cmp"

// Extremes, a MovingMedian and a Top hold rows, and several sources can feed one of them. The ids that two sources
// give their rows can clash. So the summary gives each row an id of its own, and the receiver for each source
// remembers that id until the source takes the row back.

// rowIDs numbers the rows of one summary. Clearing the summary gives it a new one.
type rowIDs struct {
	count    uint64 // how many ids it has given
	lastStep *step  // of the window that fed the summary last
}

// An assignedID is an id, with the rowIDs that gave it. It means nothing once the summary has another.
type assignedID struct {
	from *rowIDs
	id   uint64
}

// follow raises the position of a step, so that its row comes after those of every window that feeds the summary.
func (ids *rowIDs) follow(next *step) {
	if ids.lastStep != next {
		next.position = max(next.position, cmp.Or(ids.lastStep, next).position)
		ids.lastStep = next
	}
}

// assignID returns r under a new id of the summary's, and records that among those of its source.
func assignID[R any](ids *rowIDs, assigned *perRow[assignedID], r row[R]) row[R] {
	ids.count++
	assigned.put(r.id, assignedID{ids, ids.count})
	return row[R]{r.value, r.position, ids.count}
}

// releaseID returns the id that assignID gave r. It reports false if the summary has been cleared since.
func releaseID[R any](ids *rowIDs, assigned *perRow[assignedID], r row[R]) (id uint64, isHeld bool) {
	a := assigned.take(r.id)
	return a.id, a.from == ids
}

// A perRow keeps an item for each row of a source, until that row leaves.
type perRow[T any] struct {
	how     departure
	inOrder queue[T] // if the oldest leaves first
	byID    byID[T]  // if any can leave
}

func (p *perRow[T]) put(id uint64, item T) {
	switch p.how {
	case oldestFirst:
		p.inOrder.pushBack(item)
	case anyOrder:
		p.byID.set(id, item)
	}
}

func (p *perRow[T]) take(id uint64) T {
	if p.how == oldestFirst {
		return p.inOrder.popFront()
	}
	item, _ := p.byID.take(id)
	return item
}

func (p *perRow[T]) all(yield func(T) bool) {
	p.inOrder.all(yield)
	for _, item := range p.byID.entries {
		if !yield(item) {
			return
		}
	}
}
