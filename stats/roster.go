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

const givenTwice = "a summary is given twice"

var errChanged = fmt.Errorf("%w: a summary was changed outside its window, or did not start empty; call Reset", dec128.ErrInvalid)

func (r *roster) refuse(cause string) {
	if r.err == nil {
		r.err = fmt.Errorf("%w: %s", dec128.ErrInvalid, cause)
	}
}

// enrol adds a summary that holds rows. Where none ever leaves, it may be cleared.
func enrol[T comparable](r *roster, summary *T, how departure) {
	for _, m := range r.members {
		if other, ok := m.(*watch[T]); ok && other.summary == summary {
			r.refuse(givenTwice)
		}
	}
	r.members = append(r.members, &watch[T]{summary: summary, mayBeCleared: how == never})
}

// enrolSums adds an accumulator, with the low limbs of three of its sums. Where no row
// ever leaves, it may be changed in any way.
func enrolSums[T Accumulator | PairAccumulator](r *roster, accumulator *T, t *tally, limbs [3]*uint64, how departure) *sumsWatch {
	for _, m := range r.members {
		if other, ok := m.(*sumsWatch); ok && other.tally == t {
			r.refuse(givenTwice)
		}
	}
	w := &sumsWatch{tally: t, limbs: limbs, mayChange: how == never, empty: func() { *accumulator = *new(T) }}
	r.members = append(r.members, w)
	return w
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
	summary      *T
	left         T // as the window left it
	mayBeCleared bool
}

func (w *watch[T]) intact() bool {
	var empty T
	return *w.summary == w.left || w.mayBeCleared && *w.summary == empty
}

func (w *watch[T]) remember() { w.left = *w.summary }

func (w *watch[T]) clear() {
	var empty T
	*w.summary = empty
}

// A sumsWatch looks at a few words of an accumulator, since comparing and copying all of
// it would take longer than the step. A change escapes it only if it keeps the count at
// each scale, and 64 bits of three sums.
type sumsWatch struct {
	tally     *tally
	limbs     [3]*uint64
	leftTally tally // as the window left them
	leftLimbs [3]uint64
	mayChange bool
	empty     func()
}

func (w *sumsWatch) intact() bool {
	differences := (*w.limbs[0] ^ w.leftLimbs[0]) | (*w.limbs[1] ^ w.leftLimbs[1]) | (*w.limbs[2] ^ w.leftLimbs[2])
	return differences == 0 && *w.tally == w.leftTally || w.mayChange
}

func (w *sumsWatch) remember() {
	w.leftTally.n, w.leftTally.top, w.leftTally.scales = w.tally.n, w.tally.top, w.tally.scales // word by word, as they were stored
	w.leftLimbs[0], w.leftLimbs[1], w.leftLimbs[2] = *w.limbs[0], *w.limbs[1], *w.limbs[2]
}

func (w *sumsWatch) clear() { w.empty() }
