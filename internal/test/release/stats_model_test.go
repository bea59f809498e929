package release

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/decimal/decimal/internal/test/model"
)

// A statsModel runs the programs of statsrun on plain lists. A summary is the list of what it
// was given and has not given back. A window that takes back what is no longer there does nothing.
type statsModel struct {
	lists   map[string][]entry
	tops    map[string]*modelTop
	windows map[string]*modelWindow
	pushes  int
	cache   map[string]map[string]string // statistics, by the values

	// lacking has the summaries from which a value went other than by its window.
	lacking map[string]bool
	// missedRow is set when a row leaves an accumulator that had only other values before the push.
	missedRow bool
	hadValues map[string]bool
}

// An entry is a row in a summary or a window.
type entry struct {
	x, y   string
	second int
	push   int    // which one of the program
	path   string // by which it came: its window, and its place in each list of summaries
}

type modelTop struct {
	n             int
	summaries     []string
	rows, leaders []entry
}

type modelWindow struct {
	kind      string
	size      int
	summaries []string
	rows      []entry
	begun     bool
}

func newStatsModel() *statsModel {
	return &statsModel{
		lists: map[string][]entry{}, tops: map[string]*modelTop{}, windows: map[string]*modelWindow{},
		cache: map[string]map[string]string{}, lacking: map[string]bool{}, hadValues: map[string]bool{},
	}
}

func parsed(text string) model.Value {
	whole, fraction, _ := strings.Cut(text, ".")
	units, _ := new(big.Int).SetString(whole+fraction, 10)
	return model.Value{Units: units, Scale: len(fraction)}
}

func compareNumbers(a, b string) int { return parsed(a).Rat().Cmp(parsed(b).Rat()) }
func isAccumulator(name string) bool { return name[0] == 'a' || name[0] == 'p' }

func inStreamOrder(a, b entry) int { return cmp.Or(a.push-b.push, strings.Compare(a.path, b.path)) }

// run reports whether the statement succeeds.
func (m *statsModel) run(statement string) bool {
	words := strings.Fields(statement)
	verb, name, args := words[0], words[1], append(words[2:], "0")
	size := func(i int) int {
		n, _ := strconv.Atoi(args[i])
		return n
	}
	switch verb {
	case "top":
		m.tops[name] = &modelTop{n: size(0), summaries: words[3:]}
	case "window":
		m.windows[name] = &modelWindow{kind: args[0], size: size(1), summaries: words[4:]}
	case "push":
		for name, list := range m.lists {
			m.hadValues[name] = len(list) > 0
		}
		m.pushes++
		return m.push(m.windows[name], entry{args[0], args[1], size(2), m.pushes, name})
	case "add":
		m.lists[name] = append(m.lists[name], entry{x: args[0], y: args[1]})
	case "remove":
		m.lacking[name] = true
		return m.removeEqual(name, entry{x: args[0], y: args[1]})
	case "merge":
		m.lists[name] = append(m.lists[name], m.lists[args[0]]...)
		m.lacking[name] = m.lacking[name] || m.lacking[args[0]]
	case "copy":
		m.lists[name], m.lacking[name] = slices.Clone(m.lists[args[0]]), true
		for i := range m.lists[name] {
			m.lists[name][i].path += " copied"
		}
	case "clear":
		m.lists[name], m.lacking[name] = nil, true
	}
	return true
}

func (m *statsModel) push(w *modelWindow, e entry) bool {
	if !w.begun {
		m.restartEmptiedTops(w.summaries)
		w.begun = true
	}
	if w.kind == "span" && len(w.rows) > 0 && e.second < w.rows[len(w.rows)-1].second {
		return false
	}
	for len(w.rows) > 0 && (w.kind == "last" && len(w.rows) == w.size || w.kind == "span" && e.second-w.rows[0].second >= w.size) {
		m.give(w.summaries, w.rows[0], false)
		w.rows = w.rows[1:]
	}
	w.rows = append(w.rows, e)
	m.give(w.summaries, e, true)
	return true
}

// restartEmptiedTops reports whether all the summaries are empty.
func (m *statsModel) restartEmptiedTops(summaries []string) bool {
	allEmpty := true
	for _, summary := range summaries {
		_, name, isList := strings.Cut(summary, ":")
		if t := m.tops[summary]; !isList && m.restartEmptiedTops(t.summaries) {
			t.rows, t.leaders = nil, nil
		} else if !isList || len(m.lists[name]) > 0 {
			allEmpty = false
		}
	}
	return allEmpty
}

