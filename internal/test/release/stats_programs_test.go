package release

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
)

var programs = flag.Int("programs", 400, "how many random programs to run")

// A program is statements for statsrun, with the model's answers after each.
type program struct {
	statements []string
	want       []map[string]string
	lacking    []map[string]bool
	missedRow  []bool
	hasTops    bool // with which the first release can hold other values than the model, that round to its answers
}

// Random programs, misuse included, give the model's answers. The exceptions are in judgeProgram,
// and may not apply where an earlier release was right.
func TestRandomProgramsOnEveryRelease(t *testing.T) {
	if testing.Short() {
		t.Skip("builds programs")
	}
	s := dectest.NewSource(1)
	all := make([]program, *programs)
	for i := range all {
		all[i] = randomProgram(s)
	}
	today := runPrograms(t, root, all)
	earlier := make(map[string][][]map[string]string)
	for commit, dir := range checkOutReleases(t) {
		earlier[commit] = runPrograms(t, dir, all)
	}
	endings := make(map[string]int)
	for i, p := range all {
		end, ending := judgeProgram(t, p, today[i])
		endings[ending]++
		for commit, runs := range earlier {
			if end < len(p.statements) && !slices.Contains(rightByChance[commit], ending) && wasRight(p, runs[i], end) {
				t.Errorf("%s was right, and now %s:\n%s", commit, ending, strings.Join(p.statements[:end+1], "\n"))
			}
		}
		if first := earlier[firstRelease]; first != nil {
			compareSums(t, p, first[i][:end], today[i])
		}
	}
	if t.Log(endings); endings[right] < len(all)/2 {
		t.Errorf("too few programs ran to their end: %v", endings)
	}
}

const (
	right       = "every answer is right"
	rowIsGone   = "Push refuses to take a row from an accumulator that holds only other values"
	staleMedian = "Push refuses a copy of a median whose original has moved on"
	stranger    = "Remove takes a value that was never added"
)

// rightByChance has the excuses that hold even where a release gave the model's answer.
var rightByChance = map[string][]string{
	firstRelease:  {rowIsGone, staleMedian}, // it took the row from any values, and let a copy feed its original
	secondRelease: {stranger},               // it also refused real values that leave the same kind of sums
}

func copiesAMedian(statement string) bool { return strings.HasPrefix(statement, "copy m") }

// judgeProgram returns the first statement after which a run differs from the model, and the excuse for that.
func judgeProgram(t *testing.T, p program, run []map[string]string) (end int, ending string) {
	for i, statement := range p.statements {
		wrong := wrongAnswers(p.want[i], run[i])
		if len(wrong) == 0 {
			continue
		}
		isLacking := func(answer string) bool { return isAccumulator(answer) && p.lacking[i][answer[:2]] }
		isRefused := run[i]["outcome"] == "false" && slices.Contains(wrong, "outcome")
		switch verb := strings.Fields(statement)[0]; {
		case isRefused && !maps.Equal(readings(run[i]), readings(run[i-1])):
		case verb == "remove" && isRefused:
			return i, "Remove refuses a value that is written with other places"
		case verb == "remove" && run[i]["outcome"] == "true" && slices.Contains(wrong, "outcome"):
			return i, stranger
		case verb == "push" && isRefused && (p.lacking[i]["m0"] || p.lacking[i]["m1"]) && slices.ContainsFunc(p.statements[:i], copiesAMedian):
			return i, staleMedian
		case verb == "push" && isRefused && p.missedRow[i]:
			return i, rowIsGone
		case verb == "push" && isRefused && slices.ContainsFunc(slices.Collect(maps.Keys(p.want[i])), isLacking):
			return i, "Push refuses an accumulator that lacks a row"
		case verb == "push" && !slices.ContainsFunc(wrong, func(answer string) bool { return !isLacking(answer) }):
			return i, "Push takes back a row that is gone"
		}
		t.Errorf("%s is %s, not %s, after:\n%s", wrong[0], run[i][wrong[0]], p.want[i][wrong[0]], strings.Join(p.statements[:i+1], "\n"))
		return i, "a failure"
	}
	return len(p.statements), right
}

// wrongAnswers leaves the trailing zeros of sums to compareSums.
func wrongAnswers(want, got map[string]string) (wrong []string) {
	for name, answer := range want {
		if got[name] != answer && !(isSum(name) && got[name] != "" && got[name] != "error" && compareNumbers(got[name], answer) == 0) {
			wrong = append(wrong, name)
		}
	}
	slices.Sort(wrong)
	return wrong
}

func isSum(answer string) bool {
	return strings.HasSuffix(answer, ".Sum") || strings.HasSuffix(answer, ".Dot")
}

func readings(answers map[string]string) map[string]string {
	answers = maps.Clone(answers)
	maps.DeleteFunc(answers, func(name, _ string) bool { return !strings.Contains(name, ".") })
	return answers
}

// wasRight reports whether a release had the model's outcomes and accumulators up to a statement.
// The other summaries have no excuse for a wrong answer.
func wasRight(p program, run []map[string]string, end int) bool {
	for i := range end + 1 {
		if run[i]["outcome"] != p.want[i]["outcome"] || slices.ContainsFunc(wrongAnswers(p.want[i], run[i]), isAccumulator) {
			return false
		}
	}
	return true
}

