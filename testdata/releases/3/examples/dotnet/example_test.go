package dotnet_test

import (
	"fmt"
	"log"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/dotnet"
	"github.com/decimal/decimal/locale"
)

func ExampleSub() {
	one := dec128.MustParse("1.00")
	fmt.Println(dotnet.Sub(one, one))
	fmt.Println(one.Sub(one))
	// Output:
	// 0.00 <nil>
	// 0 <nil>
}

func ExampleInvariant() {
	f := dotnet.Invariant()
	f.NumberGroupSeparator = "'"
	fmt.Println(dotnet.Format(dec128.MustParse("1234567.891"), "N", f))
	// Output: 1'234'567.89 <nil>
}

func ExampleFormat() {
	german, err := dotnet.Culture("de-DE")
	if err != nil {
		log.Fatal(err)
	}
	d := dec128.MustParse("-1234.565")
	fmt.Println(dotnet.Format(d, "C", german))
	fmt.Println(dotnet.Format(d, "#,##0.0;(#,##0.0)", nil))
	// Output:
	// -1.234,57 € <nil>
	// (1,234.6) <nil>
}

// With .NET's styles, 1,5 is 15. Package locale refuses it.
func ExampleParse() {
	american, err := dotnet.Culture("en-US")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(dotnet.Parse("1,5", dotnet.Number, american))
	fmt.Println(locale.MustLookup("en-US").Parse("($1,234.50)"))
	_, err = locale.MustLookup("en-US").Parse("1,5")
	fmt.Println(err)
	// Output:
	// 15 <nil>
	// -1234.50 <nil>
	// parsing "1,5": invalid decimal syntax: ',' stands as a decimal mark, but in en-US it separates thousands, and the decimal mark is '.': is the locale right?
}

func ExampleCulture() {
	indian, err := dotnet.Culture("en-IN")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(dotnet.Format(dec128.MustParse("1234567.5"), "N2", indian))
	// Output: 12,34,567.50 <nil>
}

func ExampleAdd() {
	fmt.Println(dotnet.Add(dec128.MustParse("1.00"), dec128.FromInt64(-1)))
	// Output: 0.00 <nil>
}

func ExampleMul() {
	fmt.Println(dotnet.Mul(dec128.MustParse("19.99"), dec128.Zero))
	// Output: 0.00 <nil>
}

func ExampleDiv() {
	fmt.Println(dotnet.Div(dec128.MustParse("0.00"), dec128.FromInt64(3)))
	// Output: 0.00 <nil>
}

func ExampleRem() {
	fmt.Println(dotnet.Rem(dec128.MustParse("9.00"), dec128.FromInt64(3)))
	// Output: 0.00 <nil>
}

func ExampleFromDouble() {
	fmt.Println(dotnet.FromDouble(1.0 / 3))
	// Output: 0.333333333333333 <nil>
}

func ExampleFromSingle() {
	fmt.Println(dotnet.FromSingle(1.0 / 3))
	// Output: 0.3333333 <nil>
}

func ExampleToDouble() {
	fmt.Println(dotnet.ToDouble(dec128.MustParse("19.99")))
	// Output: 19.99
}

func ExampleToSingle() {
	fmt.Println(dotnet.ToSingle(dec128.MustParse("19.99")))
	// Output: 19.99
}

func ExampleFromOACurrency() {
	fmt.Println(dotnet.FromOACurrency(199900))
	// Output: 19.99
}

func ExampleToOACurrency() {
	fmt.Println(dotnet.ToOACurrency(dec128.MustParse("19.99")))
	// Output: 199900 <nil>
}

func ExampleAppendProto() {
	fmt.Printf("%x\n", dotnet.AppendProto(nil, dec128.MustParse("-1.50")))
	// Output: 0896011805
}

func ExampleParseProto() {
	fmt.Println(dotnet.ParseProto([]byte{0x08, 0x96, 0x01, 0x18, 0x05}))
	// Output: -1.50 <nil>
}
