package recipes

import (
	"fmt"
	"math/big"

	"github.com/hamba/avro/v2"
	"github.com/decimal/decimal/dec128"
)

var avroPrice = avro.MustParse(`{"type": "bytes", "logicalType": "decimal", "precision": 28, "scale": 2}`)

func toAvro(price dec128.Decimal) ([]byte, error) {
	if !price.Fits(28, 2) { // the encoder would floor it
		return nil, fmt.Errorf("%v does not fit decimal(28, 2)", price)
	}
	return avro.Marshal(avroPrice, price.Rat())
}

func fromAvro(data []byte) (dec128.Decimal, error) {
	var price *big.Rat
	if err := avro.Unmarshal(avroPrice, data, &price); err != nil {
		return dec128.Zero, err
	}
	return dec128.ParseExact(price.FloatString(2))
}

func Example_avro() {
	for _, text := range []string{"19.9", "-99999999999999999999999999.99", "0", "1.999"} {
		data, err := toAvro(dec128.MustParse(text))
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(fromAvro(data))
	}
	fmt.Println(fromAvro([]byte{0x04, 0x07, 0xc6})) // a length of 2, and 1990

	floored, _ := avro.Marshal(avroPrice, dec128.MustParse("-1.991").Rat())
	fmt.Println(fromAvro(floored))
	// Output:
	// 19.90 <nil>
	// -99999999999999999999999999.99 <nil>
	// 0.00 <nil>
	// 1.999 does not fit decimal(28, 2)
	// 19.90 <nil>
	// -2.00 <nil>
}
