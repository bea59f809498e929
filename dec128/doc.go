// Package dec128 is a decimal number for money: 16 bytes, exact, and with the
// digits of the C# decimal type.
//
// # The number model
//
// A [Decimal] is a sign, a coefficient below 2^96 and a scale from 0 to 28: the
// number of digits after the point. So it has 28 or 29 significant digits, from
// 0.0000000000000000000000000001 to 79228162514264337593543950335. There is no
// NaN, infinity or negative zero.
//
// The scale is part of a value. 1.0 and 1.00 are [Decimal.Equal], but they print
// differently and differ under ==. Use [Decimal.Normalize] for a map key.
//
// # One rule
//
// Every operation works out its exact result. If that fits, it is returned as
// it is: 1.10 + 2.2 is 3.30, and 1.10 × 2.2 is 2.420. If not, it is rounded once,
// half to even, to as many places as fit. A result too small for 28 places
// thereby becomes zero. One too large for no places at all is [ErrOverflow].
//
// A zero result of an operator is plain 0. Where you state a scale, as in
// [Parse] or [Decimal.Rescale], a zero keeps it.
//
// # Errors
//
// Every error matches one of five sentinels under [errors.Is], and comes with a
// value of zero. Only the Must functions panic. A [Context] computes a whole
// formula with one error check.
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
// A Decimal keeps its value and scale through text, JSON, XML, gob, BSON and
// SQL, and has the methods that libraries for TOML, forms, Redis, configuration and
// GraphQL look for. Decoders refuse digits that do not fit, except those of a float
// from SQL or BSON, which are rounded beyond 28 places. See [NullDecimal], [Number],
// [NullNumber] and [Rounded] for nulls, bare JSON numbers and decoders that round.
package dec128
