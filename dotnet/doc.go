// Package dotnet does what the .NET 10 runtime does with a decimal, so that code
// ported from C# prints the same characters: the operators with the runtime's
// zeros, a [Context] for whole formulas of them, the casts, [Format] and [Parse] in
// every [Culture], and protobuf-net's message.
//
// To read amounts as people write them, use package locale. The style [Written]
// reads what one culture prints, without the traps of .NET's styles.
//
// An OverflowException is [dec128.ErrOverflow], a DivideByZeroException is
// [dec128.ErrDivideByZero], a FormatException is [dec128.ErrSyntax], and an
// ArgumentException is [dec128.ErrInvalid].
package dotnet
