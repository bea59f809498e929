// Statsrun runs programs on package stats, with only the names that the first release had, so
// that it builds against every release. It reads a statement from each line:
//
//	start                         forget everything
//	top t0 2 x:a0 y:e0            t0 = Top(2, by Y, Select(X, &a0), Select(Y, &e0))
//	window w0 last 3 t0 xy:p0     w0 = LastN(3, t0, Select(the pair, &p0)); also span and all
//	push w0 1.5 2 40              push X, Y and the second
//	move w0                       go on with a copy of the window
//	add a0 1.5, remove p0 1.5 2
//	merge a0 a1, copy a0 a1       into the first
//	clear m0
//	store a0                      through its binary form
//
// The summaries are accumulators a0 and a1, pairs p0 and p1, extremes e0 and e1, and medians m0 and m1.
// For each statement it prints a line of name=answer fields: the outcome, and what each summary says.
package main

import (
	"bufio"
	"cmp"
	"encoding"
	"fmt"
	"hash/crc32"
	"os"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/stats"
)

type row struct {
	stats.Pair
	second int
}

type machine struct {
	a       [2]stats.Accumulator
	p       [2]stats.PairAccumulator
	e       [2]stats.Extremes
	m       [2]stats.MovingMedian
	tops    [2]stats.Summary[row]
	windows [3]*stats.Window[row]
}

func main() {
	out, m := bufio.NewWriter(os.Stdout), new(machine)
	defer out.Flush()
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		if words := strings.Fields(lines.Text()); words[0] == "start" {
			m = new(machine)
			fmt.Fprintln(out)
		} else {
			fmt.Fprintln(out, m.run(words[0], words[1], words[2:]))
		}
	}
}

func index(name string) int { return int(name[1] - '0') }

func number(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

func pair(words []string) stats.Pair {
	return stats.Pair{X: dec128.MustParse(words[0]), Y: dec128.MustParse(words[1])}
}

// named returns a pointer to a summary.
func (m *machine) named(name string) any {
	i := index(name)
	return map[byte]any{'a': &m.a[i], 'p': &m.p[i], 'e': &m.e[i], 'm': &m.m[i]}[name[0]]
}

func (m *machine) summaries(words []string) (all []stats.Summary[row]) {
	for _, word := range words {
		switch part, name, _ := strings.Cut(word, ":"); part {
		case "x":
			all = append(all, stats.Select(func(r row) dec128.Decimal { return r.X }, m.named(name).(stats.Summary[dec128.Decimal])))
		case "y":
			all = append(all, stats.Select(func(r row) dec128.Decimal { return r.Y }, m.named(name).(stats.Summary[dec128.Decimal])))
		case "xy":
			all = append(all, stats.Select(func(r row) stats.Pair { return r.Pair }, &m.p[index(name)]))
		default:
			all = append(all, m.tops[index(part)])
		}
	}
	return all
}

func (m *machine) run(verb, name string, args []string) (line string) {
	defer func() {
		if recover() != nil {
			line = "outcome=panic"
		}
	}()
	var err error
	switch i, isPair := index(name), name[0] == 'p'; {
	case verb == "top":
		m.tops[i] = stats.Top(number(args[0]), func(a, b row) int { return a.Y.Cmp(b.Y) }, m.summaries(args[1:])...)
	case verb == "window" && args[0] == "all":
		m.windows[i] = stats.Cumulative(m.summaries(args[2:])...)
	case verb == "window" && args[0] == "last":
		m.windows[i] = stats.LastN(number(args[1]), m.summaries(args[2:])...)
	case verb == "window":
		when := func(r row) time.Time { return time.Unix(int64(r.second), 0) }
		m.windows[i] = stats.LastSpan(time.Duration(number(args[1]))*time.Second, when, m.summaries(args[2:])...)
	case verb == "push":
		err = m.windows[i].Push(row{pair(args), number(args[2])})
	case verb == "move":
		moved := new(stats.Window[row])
		assign(moved, m.windows[i])
		m.windows[i] = moved
	case verb == "add" && isPair:
		m.p[i].Add(pair(args))
	case verb == "add":
		m.a[i].Add(dec128.MustParse(args[0]))
	case verb == "remove" && isPair:
		err = m.p[i].Remove(pair(args))
	case verb == "remove":
		err = m.a[i].Remove(dec128.MustParse(args[0]))
	case verb == "merge" && isPair:
		err = m.p[i].Merge(&m.p[index(args[0])])
	case verb == "merge":
		err = m.a[i].Merge(&m.a[index(args[0])])
	case verb == "copy":
		assign(m.named(name), m.named(args[0]))
	case verb == "clear":
		reflect.ValueOf(m.named(name)).Elem().SetZero()
	case verb == "store":
		data, writeErr := m.named(name).(encoding.BinaryMarshaler).MarshalBinary()
		err = cmp.Or(writeErr, m.named(name).(encoding.BinaryUnmarshaler).UnmarshalBinary(data))
		line = fmt.Sprintf("bytes=%x ", crc32.ChecksumIEEE(data))
	}
	return line + "outcome=" + strconv.FormatBool(err == nil) + m.answers()
}

// assign is *to = *from, which go vet would report.
func assign(to, from any) { reflect.ValueOf(to).Elem().Set(reflect.ValueOf(from).Elem()) }

func (m *machine) answers() string {
	var line strings.Builder
	for i := range 2 {
		a, p, e := &m.a[i], &m.p[i], &m.e[i]
		fmt.Fprintf(&line, " a%d.Count=%d p%[1]d.Count=%[3]d", i, a.Count(), p.Count())
		for name, read := range map[string]func() (dec128.Decimal, error){
			"a%d.Sum": a.Sum, "a%d.Mean": a.Mean, "a%d.Variance": a.Variance, "a%d.Kurtosis": a.Kurtosis,
			"p%d.Dot": p.Dot, "p%d.Covariance": p.Covariance, "p%d.Beta": p.Beta,
			"e%d.Min": e.Min, "e%d.Max": e.Max, "e%d.First": e.First, "e%d.Last": e.Last, "m%d.Median": m.m[i].Median,
		} {
			answer := "error"
			if d, err := read(); err == nil {
				answer = d.String()
			}
			fmt.Fprintf(&line, " "+name+"=%s", i, answer)
		}
	}
	return line.String()
}
