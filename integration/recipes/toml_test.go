package recipes

import (
	"fmt"

	"github.com/BurntSushi/toml"
	"github.com/decimal/decimal/dec128"
)

func Example_toml() {
	const settings = `
rate = 0.12345678              # exact
price = "19.90"                # quoted, it keeps its last zero
limit = "12345678901234567.89" # more than 15 digits must be quoted
`
	var config struct{ Rate, Price, Limit dec128.Decimal }
	_, err := toml.Decode(settings, &config)
	fmt.Println(config, err) // {0.12345678 19.90 12345678901234567.89} <nil>
	// Output: {0.12345678 19.90 12345678901234567.89} <nil>
}
