package dec128_test

import (
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
)

func unhex(s string) []byte {
	b, err := hex.DecodeString(s)
	if err != nil {
		panic(err)
	}
	return b
}

func TestEncodingVectors(t *testing.T) {
	for _, v := range dectest.Vectors(t, "encoding") {
		switch v.Op {
		case "bits":
			v.Check(t, strings.Trim(fmt.Sprintf("%08x", dec(v.Args[0]).Bits()), "[]"))
		case "binary":
			b, _ := dec(v.Args[0]).MarshalBinary()
			v.Check(t, hex.EncodeToString(b))
		case "frombinary":
			var d dec128.Decimal
			err := d.UnmarshalBinary(unhex(v.Args[0]))
			v.Check(t, text(d, err))
		default:
			b, _ := json.Marshal(dec128.Number{Decimal: dec(v.Args[0])})
			v.Check(t, string(b))
		}
	}
}

// These bytes are stored in users' databases: every release must write and read
// them. Binary is as .NET writes it, and BSON as the MongoDB driver does.
func TestStoredFormats(t *testing.T) {
	for _, golden := range []struct{ text, binary, bson string }{
		{"0", "00000000000000000000000000000000", "00000000000000000000000000004030"},
		{"0.00", "00000000000000000000000000000200", "00000000000000000000000000003c30"},
		{"-19.90", "c6070000000000000000000000000280", "c6070000000000000000000000003cb0"},
		{"0.0000000000000000000000000001", "01000000000000000000000000001c00", "01000000000000000000000000000830"},
		{maxText, "ffffffffffffffffffffffff00000000", "ffffffffffffffffffffffff00004030"},
	} {
		d := dec(golden.text)
		plain, _ := d.MarshalText()
		quoted, _ := d.MarshalJSON()
		bare, _ := dec128.Number{Decimal: d}.MarshalJSON()
		raw, _ := d.MarshalBinary()
		typ, bson, _ := d.MarshalBSONValue()
		value, _ := d.Value()
		got := fmt.Sprintf("%s %s %s %#v %x %x:%x", plain, quoted, bare, value, raw, typ, bson)
		if want := fmt.Sprintf("%[1]s %[1]q %[1]s %[1]q %s 13:%s", golden.text, golden.binary, golden.bson); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
		judge.RoundTrips(t, d)
	}

	var null dec128.NullDecimal
	plain, _ := null.MarshalText()
	quoted, _ := null.MarshalJSON()
	raw, _ := null.MarshalBinary()
	typ, bson, _ := null.MarshalBSONValue()
	value, _ := null.Value()
	dectest.Expect(t, [][2]string{{fmt.Sprintf("%q %s %q %v %x:%x", plain, quoted, raw, value, typ, bson), `"" null "" <nil> a:`}})
}

func TestRoundTrips(t *testing.T) {
	property(t, 31, 2_000, func(s dectest.Source) { judge.RoundTrips(t, s.Decimal()) })
}

func TestDecodersMatchModel(t *testing.T) {
	property(t, 32, 3_000, func(s dectest.Source) {
		judge.DecodeText(t, s.Numeral())
		c := judge.Wide(s.Integer(113))
		c.Mid |= s.Uint64()&(1<<63) | uint64(6176+s.IntN(90)-70)<<49
		judge.DecodeBSON(t, 0x13, binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint64(nil, c.Lo), c.Mid))
	})
}

