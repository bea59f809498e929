package money

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// maxText is the longest text: a sign, 29 digits, a point, 28 zeros, a space and a code.
const maxText = 1 + 29 + 1 + 28 + 1 + maxCodeLength

// String returns text such as "19.99 USD", with every digit of the number and at least the currency's
// digits. Without a currency it returns the number alone, and for the failed amount "invalid amount".
func (a Amount) String() string {
	if a.currency.isFailed() {
		return "invalid amount"
	}
	var buf [maxText]byte
	return string(a.appendCode(a.appendNumber(buf[:0])))
}

func (a Amount) appendNumber(b []byte) []byte { return a.number.AppendFixed(b, uint(a.places())) }

func (a Amount) appendCode(b []byte) []byte {
	if a.currency.isNone() {
		return b
	}
	return a.currency.appendCode(append(b, ' '))
}

// AppendText is for encoders, and for code that reuses a buffer. It appends what [Amount.String] returns, and nothing
// for the zero Amount. Like every encoder, it returns [dec128.ErrInvalid] for any other number without a currency.
func (a Amount) AppendText(b []byte) ([]byte, error) {
	if a.currency.isNone() {
		return b, a.check()
	}
	return a.appendCode(a.appendNumber(b)), nil
}

// MarshalText is for text encoders, such as XML and YAML. It returns what [Amount.AppendText] appends.
func (a Amount) MarshalText() ([]byte, error) { return a.AppendText(make([]byte, 0, 24)) }

// UnmarshalText is for text encoders, such as XML and YAML. It reads text as [Parse] does, and blank text as the zero
// Amount. Like every decoder, it leaves a as it was if it fails.
func (a *Amount) UnmarshalText(text []byte) error { return unmarshalText(a, text, Parse) }

func unmarshalText[T storable](target *T, text []byte, parse func(string) (T, error)) (err error) {
	var decoded T
	if s := codec.Borrow(text); len(s) > codec.MaxLength {
		err = dec128.NewParseError(s, codec.ErrTooLong)
	} else if !codec.IsBlank(s) {
		decoded, err = parse(s)
	}
	return codec.Set(target, decoded, err)
}

// Format is for package fmt. It prints the number as [dec128.Decimal.Format] does, by default with the places of
// [Amount.String], and then the code: %.1f of 19.99 USD is "20.0 USD". A width and the quotes of %q take in the code
// too.
func (a Amount) Format(state fmt.State, verb rune) {
	switch {
	case a.currency.isFailed():
		a.formatFailed(state, verb)
		return
	case verb == 'v' && state.Flag('#'):
		io.WriteString(state, a.source())
		return
	case !strings.ContainsRune("vsqfFeEgG", verb):
		fmt.Fprintf(state, "%%!%c(money.Amount=%s)", verb, a.String())
		return
	}
	code, quote := string(a.appendCode(nil)), ""
	if verb == 'q' {
		verb, quote = 's', `"`
		if state.Flag('#') {
			quote = "`"
		}
	}
	width, _ := state.Width()
	text := quote + fmt.Sprintf(a.numberFormat(state, verb, width-len(code)-2*len(quote)), a.number) + code + quote
	writeInWidth(state, text)
}

// formatFailed prints the words for the failed amount. No precision cuts them, and no zeros pad them.
func (a Amount) formatFailed(state fmt.State, verb rune) {
	text := a.String()
	if verb == 'q' {
		text = strconv.Quote(text)
	}
	writeInWidth(state, text)
}

func writeInWidth(state fmt.State, text string) {
	width, _ := state.Width()
	if state.Flag('-') {
		width = -width
	}
	fmt.Fprintf(state, "%*s", width, text)
}

// numberFormat returns the format for the number alone. Only zeros pad it, to that width.
func (a Amount) numberFormat(state fmt.State, verb rune, width int) string {
	format := "%"
	for _, flag := range "+# " {
		if state.Flag(int(flag)) {
			format += string(flag)
		}
	}
	if state.Flag('0') && !state.Flag('-') && width > 0 {
		format += "0" + strconv.Itoa(width)
	}
	if precision, given := state.Precision(); given {
		format += "." + strconv.Itoa(precision)
	} else if !strings.ContainsRune("eEgG", verb) {
		format += "." + strconv.Itoa(a.places())
	}
	return format + string(verb)
}

func (a Amount) source() string {
	switch {
	case a == Amount{}:
		return "money.Amount{}"
	case a.currency.isNone():
		return fmt.Sprintf("money.New(%#v, %#v)", a.number, a.currency)
	}
	return fmt.Sprintf(`money.MustParse("%v %v")`, a.number, a.currency)
}
