package fuzz

import (
	"bytes"
	"encoding/hex"
	"testing"

	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

func FuzzRoundTrips(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) { judge.RoundTrips(t, o.d) })
}

func FuzzUnscaled(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		judge.Unscaled(t, o.d, o.e.Digits()+int(o.mode), o.n)
		judge.FromInt128(t, int64(o.e.Coefficient().Lo), o.d.Coefficient().Lo, o.n)
	})
}

func FuzzDecodeText(f *testing.F) {
	for _, v := range seeds(f, "text") {
		f.Add(v.Args[0])
	}
	f.Add(`"\u0031.5\n"`)
	f.Add(`"19.90"`)
	f.Add(`null`)
	f.Fuzz(func(t *testing.T, s string) {
		judge.DecodeText(t, s)
		judge.DecodeJSON(t, []byte(s))
	})
}

func FuzzDecodeBytes(f *testing.F) {
	for _, v := range seeds(f, "encoding") {
		if data, err := hex.DecodeString(v.Want); err == nil {
			f.Add(byte(0x13), data)
		}
	}
	f.Add(byte(0x13), []byte("\xc6\x07\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x3c\xb0"))
	f.Add(byte(0x02), []byte("\x02\x00\x00\x001\x00"))
	f.Fuzz(func(t *testing.T, typ byte, data []byte) {
		judge.DecodeBSON(t, typ, data)
		got, _ := judge.Decoded(t, func(d judge.Decoder) error { return d.UnmarshalBinary(data) })
		if got == "!invalid" {
			return
		}
		d := dectest.Decimal(got)
		written, _ := d.MarshalBinary()
		if d.IsZero() {
			written[15] = data[15] & 0x80 // the sign of a zero is not kept
		}
		if !bytes.Equal(written, data) {
			t.Fatalf("%x was read as %s", data, got)
		}
	})
}
