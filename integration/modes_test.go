package integration

import (
	"strings"
	"testing"

	"github.com/gin-gonic/gin/binding"
	"github.com/go-viper/mapstructure/v2"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
)

type settings[T any] struct{ Mode T }

// A plainMode has no methods, so an encoder writes it as it wrote a RoundingMode of 1a3efa0.
type plainMode uint8

func TestModesThroughEncoders(t *testing.T) {
	for name, isText := range map[string]bool{
		"JSON": true, "sonic": true, "goccy/go-json": true, "jsoniter": true, "XML": true, "YAML": true, "BurntSushi": true, "pelletier": true,
		"BSON": false, "CBOR": false, "msgpack": false,
	} {
		format := encoders[name]
		t.Run(name, func(t *testing.T) {
			for mode := range dec128.Exact + 1 {
				written, err := format.marshal(settings[dec128.RoundingMode]{Mode: mode})
				check(t, err)
				stored, err := format.marshal(settings[plainMode]{Mode: plainMode(mode)})
				check(t, err)
				if isText && !strings.Contains(string(written), mode.String()) || !isText && string(written) != string(stored) {
					t.Errorf("%v is written as %q", mode, written)
				}
				for _, data := range [][]byte{written, stored} {
					got := settings[dec128.RoundingMode]{Mode: 9}
					if err := format.unmarshal(data, &got); err != nil || got.Mode != mode {
						t.Errorf("%q is read as %v, %v", data, got.Mode, err)
					}
				}
			}
			data, err := format.marshal(settings[plainMode]{Mode: 200})
			check(t, err)
			var got settings[dec128.RoundingMode]
			if err = format.unmarshal(data, &got); name == "pelletier" { // which asks no method about a bare number
				_, err = dec128.One.Rescale(2, got.Mode)
			}
			if err == nil {
				t.Errorf("200 passes as %v", got.Mode)
			}
		})
	}
}

func TestModesInSettingsAndForms(t *testing.T) {
	for text, isMode := range map[string]bool{"HALF_UP": true, "1": true, "200": false, "AwayFromZero": false} {
		var decoded, bound struct{ Mode dec128.RoundingMode }
		decodeErr := mapstructure.Decode(map[string]any{"mode": text}, &decoded)
		bindErr := binding.MapFormWithTag(&bound, map[string][]string{"Mode": {text}}, "form")
		if (decodeErr == nil) != isMode || (bindErr == nil) != isMode || isMode && (decoded.Mode != dec128.ToNearestAway || bound != decoded) {
			t.Errorf("%s: mapstructure gives %v, %v, and gin %v, %v", text, decoded, decodeErr, bound, bindErr)
		}
	}
}

// A plain int is what 1a3efa0 stored for a DayCount.
func TestDayCountsOpenFromTheirNumbers(t *testing.T) {
	for name, format := range encoders {
		for want := range finance.Thirty360EISDA + 1 {
			got := settings[finance.DayCount]{Mode: -1}
			if name == "gob" { // which leaves out a zero
				got.Mode = 0
			}
			if err := format.convey(settings[int]{Mode: int(want)}, &got); err != nil || got.Mode != want {
				t.Errorf("%s reads %d as %v, %v", name, want, got.Mode, err)
			}
		}
	}
}

func TestDayCountsInSettingsAndForms(t *testing.T) {
	var decoded, bound struct{ Count finance.DayCount }
	check(t, mapstructure.Decode(map[string]any{"count": "ACT/360"}, &decoded))
	check(t, binding.MapFormWithTag(&bound, map[string][]string{"Count": {"ACT/360"}}, "form"))
	if decoded.Count != finance.Actual360 || bound != decoded {
		t.Errorf("mapstructure gives %v, and gin %v", decoded, bound)
	}
}
