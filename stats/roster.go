package stats

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
)

// A roster lists a window's summaries, with each as the window last left it. Taking
// a row back from a summary that no longer holds it would give wrong answers.
type roster struct {
	members []member
	err     error // a fault in the arguments
}

type member interface {
	intact() bool
	remember()
	clear()
}

// A tolerance is what a user may do to a summary between two steps.
type tolerance uint8

const (
	noChange tolerance = iota
	clearing
	anyChange
)

var errChanged = fmt.Errorf("%w: a summary was changed outside its window, or did not start empty; call Reset", dec128.ErrInvalid)

func (r *roster) refuse(cause string) {
	if r.err == nil {
		r.err = fmt.Errorf("%w: %s", dec128.ErrInvalid, cause)
	}
}

// enrol adds a summary, with what it tolerates where no row ever leaves.
func enrol[T comparable](r *roster, summary *T, how departure, ifNoneLeave tolerance) {
	for _, m := range r.members {
		if other, ok := m.(*watch[T]); ok && other.summary == summary {
			r.refuse("a summary is given twice")
		}
	}
	w := &watch[T]{summary: summary}
	if how == never {
		w.tolerates = ifNoneLeave
	}
	r.members = append(r.members, w)
}

func (r *roster) check() error {
	if r.err != nil {
		return r.err
	}
	for _, m := range r.members {
		if !m.intact() {
			return errChanged
		}
	}
	return nil
}

func (r *roster) remember() {
	for _, m := range r.members {
		m.remember()
	}
}

func (r *roster) clear() {
	for _, m := range r.members {
		m.clear()
	}
}

type watch[T comparable] struct {
	summary   *T
	left      T // as the window left it
	tolerates tolerance
}

func (w *watch[T]) intact() bool {
	if w.tolerates == anyChange || *w.summary == w.left {
		return true
	}
	var empty T
	return w.tolerates == clearing && *w.summary == empty
}

func (w *watch[T]) remember() {
	if w.tolerates != anyChange {
		w.left = *w.summary
	}
}

func (w *watch[T]) clear() {
	var empty T
	*w.summary = empty
}
