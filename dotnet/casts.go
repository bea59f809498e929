package dotnet

import (
	"math"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// The casts are not correctly rounded, so each step here is the runtime's. An
// explicit float64 conversion keeps the compiler from fusing two of them.

// FromDouble is the cast of .NET 10 and earlier, which keeps 15 digits. It returns
// [dec128.ErrOverflow] for NaN, an infinity or a number too large.
func FromDouble(f float64) (dec128.Decimal, error) { return fromFloat(f, 15) }

// FromSingle is like [FromDouble], and keeps 7 digits.
func FromSingle(f float32) (dec128.Decimal, error) { return fromFloat(float64(f), 7) }

func fromFloat(f float64, digits int) (dec128.Decimal, error) {
	size := math.Abs(f)
	_, exponent := math.Frexp(size)
	if math.IsNaN(f) || size >= 0x1p96 {
		return dec128.Zero, dec128.ErrOverflow
	}
	if exponent < -94 {
		return dec128.Zero, nil
	}
	scale := min(digits-1-exponent*19728>>16, dec128.MaxScale) // 19728/65536 is log10(2)
	if scale == -1 && size < math.Pow10(digits) {
		scale = 0
	}
	if scale >= 0 {
		size = float64(size * math.Pow10(scale))
	} else {
		size /= math.Pow10(-scale)
	}
	if size < math.Pow10(digits-1) && scale < dec128.MaxScale {
		size, scale = float64(size*10), scale+1
	}
	c := uint128.From64(uint64(math.RoundToEven(size)))
	switch {
	case c.IsZero():
		return dec128.Zero, nil
	case scale < 0:
		return dec128.FromParts(f < 0, mul96.Pad(c, -scale).Low128(), 0)
	}
	c, stripped := div96.StripZeros(c, min(digits-1, scale))
	return dec128.FromParts(f < 0, c, scale-stripped)
}

// ToDouble is the cast of .NET 10 and earlier. Unlike [dec128.Decimal.Float64],
// it can miss the nearest float.
func ToDouble(d dec128.Decimal) float64 {
	c := d.Coefficient()
	size := float64(float64(c.Lo)+float64(float64(c.Hi)*0x1p64)) / math.Pow10(d.Scale())
	return math.Copysign(size, float64(d.Sign()))
}

// ToSingle is the cast of .NET 10 and earlier: [ToDouble], narrowed.
func ToSingle(d dec128.Decimal) float32 { return float32(ToDouble(d)) }

const currencyScale = 4

// FromOACurrency reads OLE Automation currency, a count of ten-thousandths. It
// strips trailing zeros, except that 0 gives 0.0000.
func FromOACurrency(n int64) dec128.Decimal {
	d := dec128.MustNew(n, currencyScale)
	if n == 0 {
		return d
	}
	return d.Normalize()
}

// ToOACurrency returns d in ten-thousandths, rounded half to even, or
// [dec128.ErrOverflow].
func ToOACurrency(d dec128.Decimal) (int64, error) {
	return d.Round(currencyScale).MinorUnits(currencyScale)
}
