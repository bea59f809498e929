package dotnet

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// Parse returns what decimal.Parse(s, styles, format) returns in .NET, quirks
// included: "1,5" is 15 in en-US. For text that people wrote, use package locale. Digits
// that do not fit are rounded half to even.
//
// It returns [dec128.ErrSyntax] for text that the styles do not allow or that is
// over 1 MiB, [dec128.ErrOverflow] for a number too large, and [dec128.ErrInvalid]
// for an unknown style or a format that is out of range.
func Parse(s string, styles NumberStyles, format *NumberFormat) (dec128.Decimal, error) {
	f, err := format.checked()
	if err != nil {
		return dec128.Zero, err
	}
	if unknown := styles &^ Any; unknown != 0 {
		return dec128.Zero, codec.Invalid("the NumberStyles %#x do not apply to decimals", uint32(unknown))
	}
	if len(s) > codec.MaxLength {
		return dec128.Zero, dec128.NewParseError(s, codec.ErrTooLong)
	}
	p := scanner{rest: s, styles: styles, format: f, notation: f.number()}
	if styles.has(AllowCurrencySymbol) {
		p.notation = f.currency()
	}
	if err := p.scan(); err != nil {
		return dec128.Zero, dec128.NewParseError(s, err)
	}
	d, err := dec128.Parse(codec.Borrow(p.plain))
	switch {
	case err != nil:
		return d, dec128.NewParseError(s, err)
	case p.negative:
		d = d.Neg()
	}
	return d, nil
}

func syntaxError(cause string) error { return fmt.Errorf("%w: %s", dec128.ErrSyntax, cause) }
