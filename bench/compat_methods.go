package bench

import (
	"database/sql/driver"
	"fmt"
	"math/big"
	"regexp"
	"slices"

	compat "github.com/decimal/decimal/compat/decimal"
	shopspring "github.com/shopspring/decimal"
)

// Methods returns the methods of compat/decimal beside shopspring's, on each kind of
// amount. Of several that differ only in name, it takes one.
func Methods() (contests []Contest) {
	for _, kind := range Kinds {
		y := dropInDay{newDay(kind), newAmounts(kind, compat.RequireFromString, compat.Decimal.Div)}
		contests = slices.Concat(contests, y.arithmetic(), y.conversions(), y.only([]Kind{Typed}, y.functions()...))
	}
	return contests
}

// WideMethods is Methods for amounts that do not fit in dec128.
func WideMethods() (contests []Contest) {
	for _, kind := range []Kind{Digits40, Digits300} {
		y := dropInDay{&day{kind: kind, shop: newAmounts(kind, shopspring.RequireFromString, nil)}, newAmounts(kind, compat.RequireFromString, nil)}
		for i, a := range y.shop.a {
			y.texts, y.floats[i], y.cents[i] = append(y.texts, a.String()), a.Shift(a.Exponent()-15).InexactFloat64(), a.CoefficientInt64()
		}
		contests = slices.Concat(contests, y.arithmetic(), y.conversions(), y.functions())
	}
	return contests
}

type dropInDay struct {
	*day
	compat *amounts[compat.Decimal]
}

func (y dropInDay) method(name string, size int, ours, theirs func()) Contest {
	return y.job(name, size, passes{Compat: ours, Shopspring: theirs})
}

