package stats

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
)

// Windows, and the summaries that hold rows, keep them behind pointers. A copy shares
// those with its original, and an encoder would find nothing to write.

var (
	errCopied     = fmt.Errorf("%w: a window or summary was copied by value, and its original has moved on; call Reset", dec128.ErrInvalid)
	errUnstorable = fmt.Errorf("%w: a window or its rows cannot be stored; only an accumulator can", dec128.ErrInvalid)
)

// noCopy makes go vet report a copy of the struct that holds it, as it would a lock's.
// The array keeps that struct from being compared.
type noCopy struct{ _ [0]func() }

func (*noCopy) Lock()   {}
func (*noCopy) Unlock() {}

type unstorable struct{}

// MarshalText is for encoders. It returns [dec128.ErrInvalid], so that they do not
// silently write an empty object.
func (unstorable) MarshalText() ([]byte, error) { return nil, errUnstorable }

// A handle points to contents, and knows whether they were changed through a copy of it.
// The zero handle has none yet.
type handle[T any] struct {
	*shared[T]
	changesSeen uint64
}

type shared[T any] struct {
	contents T
	changes  uint64
	maker    *handle[T]
}

func (h *handle[T]) isZero() bool    { return h.shared == nil }
func (h *handle[T]) isCurrent() bool { return !h.isZero() && h.changesSeen == h.changes }
func (h *handle[T]) isStale() bool   { return !h.isZero() && h.changesSeen != h.changes }
func (h *handle[T]) isCopy() bool    { return !h.isZero() && h.maker != h }

// write returns the contents for a change, which makes every copy of h stale.
func (h *handle[T]) write() *T {
	if h.isZero() {
		h.shared = &shared[T]{maker: h}
	}
	h.changes++
	h.changesSeen = h.changes
	return &h.contents
}