func TestDecoding(t *testing.T) {
	type decode = func(judge.Decoder) error
	scan := func(v any) decode { return func(d judge.Decoder) error { return d.Scan(v) } }
	fromJSON := func(s string) decode { return func(d judge.Decoder) error { return d.UnmarshalJSON([]byte(s)) } }
	fromBinary := func(s string) decode { return func(d judge.Decoder) error { return d.UnmarshalBinary(unhex(s)) } }
	fromBSON := func(typ byte, s string) decode {
		return func(d judge.Decoder) error { return d.UnmarshalBSONValue(typ, unhex(s)) }
	}
	for i, c := range []struct {
		decode      decode
		want, cause string
	}{
		{scan("1.000000000000000000000000000000"), "1.0000000000000000000000000000", ""},
		{scan("4E+2"), "400", ""},
		{scan(int8(-5)), "-5", ""},
		{scan(uint64(math.MaxUint64)), "18446744073709551615", ""},
		{scan(float32(0.1)), "0.1", ""},
		{scan(0.5599), "0.5599", ""},
		{scan(1.0000000000000002e-12), "0.0000000000010000000000000002", ""},
		{scan(-1.0000000000000002e-13), "!inexact", "Rounded"},
		{scan(1e-28), "0.0000000000000000000000000001", ""},
		{scan(float32(1.5e-27)), "0.0000000000000000000000000015", ""},
		{scan(float32(1.5e-28)), "!inexact", "Rounded"},
		{scan(1e-30), "!inexact", "Rounded"},
		{fromBSON(0x01, "0100000000000000"), "!inexact", "5e-324"},
		{scan(float32(-1e30)), "!overflow", "converting the float32 -1e+30: "},
		{scan(nil), "!invalid", "NullDecimal"},
		{scan("NaN"), "!syntax", "NaN"},
		{scan(math.Inf(1)), "!overflow", "infinity"},
		{scan("1e-29"), "!inexact", "Rounded"},
		{scan(time.Time{}), "!invalid", "time.Time"},
		{fromJSON(` null `), "!invalid", "NullDecimal"},
		{fromJSON(` 1.50 `), "1.50", ""},
		{fromJSON(`"\u0031.5\t"`), "1.5", ""},
		{fromJSON(`"\x31"`), "!syntax", `'\\'`},
		{fromJSON(`"\u003"`), "!syntax", `'\\'`},
		{fromJSON(`"1\"`), "!syntax", `'\\'`},
		{fromJSON(`"15`), "!syntax", `'"'`},
		{fromJSON(`"`), "!syntax", `'"'`},
		{fromJSON(`""`), "!syntax", "digit is missing"},
		{fromJSON(`true`), "!syntax", "true"},
		{fromBinary("0100"), "!invalid", "16 bytes, not 2"},
		{fromBinary(strings.Repeat("00", 17)), "!invalid", "not 17"},
		{fromBinary("01000000000000000000000000001d00"), "!invalid", "flags"},
		{fromBSON(0x10, "feffffff"), "-2", ""},
		{fromBSON(0x12, "feffffffffffffff"), "-2", ""},
		{fromBSON(0x01, "000000000000f83f"), "1.5", ""},
		{fromBSON(0x13, "0000000000000000000000000000106c"), "0", ""},
		{fromBSON(0x13, "01000000000000000000000000000f6c"), "0.00", ""},
		{fromBSON(0x13, "00000000648e8d37c087adbe09ed4130"), "0", ""}, // 10^34
		{fromBSON(0x13, "ffffffff638e8d37c087adbe09ed4130"), "!overflow", "9999999999999999999999999999999999E0"},
		{fromBSON(0x13, "0000000000000000000000000000007c"), "!invalid", "NaN"},
		{fromBSON(0x13, "000000000000000000000000000000f8"), "!overflow", "infinity"},
		{fromBSON(0x13, "01000000000000000000000000000630"), "!inexact", "1E-29"},
		{fromBSON(0x13, "010000000000000000000000000006b0"), "!inexact", "-1E-29"},
		{fromBSON(0x01, "000000000000f045"), "!overflow", "converting the float64 7.922816251426434e+28: "},
		{fromBSON(0x0a, ""), "!invalid", "NullDecimal"},
		{fromBSON(0x13, "01"), "!invalid", "1 bytes of BSON type 0x13"},
		{fromBSON(0x02, "030000003100"), "!invalid", "type 0x02"},
		{fromBSON(0x02, "020000003131"), "!invalid", "type 0x02"},
		{fromBSON(0x02, "00000000"), "!invalid", "type 0x02"},
		{fromBSON(0x08, "01"), "!invalid", "type 0x08"},
	} {
		if got, _ := judge.Decoded(t, c.decode); got != c.want {
			t.Errorf("%s\ngot %s, want %s", dectest.Row(i), got, c.want)
		}
		if err := c.decode(new(dec128.Decimal)); !strings.Contains(fmt.Sprint(err), c.cause) {
			t.Errorf("%s\n%v does not mention %s", dectest.Row(i), err, c.cause)
		}
		before := dec128.NullDecimal{Decimal: dec128.One, Valid: true}
		if n := before; c.decode(&n) != nil && n != before {
			t.Errorf("%s\na failure changed a NullDecimal to %v", dectest.Row(i), n)
		}
	}
}

