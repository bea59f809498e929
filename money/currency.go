package money

import (
	"cmp"
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// A Currency is a unit of money, such as USD. Compare currencies with ==. The zero value is no
// currency.
type Currency struct {
	guard `yaml:"-"`

	// An amount needs no table for its digits or its text, and the order of bits is that of codes.
	//
	//	63-8: eight ASCII characters of 7 bits, the first on top, padded with zeros | 7-0: digits + 1
	bits uint64
}

const (
	minCodeLength = 3
	maxCodeLength = 8
	characterBits = 7
	digitsMask    = 0xff
)

// The most traded currencies. [ParseCurrency] has all the others. Do not assign to them.
var (
	AED = MustParseCurrency("AED")
	AUD = MustParseCurrency("AUD")
	BRL = MustParseCurrency("BRL")
	CAD = MustParseCurrency("CAD")
	CHF = MustParseCurrency("CHF")
	CLP = MustParseCurrency("CLP")
	CNY = MustParseCurrency("CNY")
	COP = MustParseCurrency("COP")
	CZK = MustParseCurrency("CZK")
	DKK = MustParseCurrency("DKK")
	EUR = MustParseCurrency("EUR")
	GBP = MustParseCurrency("GBP")
	HKD = MustParseCurrency("HKD")
	HUF = MustParseCurrency("HUF")
	IDR = MustParseCurrency("IDR")
	ILS = MustParseCurrency("ILS")
	INR = MustParseCurrency("INR")
	JPY = MustParseCurrency("JPY")
	KRW = MustParseCurrency("KRW")
	MXN = MustParseCurrency("MXN")
	NOK = MustParseCurrency("NOK")
	NZD = MustParseCurrency("NZD")
	PHP = MustParseCurrency("PHP")
	PLN = MustParseCurrency("PLN")
	SAR = MustParseCurrency("SAR")
	SEK = MustParseCurrency("SEK")
	SGD = MustParseCurrency("SGD")
	THB = MustParseCurrency("THB")
	TRY = MustParseCurrency("TRY")
	TWD = MustParseCurrency("TWD")
	USD = MustParseCurrency("USD")
	ZAR = MustParseCurrency("ZAR")
)

// ParseCurrency returns the currency with a code of ISO 4217, current or withdrawn, or one that was
// registered. It returns [ErrUnknownCurrency] for any other code.
//
// It takes any letter case but that of GBp and ZAc, which is how stock exchanges write pence and cents.
func ParseCurrency(code string) (Currency, error) {
	if c, known := LookupCurrency(code); known {
		return c, nil
	}
	return Currency{}, dec128.NewParseError(code, errUnknown(code))
}

const minorUnitAdvice = "that is how stock exchanges write a minor unit, such as pence; convert the number, and write the code in capitals"

func errUnknown(code string) error {
	if codec.IsMinorUnitCode(code) {
		return fmt.Errorf("%w %q: %s", ErrUnknownCurrency, code, minorUnitAdvice)
	}
	return fmt.Errorf("%w %s", ErrUnknownCurrency, codec.Quote(code))
}

// MustParseCurrency is like [ParseCurrency], but panics where that returns an error.
func MustParseCurrency(code string) Currency { return must(ParseCurrency(code)) }

// packCode returns the bits of a code in upper case, or 0 if it is not 3 to 8 letters and digits.
func packCode(code string) (bits uint64) {
	if len(code) < minCodeLength || len(code) > maxCodeLength {
		return 0
	}
	for i := range len(code) {
		c := code[i]
		if upper := c &^ ('a' - 'A'); 'A' <= upper && upper <= 'Z' {
			c = upper
		} else if !codec.IsDigit(c) {
			return 0
		}
		bits = bits<<characterBits | uint64(c)
	}
	return bits << (64 - characterBits*len(code))
}

func (c Currency) appendCode(b []byte) []byte {
	for bits := c.bits &^ digitsMask; bits != 0; bits <<= characterBits {
		b = append(b, byte(bits>>(64-characterBits)))
	}
	return b
}

// failedBits are those of the failed amount's currency. They give no digits, and are below those of any code.
const failedBits = digitsMask + 1

// isNone reports whether c is no currency: the zero value, or that of the failed amount.
func (c Currency) isNone() bool { return c.bits <= failedBits }

func (c Currency) isFailed() bool { return c.bits == failedBits }

// check returns the error for the failed amount's currency, which must not be stored beside a number.
func (c Currency) check() error {
	if c.isFailed() {
		return errFailed
	}
	return nil
}

// Equal is for go-cmp. It reports whether c == other.
func (c Currency) Equal(other Currency) bool { return c == other }

func compareCodes(c, d Currency) int { return cmp.Compare(c.bits, d.bits) }

// String returns the code in upper case, and "" for no currency.
func (c Currency) String() string { return c.entry().code }

// GoString is for package fmt. It returns Go source for c, which is what the verb %#v prints.
func (c Currency) GoString() string {
	if c == (Currency{}) {
		return "money.Currency{}"
	}
	return fmt.Sprintf("money.MustParseCurrency(%q)", c.String())
}

// Digits returns the places of the minor unit, as ISO 4217 has them: 2 for USD, 0 for JPY and 3 for
// KWD. It returns -1 where there is none, as for gold (XAU). Payment processors have their own.
//
// A withdrawn currency has the digits of the Unicode CLDR: 0 for SLL, STD and MRO, where ISO had 2.
func (c Currency) Digits() int { return int(c.bits&digitsMask) - 1 }

// Number returns the numeric code of ISO 4217, or 0 if there is none. It does not identify a
// currency: ANG and XCG share 532.
func (c Currency) Number() int { return int(c.entry().number) }

// CashStep returns the least amount that is paid in cash, which is the smallest coin in everyday use: 0.05 for
// CHF and AUD, 1 for SEK, and for most the minor unit. It returns 0 where there is no minor unit.
func (c Currency) CashStep() dec128.Decimal {
	e := c.entry()
	return dec128.MustNew(int64(e.cashUnits), int(e.cashScale))
}

// Withdrawn reports whether ISO 4217 no longer lists c as current. It works like any other.
func (c Currency) Withdrawn() bool { return c.entry().withdrawn }
