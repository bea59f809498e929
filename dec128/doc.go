// Package dec128 is a decimal number for money: 16 bytes, exact, and with the
// digits of the C# decimal type.
//
//	c := dec128.Context{Mode: dec128.ToNearestAway} // keeps the first error of any step
//	net := c.Mul(c.Check(dec128.Parse("19.99")), dec128.FromInt64(3))
//	tax := c.MulRound(net, dec128.MustParse("0.0825"), 2)
//	fmt.Println(c.Add(net, tax), c.Err()) // 64.92 <nil>
//
// Each step is also a method of [Decimal] that returns its own error, such as [Decimal.Add].
//
// # Digits and places
//
// A [Decimal] is a whole number, its coefficient, with a count of places after the point, its
// scale: 19.90 is 1990 at scale 2. The coefficient is below 2^96 and the scale at most 28, so there are
// 28 or 29 significant digits, from 0.0000000000000000000000000001 to 79228162514264337593543950335.
// There is no NaN, infinity or negative zero.
//
// 1.10 + 2.2 is 3.30, and 1.10 × 2.2 is 2.420: a result is exact, and has the places that it would have on
// paper. One that does not fit, such as 1 / 3, is rounded once, half to even, to as many places as do. If
// it is too large even with no places, that is [ErrOverflow].
//
// # Four surprises
//
//   - 1.0 == 1.00 is false. Compare with [Decimal.Equal], and key a map by [Decimal.Normalize].
//   - 1.00 - 1.00 prints 0, not 0.00. Print with [Decimal.StringFixed], or call [Decimal.Rescale].
//   - [Decimal.Round] sends ties to the even digit, and never pads. Rescale takes a mode, and pads.
//   - Past 28 or 29 digits a result is rounded with no error, and a tiny one becomes zero. A [Context] in
//     the mode [Exact] refuses instead, and so does [ParseExact].
//
// # Errors
//
// Every error matches one of five sentinels under [errors.Is], and comes with a
// value of zero. That of a parser is a [*ParseError]. Only the Must functions panic.
//
// # Money
//
// Round once. [Decimal.MulRound], [Decimal.DivRound] and [Decimal.MulDivRound]
// go from the exact result straight to the scale and [RoundingMode] that you
// name. [Decimal.Split] and [Decimal.Allocate] share out an amount without
// losing a cent. Package money pairs a Decimal with its currency.
//
// # Storage
//
// Make a Decimal a field of your struct, or an argument of your query. It keeps its value and scale through
// text, JSON, XML, gob, BSON and SQL. See [NullDecimal], [Number], [NullNumber] and [Rounded] for nulls, bare JSON
// numbers and decoders that round. Other decoders refuse digits that do not fit.
//
// Many methods exist only for such a library to call. Their comments start with "is for" and its name, so you
// can skip them.
package dec128