func (y dropInDay) arithmetic() []Contest {
	c, s, method := y.compat, y.shop, y.method
	return []Contest{
		method("Add", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Add(c.b[i]) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Add(s.b[i]) }) }),
		method("Sub", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Sub(c.b[i]) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Sub(s.b[i]) }) }),
		method("Mul", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Mul(c.b[i]) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mul(s.b[i]) }) }),
		method("Add a count", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Add(c.count[i]) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Add(s.count[i]) }) }),
		method("Mul by a count", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Mul(c.count[i]) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mul(s.count[i]) }) }),
		method("Cmp with a count", pairs,
			func() { each(pairs, func(i int) { c.ints[i] = int64(c.price[i].Cmp(c.count[i])) }) },
			func() { each(pairs, func(i int) { s.ints[i] = int64(s.price[i].Cmp(s.count[i])) }) }),
		method("Div", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Div(c.price[i]) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Div(s.price[i]) }) }),
		method("Mod", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Mod(c.price[i]) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Mod(s.price[i]) }) }),
		method("Div by 100", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Div(c.hundred) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Div(s.hundred) }) }),
		method("DivRound", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].DivRound(c.count[i], 2) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].DivRound(s.count[i], 2) }) }),
		method("QuoRem", pairs,
			func() { each(pairs, func(i int) { c.out[i], _ = c.a[i].QuoRem(c.count[i], 2) }) },
			func() { each(pairs, func(i int) { s.out[i], _ = s.a[i].QuoRem(s.count[i], 2) }) }),
		method("Neg", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Neg() }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Neg() }) }),
		method("Abs", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Abs() }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Abs() }) }),
		method("Copy", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Copy() }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Copy() }) }),
		method("Normalize", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Normalize() }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Normalize() }) }),
		method("Floor", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Floor() }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Floor() }) }),
		method("Ceil", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Ceil() }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Ceil() }) }),
		method("Shift", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Shift(2) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Shift(2) }) }),
		method("Shift, IntPart", pairs,
			func() { each(pairs, func(i int) { c.ints[i] = c.a[i].Shift(2).IntPart() }) },
			func() { each(pairs, func(i int) { s.ints[i] = s.a[i].Shift(2).IntPart() }) }),
		method("Round", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Round(1) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Round(1) }) }),
		method("RoundBank", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].RoundBank(1) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].RoundBank(1) }) }),
		method("RoundUp", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].RoundUp(1) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].RoundUp(1) }) }),
		method("RoundDown", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].RoundDown(1) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].RoundDown(1) }) }),
		method("RoundCeil", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].RoundCeil(1) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].RoundCeil(1) }) }),
		method("RoundFloor", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].RoundFloor(1) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].RoundFloor(1) }) }),
		method("Truncate", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Truncate(1) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Truncate(1) }) }),
		method("Round to 2", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Round(2) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Round(2) }) }),
		method("Round to tens", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].Round(-1) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].Round(-1) }) }),
		method("RoundCash", pairs,
			func() { each(pairs, func(i int) { c.out[i] = c.a[i].RoundCash(5) }) },
			func() { each(pairs, func(i int) { s.out[i] = s.a[i].RoundCash(5) }) }),
		method("RescalePair", pairs,
			func() { each(pairs, func(i int) { c.out[i], _ = compat.RescalePair(c.a[i], c.b[i]) }) },
			func() { each(pairs, func(i int) { s.out[i], _ = shopspring.RescalePair(s.a[i], s.b[i]) }) }),
		method("Cmp", pairs,
			func() { each(pairs, func(i int) { c.ints[i] = int64(c.a[i].Cmp(c.b[i])) }) },
			func() { each(pairs, func(i int) { s.ints[i] = int64(s.a[i].Cmp(s.b[i])) }) }),
		method("Equal", pairs,
			func() { each(pairs, func(i int) { c.bools[i] = c.a[i].Equal(c.b[i]) }) },
			func() { each(pairs, func(i int) { s.bools[i] = s.a[i].Equal(s.b[i]) }) }),
		method("LessThan", pairs,
			func() { each(pairs, func(i int) { c.bools[i] = c.a[i].LessThan(c.b[i]) }) },
			func() { each(pairs, func(i int) { s.bools[i] = s.a[i].LessThan(s.b[i]) }) }),
		method("IsZero", pairs,
			func() { each(pairs, func(i int) { c.bools[i] = c.a[i].IsZero() }) },
			func() { each(pairs, func(i int) { s.bools[i] = s.a[i].IsZero() }) }),
		method("IsPositive", pairs,
			func() { each(pairs, func(i int) { c.bools[i] = c.a[i].IsPositive() }) },
			func() { each(pairs, func(i int) { s.bools[i] = s.a[i].IsPositive() }) }),
		method("IsNegative", pairs,
			func() { each(pairs, func(i int) { c.bools[i] = c.a[i].IsNegative() }) },
			func() { each(pairs, func(i int) { s.bools[i] = s.a[i].IsNegative() }) }),
		method("IsInteger", pairs,
			func() { each(pairs, func(i int) { c.bools[i] = c.a[i].IsInteger() }) },
			func() { each(pairs, func(i int) { s.bools[i] = s.a[i].IsInteger() }) }),
		method("Sum", rowCount,
			func() { each(rowCount, func(i int) { c.out[i] = compat.Sum(c.xs[i][0], c.xs[i][1:]...) }) },
			func() { each(rowCount, func(i int) { s.out[i] = shopspring.Sum(s.xs[i][0], s.xs[i][1:]...) }) }),
		method("Avg", rowCount,
			func() { each(rowCount, func(i int) { c.out[i] = compat.Avg(c.xs[i][0], c.xs[i][1:]...) }) },
			func() { each(rowCount, func(i int) { s.out[i] = shopspring.Avg(s.xs[i][0], s.xs[i][1:]...) }) }),
		method("Max", rowCount,
			func() { each(rowCount, func(i int) { c.out[i] = compat.Max(c.xs[i][0], c.xs[i][1:]...) }) },
			func() { each(rowCount, func(i int) { s.out[i] = shopspring.Max(s.xs[i][0], s.xs[i][1:]...) }) }),
	}
}

