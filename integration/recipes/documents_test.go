package recipes

import (
	"bytes"
	"fmt"

	"github.com/pelletier/go-toml/v2"
	"github.com/decimal/decimal/dec128"
	"sigs.k8s.io/yaml"
)

func decodeTOML(data []byte, target any) error { // pelletier/go-toml
	return toml.NewDecoder(bytes.NewReader(data)).DisallowUnknownFields().Decode(target)
}

func Example_tomlTables() {
	table := []byte(`price = {amount = "19.99", currency = "USD"}`)
	var config struct{ Price dec128.Decimal }
	fmt.Println(toml.Unmarshal(table, &config), config.Price)
	fmt.Println(decodeTOML(table, &config) != nil)
	fmt.Println(decodeTOML([]byte("price = 19.90"), &config), &config.Price)
	// Output:
	// <nil> 0
	// true
	// <nil> 19.90
}

func Example_yamlFloats() {
	var config struct{ Bare, Short, Quoted dec128.Decimal }
	err := yaml.Unmarshal([]byte(`{bare: 12345678901234567.89, short: 19.90, quoted: "12345678901234567.89"}`), &config)
	fmt.Println(config, err)
	// Output: {12345678901234568 19.9 12345678901234567.89} <nil>
}
