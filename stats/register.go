package stats

import "cmp"

// Extremes, a MovingMedian and a Top hold rows, which can come from several sources. So
// each has a register that gives them ids of its own, and each source keeps a ticket for
// every row that it will take back.

// A register numbers the rows of one summary. Clearing the summary gives it a new one.
type register struct {
	ids    uint64 // how many it has given
	latest *step  // of the window that came last
}

// A ticket names a row in a register. It is void in any other.
type ticket struct {
	register *register
	id       uint64
}

// follow makes the new row of a step come after those of every window that feeds the summary.
func (g *register) follow(next *step) {
	if g.latest != next {
		next.position = max(next.position, cmp.Or(g.latest, next).position)
		g.latest = next
	}
}

// checkIn returns r under its id in the register, and adds its ticket to those of its source.
func checkIn[R any](g *register, tickets *waiting[ticket], r row[R]) row[R] {
	g.ids++
	tickets.put(r.id, ticket{g, g.ids})
	return row[R]{r.value, r.position, g.ids}
}

// checkOut returns the id that checkIn gave r, unless the summary has been cleared since.
func checkOut[R any](g *register, tickets *waiting[ticket], r row[R]) (id uint64, isHeld bool) {
	t := tickets.take(r.id)
	return t.id, t.register == g
}
