package constants

import (
	"math"

	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

const (
	grouped         = "1,000"
	debt            = 12345678901234567.89
	typed   float64 = 0.12345678901234567891
	vat             = 0.19
	places          = -2
)

func faulty(n int64) []any {
	return []any{
		dec128.MustParse(grouped + ".50"),                      // want `MustParse panics .*unexpected ','.*: write a plain number`
		dec128.MustParse(""),                                   // want `MustParse panics`
		dec128.MustParse("1e29"),                               // want `MustParse panics: a decimal holds at most`
		dec128.MustParse("0.12345678901234567890123456789"),    // want `MustParse rounds this to 0.1234567890123456789012345679:`
		dec128.MustNew(n, places),                              // want `MustNew panics with the scale -2`
		dec128.MustNew(1, 29),                                  // want `MustNew panics with the scale 29`
		decimal.RequireFromString(" 1"),                        // want `white space`
		shopspring.RequireFromString("$5"),                     // want `RequireFromString panics`
		decimal.NewFromFloat(debt),                             // want `lost digits as a float64, and is 12345678901234568: write it as a string for RequireFromString`
		shopspring.NewFromFloat(9007199254740993),              // want `is 9007199254740992`
		shopspring.NewFromFloat(typed),                         // want `is 0.12345678901234568`
		decimal.NewFromFloat(-1.0 / 3),                         // want `is -0.3333333333333333`
		decimal.NewFromFloat(math.Pi),                          // want `is 3.141592653589793`
		decimal.NewFromFloat(float64(float32(0.1))),            // want `is 0.10000000149011612`
		decimal.NewFromFloat32(123456.789),                     // want `as a float32, and is 123456.79`
		decimal.NewFromFloatWithExponent(1.005, -2),            // want `rounds to 1.00`
		first(dec128.FromFloat64(1e-30)),                       // want `FromFloat64 rounds 1e-30 to 0.0000`
		first(dec128.FromFloat64(1e30)),                        // want `FromFloat64 fails on 1e\+30`
		first(dec128.FromFloat64(math.MaxFloat64)),             // want `FromFloat64 fails on`
		first(dec128.FromFloat64(0.1000000000000000055511151)), // want `a string for MustParse`
	}
}

func sound(text string, f float64, n int) []any {
	return []any{
		dec128.MustParse("19.90"), dec128.MustParse(" 1e28 "), dec128.MustParse("1.000000000000000000000000000000"), dec128.MustParse(text),
		dec128.MustNew(1, 28), dec128.MustNew(1, n), decimal.RequireFromString("-.5"), decimal.RequireFromString("1e-29"), decimal.NewFromFloat(1e30),
		shopspring.RequireFromString("1e-40"), shopspring.RequireFromString("1e40"), shopspring.New(1, 40), shopspring.NewFromFloat(1e-40),
		decimal.NewFromFloat(vat), decimal.NewFromFloat(0.1 + 0.2), decimal.NewFromFloat(float64(19.99)), decimal.NewFromFloat(100), decimal.NewFromFloat(0),
		decimal.NewFromFloat(0.30000000000000004), decimal.NewFromFloat(f), decimal.NewFromFloat32(19.99), decimal.NewFromFloatWithExponent(1.0/3, -2),
		decimal.NewFromFloat(float64(len("abc"))), decimal.NewFromFloat(1 << 40), first(decimal.NewFromString("none")),
	}
}

func first[T any](value T, _ error) T { return value }
