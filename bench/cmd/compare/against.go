package main

import (
	"bufio"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/decimal/decimal/bench"
)

// One program cannot hold two versions of a module. So to race the library against another checkout,
// this command builds itself against that one too, starts both builds, and asks each for its turns
// over a pipe. They must share one processor, as under taskset, since processors drift apart in speed.

const (
	library       = "github.com/decimal/decimal"
	thisCheckout  = "this checkout"
	otherCheckout = "the other checkout"
)

// ours are the contestants that are this library.
var ours = []string{bench.Dec128, bench.Context, bench.Compat, bench.Money, bench.Locale, bench.Trimmed}

// raceAgainst prints, for each row, how many times as long the library takes in the other checkout.
func raceAgainst(checkout string, chosen []table, budget time.Duration, wanted *regexp.Regexp) {
	scratch, err := os.MkdirTemp("", "compare")
	check(err)
	defer os.RemoveAll(scratch)
	self, err := os.Executable()
	check(err)
	here, there := start(self), start(buildAgainst(checkout, scratch))
	for _, t := range chosen {
		var rows []row
		for i, c := range t.contests() {
			for _, name := range ours {
				if c.Passes[name] == nil || !wanted.MatchString(c.Operation+"/"+c.Set) {
					continue
				}
				times := bench.Race(map[string]bench.Timer{thisCheckout: here.timer(t, i, name), otherCheckout: there.timer(t, i, name)}, budget)
				ratio := times.Ratio(otherCheckout, thisCheckout)
				rows = append(rows, row{c.Operation, c.Set + ", " + name, times.Nanoseconds(thisCheckout), map[string]float64{otherCheckout: ratio, fastest: ratio}})
			}
		}
		listWithMeans(table{name: t.name, base: thisCheckout, rivals: []string{otherCheckout}}, rows)
	}
}

// buildAgainst builds this command in the scratch directory, and returns the path of the program.
func buildAgainst(checkout, scratch string) string {
	modfile, program := filepath.Join(scratch, "go.mod"), filepath.Join(scratch, "compare")
	for _, name := range []string{"go.mod", "go.sum"} {
		content, err := os.ReadFile(name)
		check(err)
		check(os.WriteFile(filepath.Join(scratch, name), content, 0o644))
	}
	check(command("go", "mod", "edit", "-replace", library+"="+checkout, modfile).Run())
	check(command("go", "build", "-tags", strings.Join(append(ownTags(), "released"), ","), "-modfile", modfile, "-o", program, "./cmd/compare").Run())
	return program
}

// ownTags returns the build tags of this program, such as purego, which the other build must have too.
func ownTags() []string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "-tags" {
				return strings.Split(setting.Value, ",")
			}
		}
	}
	return nil
}

// A server is a running build of this command that takes turns on request.
type server struct {
	requests io.Writer
	answers  io.Reader
}

func start(program string) server {
	cmd := command(program, "-serve")
	requests, err := cmd.StdinPipe()
	check(err)
	answers, err := cmd.StdoutPipe()
	check(err)
	check(cmd.Start())
	return server{requests, bufio.NewReader(answers)}
}

func command(name string, arguments ...string) *exec.Cmd {
	cmd := exec.Command(name, arguments...)
	cmd.Stderr = os.Stderr
	return cmd
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// timer returns the server's Timer for one contestant, in one row of a table.
func (s server) timer(t table, row int, contestant string) bench.Timer {
	return func() (nanoseconds float64) {
		fmt.Fprintf(s.requests, "%q %d %q\n", t.name, row, contestant)
		_, err := fmt.Fscanln(s.answers, &nanoseconds)
		check(err)
		return nanoseconds
	}
}

// serve answers each request of a server's timer with the time of one turn, until its input ends.
func serve() {
	var t table
	var contests []bench.Contest
	for requests := bufio.NewReader(os.Stdin); ; {
		var name, contestant string
		var row int
		if _, err := fmt.Fscanf(requests, "%q %d %q\n", &name, &row, &contestant); err != nil {
			return
		}
		if name != t.name {
			t = tables[slices.IndexFunc(tables, func(t table) bool { return t.name == name })]
			contests = t.contests()
		}
		fmt.Println(contests[row].Timers(t.turn())[contestant]())
	}
}
