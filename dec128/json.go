package dec128

import (
	"github.com/decimal/decimal/internal/input"
)

// MarshalJSON writes d as a string, such as "19.90", which JavaScript cannot
// turn into a float. [Number] writes a bare number. The error is always nil.
func (d Decimal) MarshalJSON() ([]byte, error) {
	var buf textBuffer
	text := d.text(&buf)
	b := make([]byte, len(text)+2)
	b[0], b[len(b)-1] = '"', '"'
	copy(b[1:], text)
	return b, nil
}

// UnmarshalJSON reads a string or a bare number as [ParseExact] does, with its
// errors. JSON null leaves d as it is.
func (d *Decimal) UnmarshalJSON(data []byte) error { return d.decodeJSON(data, errUnfit) }

func (d *Decimal) decodeJSON(data []byte, ifInexact error) error {
	if input.IsJSONNull(data) {
		return nil
	}
	var buf [64]byte
	return d.set(parse(input.JSONText(data, buf[:0]), ifInexact))
}
