package release

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/stats"
)

// numbers has each sign and width of coefficient, zeros with and without places, and the ends of the range.
var numbers = []string{
	"0", "0.00", "19.90", "-0.007", "1000", "4294967296", "-18446744073709551616", "0.3333333333333333333333333333",
	"0.0000000000000000000000000001", "79228162514264337593543950335", "-7.9228162514264337593543950335",
}

// samples starts with the types of the first release, and so compiles against that.
var samples = func() map[string]any {
	samples := map[string]any{
		"missing NullDecimal":   dec128.NullDecimal{},
		"RoundingMode":          dec128.ToPositiveInf,
		"empty Accumulator":     stats.Accumulator{},
		"empty PairAccumulator": stats.PairAccumulator{},
	}
	var values stats.Accumulator
	var pairs stats.PairAccumulator
	for i, text := range numbers {
		d := dec128.MustParse(text)
		samples["Decimal "+text] = d
		samples["NullDecimal "+text] = dec128.NullDecimal{Decimal: d, Valid: true}
		samples["Number "+text] = dec128.Number{Decimal: d}
		samples["Rounded "+text] = dec128.Rounded{Decimal: d}
		values.Add(d)
		pairs.Add(stats.Pair{X: d, Y: dec128.MustParse(numbers[len(numbers)-1-i])})
	}
	samples["Accumulator"], samples["PairAccumulator"] = values, pairs
	return samples
}()