func (y dropInDay) conversions() []Contest {
	c, s, method := y.compat, y.shop, y.method
	var (
		bigInts         []*big.Int
		bigRats         []*big.Rat
		bigFloats       []*big.Float
		texts, binaries [][]byte
		columns         []driver.Value
	)
	for i, a := range s.a {
		bigInts, bigRats, bigFloats = append(bigInts, big.NewInt(y.cents[i])), append(bigRats, a.Rat()), append(bigFloats, a.BigFloat())
		texts, binaries = append(texts, []byte(y.texts[i])), append(binaries, result(a.MarshalBinary()))
		columns = append(columns, texts[i])
	}
	commas := regexp.MustCompile(",")
	return []Contest{
		method("New", pairs,
			func() { each(pairs, func(i int) { c.out[i] = compat.New(y.cents[i], -2) }) },
			func() { each(pairs, func(i int) { s.out[i] = shopspring.New(y.cents[i], -2) }) }),
		method("New in thousands", pairs,
			func() { each(pairs, func(i int) { c.out[i] = compat.New(y.cents[i], 3) }) },
			func() { each(pairs, func(i int) { s.out[i] = shopspring.New(y.cents[i], 3) }) }),
		method("NewFromInt", pairs,
			func() { each(pairs, func(i int) { c.out[i] = compat.NewFromInt(y.cents[i]) }) },
			func() { each(pairs, func(i int) { s.out[i] = shopspring.NewFromInt(y.cents[i]) }) }),
		method("NewFromFloat", pairs,
			func() { each(pairs, func(i int) { c.out[i] = compat.NewFromFloat(y.floats[i]) }) },
			func() { each(pairs, func(i int) { s.out[i] = shopspring.NewFromFloat(y.floats[i]) }) }),
		method("NewFromFloat32", pairs,
			func() { each(pairs, func(i int) { c.out[i] = compat.NewFromFloat32(float32(y.floats[i])) }) },
			func() { each(pairs, func(i int) { s.out[i] = shopspring.NewFromFloat32(float32(y.floats[i])) }) }),
		method("NewFromFloatWithExponent", rowCount,
			func() { each(rowCount, func(i int) { c.out[i] = compat.NewFromFloatWithExponent(y.floats[i], -2) }) },
			func() {
				each(rowCount, func(i int) { s.out[i] = shopspring.NewFromFloatWithExponent(y.floats[i], -2) })
			}),
		method("NewFromBigInt", rowCount,
			func() { each(rowCount, func(i int) { c.out[i] = compat.NewFromBigInt(bigInts[i], -2) }) },
			func() { each(rowCount, func(i int) { s.out[i] = shopspring.NewFromBigInt(bigInts[i], -2) }) }),
		method("NewFromBigRat", rowCount,
			func() { each(rowCount, func(i int) { c.out[i] = compat.NewFromBigRat(bigRats[i], 2) }) },
			func() { each(rowCount, func(i int) { s.out[i] = shopspring.NewFromBigRat(bigRats[i], 2) }) }),
		method("NewFromBigFloat", rowCount,
			func() { each(rowCount, func(i int) { c.out[i], _ = compat.NewFromBigFloat(bigFloats[i]) }) },
			func() { each(rowCount, func(i int) { s.out[i], _ = shopspring.NewFromBigFloat(bigFloats[i]) }) }),
		method("NewFromString", pairs,
			func() { each(pairs, func(i int) { c.out[i], _ = compat.NewFromString(y.texts[i]) }) },
			func() { each(pairs, func(i int) { s.out[i], _ = shopspring.NewFromString(y.texts[i]) }) }),
		method("NewFromFormattedString", rowCount,
			func() {
				each(rowCount, func(i int) { c.out[i], _ = compat.NewFromFormattedString(y.texts[i], commas) })
			},
			func() {
				each(rowCount, func(i int) { s.out[i], _ = shopspring.NewFromFormattedString(y.texts[i], commas) })
			}),
		method("Sign", pairs,
			func() { each(pairs, func(i int) { c.ints[i] = int64(c.a[i].Sign()) }) },
			func() { each(pairs, func(i int) { s.ints[i] = int64(s.a[i].Sign()) }) }),
		method("Exponent", pairs,
			func() { each(pairs, func(i int) { c.ints[i] = int64(c.a[i].Exponent()) }) },
			func() { each(pairs, func(i int) { s.ints[i] = int64(s.a[i].Exponent()) }) }),
		method("NumDigits", pairs,
			func() { each(pairs, func(i int) { c.ints[i] = int64(c.a[i].NumDigits()) }) },
			func() { each(pairs, func(i int) { s.ints[i] = int64(s.a[i].NumDigits()) }) }),
		method("IntPart", pairs,
			func() { each(pairs, func(i int) { c.ints[i] = c.a[i].IntPart() }) },
			func() { each(pairs, func(i int) { s.ints[i] = s.a[i].IntPart() }) }),
		method("CoefficientInt64", pairs,
			func() { each(pairs, func(i int) { c.ints[i] = c.rate[i].CoefficientInt64() }) },
			func() { each(pairs, func(i int) { s.ints[i] = s.rate[i].CoefficientInt64() }) }),
		method("Coefficient", pairs,
			func() { each(pairs, func(i int) { Results.Int = c.a[i].Coefficient() }) },
			func() { each(pairs, func(i int) { Results.Int = s.a[i].Coefficient() }) }),
		method("BigInt", pairs,
			func() { each(pairs, func(i int) { Results.Int = c.a[i].BigInt() }) },
			func() { each(pairs, func(i int) { Results.Int = s.a[i].BigInt() }) }),
		method("Rat", rowCount,
			func() { each(rowCount, func(i int) { Results.Rat = c.a[i].Rat() }) },
			func() { each(rowCount, func(i int) { Results.Rat = s.a[i].Rat() }) }),
		method("BigFloat", rowCount,
			func() { each(rowCount, func(i int) { Results.BigFloat = c.a[i].BigFloat() }) },
			func() { each(rowCount, func(i int) { Results.BigFloat = s.a[i].BigFloat() }) }),
		method("Float64", pairs,
			func() { each(pairs, func(i int) { c.floats[i], c.bools[i] = c.a[i].Float64() }) },
			func() { each(pairs, func(i int) { s.floats[i], s.bools[i] = s.a[i].Float64() }) }),
		method("InexactFloat64", pairs,
			func() { each(pairs, func(i int) { c.floats[i] = c.a[i].InexactFloat64() }) },
			func() { each(pairs, func(i int) { s.floats[i] = s.a[i].InexactFloat64() }) }),
		method("String", pairs,
			func() { each(pairs, func(i int) { c.strings[i] = c.a[i].String() }) },
			func() { each(pairs, func(i int) { s.strings[i] = s.a[i].String() }) }),
		method("StringFixed", pairs,
			func() { each(pairs, func(i int) { c.strings[i] = c.a[i].StringFixed(2) }) },
			func() { each(pairs, func(i int) { s.strings[i] = s.a[i].StringFixed(2) }) }),
		method("StringFixedBank", pairs,
			func() { each(pairs, func(i int) { c.strings[i] = c.a[i].StringFixedBank(2) }) },
			func() { each(pairs, func(i int) { s.strings[i] = s.a[i].StringFixedBank(2) }) }),
		method("StringFixedCash", pairs,
			func() { each(pairs, func(i int) { c.strings[i] = c.a[i].StringFixedCash(5) }) },
			func() { each(pairs, func(i int) { s.strings[i] = s.a[i].StringFixedCash(5) }) }),
		method("ScientificNotationString", pairs,
			func() { each(pairs, func(i int) { c.strings[i] = c.a[i].ScientificNotationString() }) },
			func() { each(pairs, func(i int) { s.strings[i] = s.a[i].ScientificNotationString() }) }),
		method("Sprintf %v", rowCount,
			func() { each(rowCount, func(i int) { c.strings[i] = fmt.Sprintf("%v", c.a[i]) }) },
			func() { each(rowCount, func(i int) { s.strings[i] = fmt.Sprintf("%v", s.a[i]) }) }),
		method("Sprintf %.2f", rowCount,
			func() { each(rowCount, func(i int) { c.strings[i] = fmt.Sprintf("%.2f", c.a[i]) }) },
			func() { each(rowCount, func(i int) { s.strings[i] = fmt.Sprintf("%.2f", s.a[i]) }) }),
		method("MarshalText", pairs,
			func() { each(pairs, func(i int) { c.bytes[i], _ = c.a[i].MarshalText() }) },
			func() { each(pairs, func(i int) { s.bytes[i], _ = s.a[i].MarshalText() }) }),
		method("MarshalJSON", pairs,
			func() { each(pairs, func(i int) { c.bytes[i], _ = c.a[i].MarshalJSON() }) },
			func() { each(pairs, func(i int) { s.bytes[i], _ = s.a[i].MarshalJSON() }) }),
		method("MarshalBinary", pairs,
			func() { each(pairs, func(i int) { c.bytes[i], _ = c.a[i].MarshalBinary() }) },
			func() { each(pairs, func(i int) { s.bytes[i], _ = s.a[i].MarshalBinary() }) }),
		method("UnmarshalText", pairs,
			func() { each(pairs, func(i int) { c.out[i].UnmarshalText(texts[i]) }) },
			func() { each(pairs, func(i int) { s.out[i].UnmarshalText(texts[i]) }) }),
		method("UnmarshalJSON", pairs,
			func() { each(pairs, func(i int) { c.out[i].UnmarshalJSON(texts[i]) }) },
			func() { each(pairs, func(i int) { s.out[i].UnmarshalJSON(texts[i]) }) }),
		method("UnmarshalBinary", pairs,
			func() { each(pairs, func(i int) { c.out[i].UnmarshalBinary(binaries[i]) }) },
			func() { each(pairs, func(i int) { s.out[i].UnmarshalBinary(binaries[i]) }) }),
		method("to BSON and back", rowCount,
			func() { each(rowCount, func(i int) { throughBSON(&c.out[i], c.a[i]) }) },
			func() { each(rowCount, func(i int) { throughBSON(&s.out[i], s.a[i]) }) }),
		method("Value", pairs,
			func() { each(pairs, func(i int) { Results.Value, _ = c.a[i].Value() }) },
			func() { each(pairs, func(i int) { Results.Value, _ = s.a[i].Value() }) }),
		method("Scan", pairs,
			func() { each(pairs, func(i int) { c.out[i].Scan(columns[i]) }) },
			func() { each(pairs, func(i int) { s.out[i].Scan(columns[i]) }) }),
	}
}

