package stats

import (
	"fmt"
	"slices"

	"github.com/decimal/decimal/dec128"
)

// This file links a source to an accumulator.
//
// An accumulator has only sums, and does not know its values. The user may change it between two steps.
// Adding values does no harm. But if the user has removed a row, or cleared the accumulator, subtracting that
// row again when it leaves the window would make the sums wrong. The receiver is in one of three states:
//
//  1. Nobody else has changed the accumulator, as a fingerprint shows. Rows are added and subtracted unchecked.
//  2. It was changed, and seems to hold all rows still. The receiver keeps the sums of just its own rows, and
//     subtracting those from the accumulator leaves sums that real values can have. Rows leave by Remove.
//  3. It was changed, and lacks some rows. Each row that leaves is checked by withdraw, and a step is refused if
//     its row seems to be one of those.

var errRowIsGone = fmt.Errorf("%w: a row must leave an accumulator that was changed outside its window, and no longer holds it; call Reset", dec128.ErrInvalid)

// accumulator is a pointer to an Accumulator or a PairAccumulator, with values of type V.
type accumulator[A, V any] interface {
	*A
	Add(V)
	Remove(V) error
	Count() int64
	takeBack(V)
	countsScaleOf(V) bool
	areEqual(V, V) bool
	sums() sums
	fingerprint() fingerprint
}

// A fingerprint is a few words of an accumulator, since comparing and copying all of it
// would take longer than a step. A change escapes it only if it keeps the count at each
// scale, and the low 64 bits of three sums.
type fingerprint struct{ scales, a, b, c uint64 }

// A sumsReceiver is the receiver of either kind of accumulator.
type sumsReceiver[A, V any, P accumulator[A, V]] struct {
	summary P
	from    source[V]
	seen    fingerprint // of the summary, after this receiver last changed it

	own      *A   // the sums of the source's rows; nil in the first state
	holdsAll bool // true in the second state, and false in the third
	missed   bool // whether a row was gone when it left
}

func (r *sumsReceiver[A, V, P]) enter(next row[V]) {
	r.summary.Add(next.value)
	if r.own != nil {
		P(r.own).Add(next.value)
	}
	r.seen = r.summary.fingerprint()
}

func (r *sumsReceiver[A, V, P]) leave(old row[V]) {
	switch {
	case r.own == nil && r.summary.countsScaleOf(old.value):
		r.summary.takeBack(old.value)
	case r.own != nil && r.holdsAll:
		P(r.own).takeBack(old.value)
		r.holdsAll = r.summary.Remove(old.value) == nil
	case r.own != nil:
		r.missed = !r.withdraw(old.value, r.summary, r.own, 0) || r.missed
	}
	r.seen = r.summary.fingerprint()
}

func (r *sumsReceiver[A, V, P]) isEmpty() bool { return r.summary.Count() == 0 }
func (r *sumsReceiver[A, V, P]) clear()        { *r.summary = *new(A) }

func (r *sumsReceiver[A, V, P]) prepare(next *step) error {
	if r.from.how == never {
		return nil
	}
	if now := r.summary.fingerprint(); now != r.seen || r.own != nil && !r.holdsAll {
		r.seen = now
		r.compare()
	}
	// Which rows will leave a Top is not known before the step, so there it is the next one that fails.
	if r.own == nil || r.holdsAll || !r.missed && (r.from.how == anyOrder || r.canLose(next.leaving)) {
		return nil
	}
	return errRowIsGone
}

// compare finds out whether the summary can still hold all rows of the source.
func (r *sumsReceiver[A, V, P]) compare() {
	if r.own == nil {
		r.own = new(A)
		for value := range r.from.rows {
			P(r.own).Add(value)
		}
	}
	if P(r.own).Count() == 0 {
		r.own, r.missed = nil, false
		return
	}
	others := r.minus(*r.summary, *r.own)
	r.holdsAll = others.possible() && !slices.ContainsFunc(others.counts, func(c uint64) bool { return int64(c) < 0 })
	r.missed = r.missed && !r.holdsAll
}

// canLose reports whether that many of the oldest rows can be withdrawn. It tries them on copies.
func (r *sumsReceiver[A, V, P]) canLose(leaving int) bool {
	summary, own, tried := *r.summary, *r.own, 0
	for value := range r.from.rows {
		if tried == leaving {
			break
		}
		if tried++; !r.withdraw(value, &summary, &own, tried) {
			return false
		}
	}
	return true
}

// withdraw takes a row from own, and from a summary that lacks some rows. It reports false, and
// leaves the summary alone, if this row may be one of them. In a trial the source still lists the
// rows that have been withdrawn, this one included, and tried counts those.
func (r *sumsReceiver[A, V, P]) withdraw(value V, summary, own P, tried int) bool {
	others := r.minus(*summary, *own)
	own.takeBack(value)
	if !summary.countsScaleOf(value) {
		return !areFewValues(others) // it is gone, which does no harm, unless it is there but miscounted
	}
	// It is gone if the summary makes sense only without it: as the other rows and a few more values, or as some of those rows.
	isGone := !others.possible() && (areFewValues(r.minus(*summary, *own)) || r.minus(*own, *summary).possible())
	return (!isGone || r.comesAgain(value, tried)) && summary.Remove(value) == nil
}

// areFewValues reports whether s is the sums of at most two values. For so few, the conditions in
// possible.go are equations, and are not met by chance.
func areFewValues(s sums) bool { return s.n <= 2 && s.possible() }

// comesAgain reports whether the source has an equal value, after skipping some rows.
func (r *sumsReceiver[A, V, P]) comesAgain(value V, skip int) bool {
	for other := range r.from.rows {
		if skip--; skip < 0 && r.summary.areEqual(other, value) {
			return true
		}
	}
	return false
}

// minus returns the sums of a less those of b.
func (*sumsReceiver[A, V, P]) minus(a, b A) sums {
	difference := P(&a).sums()
	difference.combine(P(&b).sums(), true)
	return difference
}