// compareSums checks what the model leaves open. Where the first release had a sum's trailing zeros
// right, they stay so. Where it had an accumulator right, that is stored as the same bytes, which shows that its bytes open.
func compareSums(t *testing.T, p program, first, today []map[string]string) {
	for i, answers := range first {
		if answers["outcome"] != p.want[i]["outcome"] || slices.ContainsFunc(wrongAnswers(p.want[i], answers), func(name string) bool { return isAccumulator(name) && !isSum(name) }) {
			return
		}
		for name, answer := range answers {
			if (name == "bytes" && !p.hasTops || answer == p.want[i][name]) && today[i][name] != answer {
				t.Errorf("%s is %s, and was %s, after:\n%s", name, today[i][name], answer, strings.Join(p.statements[:i+1], "\n"))
				return
			}
		}
	}
}

// runPrograms returns the answers after each statement of each program, from the module in dir.
func runPrograms(t *testing.T, dir string, all []program) (runs [][]map[string]string) {
	var input strings.Builder
	for _, p := range all {
		fmt.Fprintf(&input, "start\n%s\n", strings.Join(p.statements, "\n"))
	}
	for line := range strings.Lines(run(t, dir, "statsrun", input.String())) {
		if line == "\n" {
			runs = append(runs, nil)
			continue
		}
		answers := make(map[string]string)
		for field := range strings.FieldsSeq(line) {
			name, answer, _ := strings.Cut(field, "=")
			answers[name] = answer
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], answers)
	}
	return runs
}

func randomProgram(s dectest.Source) (p program) {
	m, second := newStatsModel(), 0
	write := func(words ...string) {
		statement := strings.Join(words, " ")
		m.missedRow = false
		outcome := m.run(statement)
		p.missedRow = append(p.missedRow, m.missedRow)
		want := m.answers()
		want["outcome"] = strconv.FormatBool(outcome)
		p.statements, p.want, p.lacking = append(p.statements, statement), append(p.want, want), append(p.lacking, maps.Clone(m.lacking))
	}
	upTo := func(n int) string { return strconv.Itoa(s.IntN(n)) }
	scales := dectest.Pick(s, []int{2}, []int{0, 1, 2}, []int{0, 1, 28})
	value := func() string {
		return dectest.Decimal(fmt.Sprintf("%de-%d", s.IntN(dectest.Pick(s, 6, 70))-2, dectest.Pick(s, scales...))).String()
	}
	kinds := dectest.Pick(s, "a", "p", "e", "m", "apem")
	summary := func() string { return string(kinds[s.IntN(len(kinds))]) + dectest.Pick(s, "0", "0", "1") }
	summaries := func(tops int) (words []string) {
		for range dectest.Pick(s, 1, 1, 2, 3) {
			switch name := summary(); {
			case tops > 0 && s.IntN(3) == 0:
				words = append(words, "t"+upTo(tops))
			case name[0] == 'p':
				words = append(words, "xy:"+name)
			default:
				words = append(words, dectest.Pick(s, "x:", "x:", "y:")+name)
			}
		}
		return words
	}
	for i := range 2 {
		write(append([]string{"top", "t" + strconv.Itoa(i), upTo(4)}, summaries(i)...)...)
	}
	tops, windows := dectest.Pick(s, 0, 0, 1, 2), dectest.Pick(s, 1, 1, 2)
	misuse := dectest.Pick(s, 0, 3, 8)
	p.hasTops = tops > 0
	for range 30 {
		window, name := "w"+upTo(windows), summary()
		other := name[:1] + strconv.Itoa(1-int(name[1]-'0'))
		operands := func(x, y string) []string { return []string{name, x, y}[:2+strings.Count(name, "p")] }
		switch n := s.IntN(20 + misuse); {
		case m.windows[window] == nil || n == 0:
			write(append([]string{"window", window, dectest.Pick(s, "all", "last", "last", "span"), strconv.Itoa(1 + s.IntN(6))}, summaries(tops)...)...)
		case n == 1:
			write("move", window)
		case n == 2 && isAccumulator(name):
			write(append([]string{"add"}, operands(value(), value())...)...)
		case n == 3 && isAccumulator(name):
			write("store", name)
		case n == 4 && isAccumulator(name) && len(m.lists[other]) < 8:
			write("merge", name, other)
		case n == 20:
			write("clear", name)
		case n == 21 && (isAccumulator(name) || len(m.lists[name]) == 0):
			write("copy", name, other)
		case n == 27 && isAccumulator(name):
			write(append([]string{"remove"}, operands(value(), value())...)...)
		case n >= 22 && isAccumulator(name) && len(m.lists[name]) > 0:
			held := dectest.Pick(s, m.lists[name]...)
			if written, err := dectest.Decimal(held.x).Rescale(dectest.Pick(s, scales...), 0); err == nil && s.IntN(2) == 0 && compareNumbers(written.String(), held.x) == 0 {
				held.x = written.String()
			}
			write(append([]string{"remove"}, operands(held.x, held.y)...)...)
		default:
			second += dectest.Pick(s, 0, 1, 1, 1, 2, 9, -1)
			write("push", window, value(), value(), strconv.Itoa(second))
		}
	}
	return p
}