func (y dropInDay) functions() []Contest {
	c, s, method := y.compat, y.shop, y.method
	return []Contest{
		method("Pow to a count", rowCount,
			func() { each(rowCount, func(i int) { c.out[i] = c.growth[i].Pow(c.count[i]) }) },
			func() { each(rowCount, func(i int) { s.out[i] = s.growth[i].Pow(s.count[i]) }) }),
		method("Pow", slowCount,
			func() { each(slowCount, func(i int) { c.out[i] = c.growth[i].Pow(c.rate[i]) }) },
			func() { each(slowCount, func(i int) { s.out[i] = s.growth[i].Pow(s.rate[i]) }) }),
		method("PowInt32", rowCount,
			func() { each(rowCount, func(i int) { c.out[i], _ = c.growth[i].PowInt32(2) }) },
			func() { each(rowCount, func(i int) { s.out[i], _ = s.growth[i].PowInt32(2) }) }),
		method("PowInt32, negative", rowCount,
			func() { each(rowCount, func(i int) { c.out[i], _ = c.growth[i].PowInt32(-3) }) },
			func() { each(rowCount, func(i int) { s.out[i], _ = s.growth[i].PowInt32(-3) }) }),
		method("Sqrt", slowCount,
			func() { each(slowCount, func(i int) { c.out[i], _ = c.price[i].Sqrt() }) },
			func() { each(slowCount, func(i int) { s.out[i], _ = s.price[i].Sqrt() }) }),
		method("Root", slowCount,
			func() { each(slowCount, func(i int) { c.out[i], _ = c.growth[i].Root(12) }) },
			func() { each(slowCount, func(i int) { s.out[i], _ = s.growth[i].Root(12) }) }),
		method("ExpTaylor", slowCount,
			func() { each(slowCount, func(i int) { c.out[i], _ = c.rate[i].ExpTaylor(8) }) },
			func() { each(slowCount, func(i int) { s.out[i], _ = s.rate[i].ExpTaylor(8) }) }),
		method("ExpHullAbrham", slowCount,
			func() { each(slowCount, func(i int) { c.out[i], _ = c.rate[i].ExpHullAbrham(8) }) },
			func() { each(slowCount, func(i int) { s.out[i], _ = s.rate[i].ExpHullAbrham(8) }) }),
		method("Ln", slowCount,
			func() { each(slowCount, func(i int) { c.out[i], _ = c.growth[i].Ln(8) }) },
			func() { each(slowCount, func(i int) { s.out[i], _ = s.growth[i].Ln(8) }) }),
		method("Sin", slowCount,
			func() { each(slowCount, func(i int) { c.out[i] = c.rate[i].Sin() }) },
			func() { each(slowCount, func(i int) { s.out[i] = s.rate[i].Sin() }) }),
		method("Cos", slowCount,
			func() { each(slowCount, func(i int) { c.out[i] = c.rate[i].Cos() }) },
			func() { each(slowCount, func(i int) { s.out[i] = s.rate[i].Cos() }) }),
		method("Tan", slowCount,
			func() { each(slowCount, func(i int) { c.out[i] = c.rate[i].Tan() }) },
			func() { each(slowCount, func(i int) { s.out[i] = s.rate[i].Tan() }) }),
		method("Atan", slowCount,
			func() { each(slowCount, func(i int) { c.out[i] = c.rate[i].Atan() }) },
			func() { each(slowCount, func(i int) { s.out[i] = s.rate[i].Atan() }) }),
	}
}
