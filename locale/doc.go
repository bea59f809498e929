// Package locale writes amounts for people, and reads what people wrote.
//
//	us, german := locale.MustLookup("en-US"), locale.MustLookup("de-DE")
//	fmt.Println(us.FormatAmount(money.MustParse("1234.5 EUR"), locale.Symbol)) // €1,234.50
//	fmt.Println(german.ParseAmount("1.234,- €", money.EUR))                    // 1234.00 EUR <nil>
//
// Writing gives the characters of JavaScript's Intl.NumberFormat on version 48 of the Unicode CLDR,
// and never rounds.
//
// Text is read by the marks of its writer's locale. Where those give it two readings or none, it is
// [dec128.ErrSyntax], with a message that names the cause. [ParseColumn] reads a file whose locale
// nobody knows.
package locale
