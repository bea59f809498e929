// Without is the same program as the one beside it, but for package locale.
package main

import (
	"fmt"
	"os"

	"github.com/decimal/decimal/money"
)

func main() { fmt.Println(money.Parse(os.Args[0])) }