func TestDecodersRefuseOverlongInput(t *testing.T) {
	padding := strings.Repeat(" ", 1<<20+2)
	for _, target := range []judge.Decoder{new(dec128.Decimal), new(dec128.NullDecimal), new(dec128.Number), new(dec128.Rounded)} {
		for i, err := range []error{
			target.UnmarshalText([]byte(padding)), target.Scan(padding), target.UnmarshalJSON([]byte(padding + "null")),
			target.UnmarshalJSON([]byte(padding + "1")), target.UnmarshalJSON([]byte(`"` + strings.Repeat(`\u0030`, 1<<18) + `"`)),
		} {
			if !errors.Is(err, dec128.ErrSyntax) || !strings.Contains(err.Error(), "longer than 1 MiB") {
				t.Errorf("%s\nof a %T: got %v, want ErrSyntax for more than 1 MiB", dectest.Row(i), target, err)
			}
		}
		if err := target.UnmarshalJSON([]byte(`"` + strings.Repeat("0", 1<<20) + `"`)); err != nil {
			t.Errorf("%T, at the limit: %v", target, err)
		}
	}
}

func TestNullDecimalPrintsAsDecimalDoes(t *testing.T) {
	d := dec("1234.567")
	present, missing := dec128.NullDecimal{Decimal: d, Valid: true}, dec128.NullDecimal{Decimal: d}
	dectest.Expect(t, [][2]string{
		{fmt.Sprintf("%v|%.2[1]v|%.2[1]f|%+010.1[1]f|%.1[1]e|%[1]q|%.3[1]g", present), `1234.567|1234.57|1234.57|+0001234.6|1.2e+03|"1234.567"|1.23e+03`},
		{fmt.Sprintf("%v|%.2[1]f|%+04[1]f|%-3[1]s|%[1]q", missing), `||    |   |""`},
		{fmt.Sprintf("%.1f", []*dec128.NullDecimal{&present, &missing}), "[1234.6 ]"},
		{fmt.Sprintf("%#v", present), `dec128.NullDecimal{Decimal:dec128.MustParse("1234.567"), Valid:true}`},
	})
}

func TestDecodingAllocatesNothing(t *testing.T) {
	inputs := [][]byte{[]byte("-19.90"), []byte("1.5e-3"), []byte(maxText + ".000000")}
	jsonInputs := append([][]byte{[]byte(`"19.90"`), []byte(`"1e\u002b3"`), []byte("null")}, inputs...)
	for _, target := range []judge.Decoder{new(dec128.Decimal), new(dec128.NullDecimal), new(dec128.Number), new(dec128.Rounded)} {
		n := testing.AllocsPerRun(10, func() {
			for _, in := range inputs {
				target.UnmarshalText(in)
			}
			for _, in := range jsonInputs {
				target.UnmarshalJSON(in)
			}
		})
		if n != 0 {
			t.Errorf("%T allocates %v times", target, n)
		}
	}
}
