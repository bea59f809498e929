package main

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// A report says what was used and what was left out.
type report struct {
	notes   []string
	reasons []string         // for leaving lines out, in the order in which they came
	leftOut map[string][]int // the lines, by reason
}

func (r *report) note(format string, args ...any) {
	r.notes = append(r.notes, fmt.Sprintf(format, args...))
}

func (r *report) leaveOut(line int, reason string) {
	if r.leftOut == nil {
		r.leftOut = make(map[string][]int)
	}
	if !slices.Contains(r.reasons, reason) {
		r.reasons = append(r.reasons, reason)
	}
	r.leftOut[reason] = append(r.leftOut[reason], line)
}

func (r *report) print(w io.Writer) {
	for _, note := range r.notes {
		fmt.Fprintln(w, note)
	}
	for _, reason := range r.reasons {
		fmt.Fprintf(w, "left out %s: %s\n", listLines(r.leftOut[reason]), reason)
	}
}

func listLines(lines []int) string {
	const most = 10
	var listed []string
	for _, line := range lines[:min(len(lines), most)] {
		listed = append(listed, strconv.Itoa(line))
	}
	switch list := strings.Join(listed, ", "); {
	case len(lines) == 1:
		return "line " + list
	case len(lines) > most:
		return fmt.Sprintf("lines %s and %d more", list, len(lines)-most)
	default:
		return "lines " + list
	}
}