// give has a row enter or leave the summaries.
func (m *statsModel) give(summaries []string, row entry, enters bool) {
	for i, summary := range summaries {
		e := row
		e.path += "/" + strconv.Itoa(i)
		part, name, isList := strings.Cut(summary, ":")
		switch part {
		case "x":
			e.y = "0"
		case "y":
			e.x, e.y = e.y, "0"
		}
		switch {
		case !isList:
			m.giveTop(m.tops[summary], e, enters)
		case enters:
			m.lists[name] = append(m.lists[name], e)
		case isAccumulator(name):
			m.missedRow = !m.removeEqual(name, e) && m.hadValues[name] || m.missedRow
		default:
			m.lists[name] = slices.DeleteFunc(m.lists[name], func(held entry) bool { return held == e })
		}
	}
}

func (m *statsModel) giveTop(t *modelTop, e entry, enters bool) {
	if t.rows = slices.DeleteFunc(t.rows, func(held entry) bool { return held == e }); enters {
		t.rows = append(t.rows, e)
	}
	slices.SortStableFunc(t.rows, func(a, b entry) int { return cmp.Or(compareNumbers(b.y, a.y), a.push-b.push) })
	leaders := slices.Clone(t.rows[:min(t.n, len(t.rows))])
	for _, old := range t.leaders {
		if !slices.Contains(leaders, old) {
			m.give(t.summaries, old, false)
		}
	}
	for _, leader := range leaders {
		if !slices.Contains(t.leaders, leader) {
			m.give(t.summaries, leader, true)
		}
	}
	t.leaders = leaders
}

// removeEqual takes a value from an accumulator: one that is written the same, or else any equal one.
func (m *statsModel) removeEqual(name string, e entry) bool {
	i := slices.IndexFunc(m.lists[name], func(held entry) bool { return held.x == e.x && held.y == e.y })
	if i < 0 {
		i = slices.IndexFunc(m.lists[name], func(held entry) bool { return compareNumbers(held.x, e.x) == 0 && compareNumbers(held.y, e.y) == 0 })
	}
	if i >= 0 {
		m.lists[name] = slices.Delete(m.lists[name], i, i+1)
	}
	return i >= 0
}

// answers returns what statsrun should print for the summaries.
func (m *statsModel) answers() map[string]string {
	answers := make(map[string]string)
	for name, list := range m.lists {
		list = slices.SortedStableFunc(slices.Values(list), inStreamOrder)
		all := m.statistics(name, list)
		for _, statistic := range statisticsOf[name[0]] {
			if name[0] == 'e' && m.hasNoOrder(name) {
				continue
			}
			if answers[name+"."+statistic] = all[statistic]; all[statistic] == "" || all[statistic][0] == '!' {
				answers[name+"."+statistic] = "error"
			}
		}
	}
	return answers
}

// hasNoOrder reports whether it is open which row of a summary came first. That is so where a Top feeds
// it beside another source, if both gave it the same row, or if it was cleared while rows waited in the Top.
func (m *statsModel) hasNoOrder(name string) bool {
	for _, a := range m.lists[name] {
		for _, b := range m.lists[name] {
			if isThroughTop := strings.Count(a.path, "/") > 1; isThroughTop && a.path != b.path && (a.push == b.push || m.lacking[name]) {
				return true
			}
		}
	}
	return false
}

var statisticsOf = map[byte][]string{
	'a': {"Count", "Sum", "Mean", "Variance", "Kurtosis"}, 'p': {"Count", "Dot", "Covariance", "Beta"},
	'e': {"Min", "Max", "First", "Last"}, 'm': {"Median"},
}

func (m *statsModel) statistics(name string, list []entry) map[string]string {
	key := name
	for _, e := range list {
		key += e.x + " " + e.y + " "
	}
	if m.cache[key] != nil {
		return m.cache[key]
	}
	var xs, ys []model.Value
	for _, e := range list {
		xs, ys = append(xs, parsed(e.x)), append(ys, parsed(e.y))
	}
	all := map[string]string{"Median": model.Text(model.Quantile(xs, parsed("0.5")))}
	if isAccumulator(name) {
		all = model.Statistics(xs, ys)
	}
	all["Count"] = strconv.Itoa(len(list))
	if byValue := func(a, b entry) int { return compareNumbers(a.x, b.x) }; len(list) > 0 {
		all["Min"], all["Max"] = slices.MinFunc(list, byValue).x, slices.MaxFunc(list, byValue).x
		all["First"], all["Last"] = list[0].x, list[len(list)-1].x
	}
	m.cache[key] = all
	return all
}
