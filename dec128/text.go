package dec128

import (
	"fmt"

	"github.com/decimal/decimal/internal/input"
)

// Each decoder is a function that takes the error to return for digits that do
// not fit: errUnfit for a Decimal, and nil for a Rounded, which rounds them.
var errUnfit = fmt.Errorf("%w: it has more digits than fit; decode into dec128.Rounded to round them", ErrInexact)

// set stores the outcome of a decoder, unless that failed.
func (d *Decimal) set(decoded Decimal, err error) error {
	if err == nil {
		*d = decoded
	}
	return err
}

// MarshalText returns what [Decimal.String] returns. The error is always nil.
func (d Decimal) MarshalText() ([]byte, error) {
	var buf textBuffer
	text := d.text(&buf)
	b := make([]byte, len(text))
	copy(b, text)
	return b, nil
}

// UnmarshalText reads text as [ParseExact] does, with its errors. Like every
// decoder, it leaves d as it was if it fails.
func (d *Decimal) UnmarshalText(text []byte) error {
	return d.set(parse(input.Borrow(text), errUnfit))
}
