package stats

import "maps"

// A byPosition maps the positions of rows to values. Unlike a plain map, it gives
// memory back. The zero value is empty.
type byPosition[V any] struct {
	entries map[uint64]V
	most    int // entries that the map has held at once
}

func (p *byPosition[V]) set(position uint64, value V) {
	if p.entries == nil {
		p.entries = make(map[uint64]V)
	}
	p.entries[position] = value
}

// take removes an entry and returns it, if there is one.
func (p *byPosition[V]) take(position uint64) (value V, found bool) {
	p.most = max(p.most, len(p.entries))
	value, found = p.entries[position]
	delete(p.entries, position)
	if isSparse(len(p.entries), p.most) {
		smaller := make(map[uint64]V, len(p.entries))
		maps.Copy(smaller, p.entries)
		p.entries, p.most = smaller, len(smaller)
	}
	return value, found
}
