package shared

import "github.com/decimal/decimal/money"

type Report struct {
	Name   string
	Totals money.Totals
}

type Embedding struct{ money.Totals }

func toTheCopy(base *money.Totals, a money.Amount) money.Totals {
	more := *base
	more.Add(a) // want `^this also changes another Totals, since the copy on line 13 shares its sums: copy with Clone, or use a pointer$`
	return more
}

func toTheOriginal(a money.Amount) (money.Totals, error) {
	var running money.Totals
	running.Add(a)
	var before = running
	if err := running.Add(a); err != nil { // want `the copy on line 21`
		return running, err
	}
	return before, nil
}

func snapshots(sales []money.Amount, out chan money.Totals) (history []money.Totals, reports []Report, byDay map[int]money.Totals) {
	var appended, inLiteral, stored, sent money.Totals
	for day, a := range sales {
		appended.Add(a)  // want `the copy on line 35`
		inLiteral.Add(a) // want `the copy on line 36`
		stored.Add(a)    // want `the copy on line 37`
		sent.Add(a)      // want `the copy on line 38`
		history = append(history, appended)
		reports = append(reports, Report{Totals: inLiteral})
		byDay[day] = stored
		out <- sent
	}
	return
}

func parameter(t money.Totals, a money.Amount) money.Totals {
	t.Add(a) // want `the copy on line 43`
	return t
}

func (r Report) valueReceiver(a money.Amount) error { return r.Totals.Add(a) } // want `this also changes`

func (e Embedding) promoted(a money.Amount) error { return e.Add(a) } // want `this also changes`

func inStructs(r *Report, all []Report, a money.Amount) {
	draft := *r
	draft.Totals.Add(a) // want `this also changes`
	r.Totals.Add(a)     // want `this also changes`
	made := Report{"made", all[0].Totals}
	made.Totals.Add(a) // want `this also changes`
	for _, each := range all {
		each.Totals.Add(a) // want `this also changes`
	}
}

func fromMap(m map[string]money.Totals, a money.Amount) {
	if t, ok := m["shop"]; ok {
		(&t).Add(a) // want `this also changes`
	}
}

func onOnePath(base *money.Totals, a money.Amount, isFresh bool) func() error {
	t := *base
	if isFresh {
		t = money.Totals{}
	}
	return func() error { return t.Add(a) } // want `this also changes`
}

func storedUnderAnotherKey(byDay map[int]money.Totals, today, tomorrow int, a money.Amount) {
	t := byDay[today]
	t.Add(a) // want `this also changes another Totals`
	byDay[tomorrow] = t
}

func anotherIsStoredBack(byDay map[int]money.Totals, today int, a money.Amount) {
	t := byDay[today]
	t.Add(a) // want `this also changes another Totals`
	byDay[today+1], byDay[today+2] = money.Totals{}, t
}
