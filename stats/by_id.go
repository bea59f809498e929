package stats

import "maps"

// A byID maps the ids of rows to values. Unlike a plain map, it gives
// memory back. The zero value is empty.
type byID[V any] struct {
	entries map[uint64]V
	most    int // entries that the map has held at once
}

func (p *byID[V]) set(id uint64, value V) {
	if p.entries == nil {
		p.entries = make(map[uint64]V)
	}
	p.entries[id] = value
}

// take removes an entry and returns it, if there is one.
func (p *byID[V]) take(id uint64) (value V, found bool) {
	p.most = max(p.most, len(p.entries))
	value, found = p.entries[id]
	delete(p.entries, id)
	if isSparse(len(p.entries), p.most) {
		smaller := make(map[uint64]V, len(p.entries))
		maps.Copy(smaller, p.entries)
		p.entries, p.most = smaller, len(smaller)
	}
	return value, found
}
