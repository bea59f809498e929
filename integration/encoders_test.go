package integration

import (
	"testing"

	"github.com/BurntSushi/toml"
	"github.com/bytedance/sonic"
	"github.com/fxamacker/cbor/v2"
	"github.com/gocarina/gocsv"
	goccy "github.com/goccy/go-json"
	jsoniter "github.com/json-iterator/go"
	pelletier "github.com/pelletier/go-toml/v2"
	"github.com/vmihailenco/msgpack/v5"
)

func TestEncodersThatNeedNoSetup(t *testing.T) {
	for name, format := range map[string]struct {
		marshal   func(any) ([]byte, error)
		unmarshal func([]byte, any) error
	}{
		"BurntSushi": {toml.Marshal, toml.Unmarshal},
		"pelletier":  {pelletier.Marshal, pelletier.Unmarshal},
		"sonic":      {sonic.Marshal, sonic.Unmarshal},
		"goccy":      {goccy.Marshal, goccy.Unmarshal},
		"jsoniter":   {jsoniter.Marshal, jsoniter.Unmarshal},
		"cbor":       {cbor.Marshal, cbor.Unmarshal},
		"msgpack":    {msgpack.Marshal, msgpack.Unmarshal},
	} {
		t.Run(name, func(t *testing.T) { roundTripDocuments(t, format.marshal, format.unmarshal) })
	}
	t.Run("gocsv", func(t *testing.T) {
		roundTripDocuments(t, func(row any) ([]byte, error) { return gocsv.MarshalBytes([]document{row.(document)}) },
			func(data []byte, row any) error {
				rows := make([]document, 1)
				err := gocsv.UnmarshalBytes(data, &rows)
				*row.(*document) = rows[0]
				return err
			})
	})
}
