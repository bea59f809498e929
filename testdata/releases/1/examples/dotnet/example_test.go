package dotnet_test

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/dotnet"
)

func ExampleFormat() {
	german, _ := dotnet.Culture("de-DE")
	d := dec128.MustParse("-1234.565")
	fmt.Println(dotnet.Format(d, "C", german))
	fmt.Println(dotnet.Format(d, "#,##0.0;(#,##0.0)", nil))
	// Output:
	// -1.234,57 € <nil>
	// (1,234.6) <nil>
}

func ExampleParse() {
	american, _ := dotnet.Culture("en-US")
	fmt.Println(dotnet.Parse("1,5", dotnet.Number, american))
	fmt.Println(dotnet.Parse("($1,234.50)", dotnet.Written, american))
	_, err := dotnet.Parse("1,5", dotnet.Written, american)
	fmt.Println(err)
	// Output:
	// 15 <nil>
	// -1234.50 <nil>
	// parsing "1,5": invalid decimal syntax: the group separator "," is not where the culture puts it; the decimal separator is "."
}

func ExampleSub() {
	one := dec128.MustParse("1.00")
	fmt.Println(dotnet.Sub(one, one))
	fmt.Println(one.Sub(one))
	// Output:
	// 0.00 <nil>
	// 0 <nil>
}

func ExampleFromDouble() {
	fmt.Println(dotnet.FromDouble(1.0 / 3))
	fmt.Println(dotnet.ToOACurrency(dec128.MustParse("19.99")))
	// Output:
	// 0.333333333333333 <nil>
	// 199900 <nil>
}

func ExampleAppendProto() {
	message := dotnet.AppendProto(nil, dec128.MustParse("-1.50"))
	fmt.Printf("%x\n", message)
	fmt.Println(dotnet.ParseProto(message))
	// Output:
	// 0896011805
	// -1.50 <nil>
}
