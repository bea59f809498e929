package stats

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
)

// Windows, and the summaries that hold rows, keep them behind pointers. A copy would
// share those with its original, and an encoder would find nothing to write.

var (
	errCopied     = fmt.Errorf("%w: a window or summary was copied by value, and its original has moved on", dec128.ErrInvalid)
	errUnstorable = fmt.Errorf("%w: a window or its rows cannot be stored; only an accumulator can", dec128.ErrInvalid)
)

// noCopy makes go vet report a copy of the struct that holds it, as it would a lock's.
// The array keeps that struct from being compared.
type noCopy struct{ _ [0]func() }

func (*noCopy) Lock()   {}
func (*noCopy) Unlock() {}

type unstorable struct{}

// MarshalText returns [dec128.ErrInvalid], so that an encoder does not silently
// write an empty object.
func (unstorable) MarshalText() ([]byte, error) { return nil, errUnstorable }

// A handle points to contents, and knows whether they were changed through a copy.
// The zero handle has none yet.
type handle[T any] struct {
	shared  *revision[T]
	changes uint64
}

type revision[T any] struct {
	contents T
	changes  uint64
}

// read returns the contents, or an error if there are none or they are another's.
func (h *handle[T]) read() (*T, error) {
	switch {
	case h.shared == nil:
		return nil, atLeast(1, 0)
	case h.changes != h.shared.changes:
		return nil, errCopied
	}
	return &h.shared.contents, nil
}

// write returns the contents for a change.
func (h *handle[T]) write() *T {
	if h.shared == nil {
		h.shared = new(revision[T])
	}
	h.changes++
	h.shared.changes = h.changes
	return &h.shared.contents
}
