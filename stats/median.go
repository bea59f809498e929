package stats

import "github.com/decimal/decimal/dec128"

// A MovingMedian is a [Summary] with the median of a window. The zero value is empty.
// Do not copy it.
type MovingMedian struct {
	_ noCopy
	unstorable
	halves handle[partition[dec128.Decimal]] // the lower half leads, with the middle value if there is one
}

// Median is [Median] of the values. It needs one, and returns [dec128.ErrInvalid]
// in a copy whose original has moved on.
func (m *MovingMedian) Median() (dec128.Decimal, error) {
	halves, err := m.halves.read()
	switch {
	case err != nil:
		return dec128.Zero, err
	case halves.size() == 0:
		return Mean(nil)
	case halves.size()%2 == 1:
		return halves.leaders.rows[0].value.Normalize(), nil
	}
	return Mean([]dec128.Decimal{halves.leaders.rows[0].value, halves.rest.rows[0].value})
}

func (m *MovingMedian) attach(r *roster, how departure) receiver[dec128.Decimal] {
	enrol(r, &m.halves, how)
	return m
}

func (m *MovingMedian) enter(r row[dec128.Decimal]) {
	halves := m.halves.write()
	if halves.leaders == nil {
		*halves = newPartition(ascending(dec128.Decimal.Cmp), nil)
	}
	halves.add(r, halves.size()/2+1)
}

func (m *MovingMedian) leave(r row[dec128.Decimal]) {
	halves := m.halves.write()
	halves.remove(r, halves.size()/2)
}
