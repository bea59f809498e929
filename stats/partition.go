package stats

// A partition splits ordered rows into the first so many, called the leaders, and the rest. They are in two
// heaps, with the last leader on top of one and the first of the rest on top of the other. Its receivers
// are fed each row that becomes a leader, until it stops being one.
type partition[R any] struct {
	leaders, rest *heap[R]
	receivers     receivers[R]
}

func newPartition[R any](before order[R]) partition[R] {
	return partition[R]{leaders: newHeap(before.reversed()), rest: newHeap(before)}
}

func (p partition[R]) size() int { return len(p.leaders.rows) + len(p.rest.rows) }

func (p partition[R]) promote() {
	r := p.rest.pop()
	p.leaders.push(r)
	p.receivers.enter(r)
}

func (p partition[R]) demote() {
	r := p.leaders.pop()
	p.rest.push(r)
	p.receivers.leave(r)
}

// displaces reports whether the last of that many leaders must make room for r.
func (p partition[R]) displaces(r row[R], leaders int) bool {
	return len(p.leaders.rows) >= max(leaders, 1) && p.rest.before(r, p.leaders.rows[0])
}

func (p partition[R]) add(r row[R], displaces bool, leaders int) {
	if displaces {
		p.demote()
	}
	p.rest.push(r)
	p.balance(leaders)
}

func (p partition[R]) remove(id uint64, leaders int) {
	if r, wasLeader := p.leaders.remove(id); wasLeader {
		p.receivers.leave(r)
	} else {
		p.rest.remove(id)
	}
	p.balance(leaders)
}

// balance makes that many leaders, if there are rows enough.
func (p partition[R]) balance(leaders int) {
	for len(p.leaders.rows) > leaders {
		p.demote()
	}
	for len(p.leaders.rows) < leaders && len(p.rest.rows) > 0 {
		p.promote()
	}
}
