package stats

import (
	"slices"

	"github.com/decimal/decimal/dec128"
)

// A MovingMedian is a [Summary] with the median of a window. The zero value is empty.
// A copy keeps the median that it had, but no window can feed it once its original has moved on.
type MovingMedian struct {
	_ noCopy
	unstorable
	middle      [2]dec128.Decimal
	middleCount int // 0 for no values, 1 for an odd number, and else 2
	rows        handle[halves]
}

// halves has the values of a MovingMedian. The lower half leads, with the middle value if there is one.
type halves struct {
	partition[dec128.Decimal]
	ids rowIDs
}

// Median is [Median] of the values. It needs one.
func (m *MovingMedian) Median() (dec128.Decimal, error) {
	if m.middleCount == 1 {
		return m.middle[0].Normalize(), nil
	}
	return Mean(m.middle[:m.middleCount])
}

// halves returns the values for a change, after which noteMiddle must be called.
func (m *MovingMedian) halves() *halves {
	h := m.rows.write()
	if h.leaders == nil {
		h.partition = newPartition(ascending(dec128.Decimal.Cmp))
	}
	return h
}

func (m *MovingMedian) noteMiddle(h *halves) {
	switch {
	case h.size() == 0:
		m.middleCount = 0
	case h.size()%2 == 1:
		m.middle[0], m.middleCount = h.leaders.rows[0].value, 1
	default:
		m.middle[0], m.middle[1], m.middleCount = h.leaders.rows[0].value, h.rest.rows[0].value, 2
	}
}

func (h *halves) insert(r row[dec128.Decimal]) {
	lower := h.size()/2 + 1
	h.add(r, h.displaces(r, lower), lower)
}

// leaveOriginal gives a copy values of its own.
func (m *MovingMedian) leaveOriginal() {
	original := &m.rows.contents
	m.rows = handle[halves]{}
	h := m.halves()
	h.ids = original.ids
	for _, r := range slices.Concat(original.leaders.rows, original.rest.rows) {
		h.insert(r)
	}
}

func (m *MovingMedian) attach(from source[dec128.Decimal]) receiver[dec128.Decimal] {
	if m == nil {
		return nilSummary[dec128.Decimal]()
	}
	return &medianReceiver{m, perRow[assignedID]{how: from.how}}
}

type medianReceiver struct {
	*MovingMedian
	assigned perRow[assignedID]
}

func (m *medianReceiver) prepare(*step) error {
	if m.rows.isStale() {
		return errCopied
	}
	if m.rows.isCopy() {
		m.leaveOriginal()
	}
	return nil
}

func (m *medianReceiver) enter(r row[dec128.Decimal]) {
	h := m.halves()
	h.insert(assignID(&h.ids, &m.assigned, r))
	m.noteMiddle(h)
}

func (m *medianReceiver) leave(r row[dec128.Decimal]) {
	h := m.halves()
	if id, isHeld := releaseID(&h.ids, &m.assigned, r); isHeld {
		h.remove(id, h.size()/2)
		m.noteMiddle(h)
	}
}

func (m *medianReceiver) isEmpty() bool { return m.middleCount == 0 }
func (m *medianReceiver) clear()        { *m.MovingMedian = MovingMedian{} }
