package dotnet

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// Parse returns what decimal.Parse(s, styles, format) returns in .NET, quirks
// included: "1,5" is 15 in en-US. The style [Written] has no such traps. Digits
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
	if unknown := styles &^ Written; unknown != 0 {
		return dec128.Zero, fmt.Errorf("%w: the NumberStyles %#x do not apply to decimals", dec128.ErrInvalid, uint32(unknown))
	}
	if len(s) > codec.MaxLength {
		return dec128.Zero, codec.Error(s, syntaxError("it is longer than 1 MiB"))
	}
	p := scanner{rest: s, styles: styles, format: f, notation: f.number()}
	switch {
	case !styles.has(AllowCurrencySymbol):
		err = p.scan()
	case styles.has(StrictGrouping):
		p, err = scanEitherNotation(p)
	default:
		p.notation, p.mixNotations = f.currency(), true
		err = p.scan()
	}
	if err != nil {
		return dec128.Zero, codec.Error(s, err)
	}
	d, err := dec128.Parse(codec.Borrow(p.plain))
	switch {
	case err != nil:
		return d, codec.Error(s, dec128.ErrOverflow)
	case p.negative:
		d = d.Neg()
	}
	return d, nil
}

// scanEitherNotation reads text with a currency sign in the currency notation,
// and text without one in the number notation. The other notation is a second
// choice, unless it could take a group separator for the point.
func scanEitherNotation(start scanner) (scanner, error) {
	f, number, currency := start.format, start, start
	currency.notation = f.currency()
	numberErr := number.scan()
	if numberErr == nil && !number.sawCurrency {
		return number, nil
	}
	currencyErr := currency.scan()
	clash := number.notation.point == currency.notation.group || number.notation.group == currency.notation.point
	switch {
	case currencyErr == nil && (currency.sawCurrency || !clash):
		return currency, nil
	case numberErr == nil && !clash:
		return number, nil
	case numberErr == nil: // with a sign, so the currency notation was the one to use
		return currency, cmp.Or(currencyErr, syntaxError("the currency sign is also a separator"))
	case currencyErr != nil && strings.Contains(start.rest, f.CurrencySymbol):
		return currency, currencyErr
	}
	return number, numberErr
}

func syntaxError(cause string) error { return fmt.Errorf("%w: %s", dec128.ErrSyntax, cause) }
