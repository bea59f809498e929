package shared

import (
	"fmt"

	"github.com/decimal/decimal/money"
)

func cloned(t money.Totals, r Report, a money.Amount) (money.Totals, Report) {
	other := t.Clone()
	other.Add(a)
	t = t.Clone()
	t.Add(a)
	draft := r
	draft.Totals = r.Totals.Clone()
	draft.Totals.Add(a)
	made := Report{Name: r.Name, Totals: other.Clone()}
	made.Totals.Add(a)
	return t, draft
}

func byPointer(t *money.Totals, r *Report, all []*money.Totals, holder struct{ t *money.Totals }, a money.Amount) {
	same, other, second := t, r, holder
	same.Add(a)
	t.Add(a)
	other.Totals.Add(a)
	r.Totals.Add(a)
	second.t.Add(a)
	for _, each := range all {
		each.Add(a)
	}
}

func onlyRead(sales []money.Amount) (Report, error) {
	var t money.Totals
	for _, a := range sales {
		if fmt.Println(t); a.IsZero() {
			return Report{Totals: t}, nil
		}
		if err := t.Add(a); err != nil {
			return Report{}, err
		}
		_ = t
	}
	last := t
	return Report{Totals: last}, nil
}

func freshEachRound(days [][]money.Amount) (history []money.Totals) {
	var reset money.Totals
	for _, sales := range days {
		var declared money.Totals
		for _, a := range sales {
			declared.Add(a)
			reset.Add(a)
		}
		history = append(history, declared, reset)
		reset = money.Totals{}
	}
	return history
}

func storedBack(m map[string]money.Totals, reports []Report, shop string, a money.Amount) {
	t := m[shop]
	t.Add(a)
	m[shop] = t
	t.Add(a)
	for i, r := range reports {
		r.Totals.Add(a)
		reports[i] = r
	}
}

func eachElement(all []money.Totals, a money.Amount) (done []money.Totals) {
	for i := range all {
		all[i].Add(a)
		done = append(done, all[i])
	}
	for i := 0; i < len(all); i++ {
		all[i].Add(a)
		done = append(done, all[i])
	}
	return done
}

func made(make func() (money.Totals, error), a money.Amount) (result money.Totals) {
	t, _ := make()
	t.Add(a)
	result.Add(a)
	new(money.Totals).Add(a)
	return
}

var global money.Totals

var _ = global.Add(money.Amount{})

func meant(t money.Totals, a money.Amount) {
	global.Add(a)
	t.Add(a) //decimalvet:ignore
}
