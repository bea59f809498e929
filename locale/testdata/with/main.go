// With uses all of package locale.
package main

import (
	"fmt"
	"os"

	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

func main() {
	a, err := money.Parse(os.Args[0])
	l, _ := locale.Lookup(os.Args[0])
	fmt.Println(l.FormatAmount(a, locale.Symbol), err)
	fmt.Println(l.ParseAmount(os.Args[0], money.USD))
	fmt.Println(locale.ParseColumn(os.Args))
}
