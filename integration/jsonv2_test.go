//go:build go1.27

package integration

import "encoding/json/v2"

func init() {
	encoders["json/v2"] = encoder{
		func(from any) ([]byte, error) { return json.Marshal(from) },
		func(data []byte, to any) error { return json.Unmarshal(data, to) },
	}
}
