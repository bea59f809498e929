// Package locale writes amounts for people, and reads what people wrote.
//
//	german := locale.MustLookup("de-DE")
//	german.FormatAmount(money.MustParse("1234.5 EUR"), locale.Symbol) // 1.234,50 €
//	german.ParseAmount("EUR 1.234,-", money.Currency{})               // 1234.00 EUR
//
// Writing gives the characters of JavaScript's Intl.NumberFormat on version 48 of the Unicode CLDR,
// and never rounds.
//
// Reading has one rule. Text with one sensible reading is read, and text with two or none is
// [dec128.ErrSyntax], with a message that names the cause. [ParseColumn] reads a file whose locale
// nobody knows.
package locale
