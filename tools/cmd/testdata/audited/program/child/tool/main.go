package main

import "github.com/decimal/decimal/compat/decimal"

func main() { decimal.New(1, -30) }
