// Package dotnet does what the .NET 10 runtime does with a decimal, so that code
// ported from C# prints the same characters.
//
//	var c dotnet.Context // keeps the first error of any step
//	price := dec128.MustParse("1234.50")
//	fmt.Println(c.Sub(price, price), c.Err())    // 0.00 <nil>
//	fmt.Println(dotnet.Format(price, "N1", nil)) // 1,234.5 <nil>
//
// It has the operators, which give a zero the places that the runtime does, and a [Context] for whole
// formulas of them. It also has the casts, [Format] and [Parse] in every [Culture], and protobuf-net's message.
//
// To read amounts as people write them, use package locale.
//
// An OverflowException is [dec128.ErrOverflow], a DivideByZeroException is
// [dec128.ErrDivideByZero], a FormatException is [dec128.ErrSyntax], and an
// ArgumentException is [dec128.ErrInvalid].
package dotnet
