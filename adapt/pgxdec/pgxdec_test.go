package pgxdec_test

import (
	"bytes"
	"database/sql"
	"database/sql/driver"
	"encoding/binary"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/decimal/decimal/adapt/pgxdec"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
)

// The module integration has the tests on a real server.

const (
	textFormat   = pgtype.TextFormatCode
	binaryFormat = pgtype.BinaryFormatCode
	numericOID   = pgtype.NumericOID
)

var dec = dectest.Decimal

func registered() *pgtype.Map {
	m := pgtype.NewMap()
	pgxdec.Register(m)
	return m
}

// wire returns the binary form with that weight, sign, scale and groups.
func wire(words ...int) []byte {
	src := binary.BigEndian.AppendUint16(nil, uint16(len(words)-3))
	for _, word := range words {
		src = binary.BigEndian.AppendUint16(src, uint16(word))
	}
	return src
}

// scanned returns what a Decimal and a Rounded read.
func scanned(m *pgtype.Map, format int16, src []byte) (exact, rounded string) {
	old := dec("7.7")
	outcome := func(err error, d *dec128.Decimal) string {
		if err != nil && *d == old {
			return dectest.ErrorText(err)
		}
		return dectest.Text(*d, err)
	}
	d, r := old, dec128.Rounded{Decimal: old}
	return outcome(m.Scan(numericOID, format, src, &d), &d), outcome(m.Scan(numericOID, format, src, &r), &r.Decimal)
}

func TestBinaryCases(t *testing.T) {
	m := registered()
	for _, c := range []struct {
		src  []byte
		want string
	}{
		{wire(0, 0, 2, 19, 9000), "19.90"},
		{wire(0, 0, 2), "0.00"},
		{wire(0, 0x4000, 2), "0.00"},
		{wire(2, 0x4000, 0, 1), "-100000000"},
		{wire(-7, 0, 28, 1), "0.0000000000000000000000000001"},
		{wire(0, 0, 16383, 1), "1.0000000000000000000000000000"},
		{wire(40, 0, 0), "0"},
		{wire(7, 0, 0, 7, 9228, 1625, 1426, 4337, 5935, 4395, 335), "79228162514264337593543950335"},
		{wire(7, 0, 0, 7, 9228, 1625, 1426, 4337, 5935, 4395, 336), "!overflow"},
		{wire(32767, 0, 0, 1), "!overflow"},
		{wire(-8, 0, 29, 1000), "!inexact"},
		{wire(-4095, 0, 16383, 1), "!inexact"},
		{wire(0, 0xc000, 0), "!invalid"},
		{wire(0, 0xd000, 32), "!overflow"},
		{wire(0, 0xf000, 32), "!overflow"},
		{nil, "!invalid"},
		{[]byte{}, "!invalid"},
		{wire(0, 0, 2, 19, 9000)[:7], "!invalid"},
		{wire(0, 0, 2, 19, 9000)[:11], "!invalid"},
		{append(wire(0, 0, 0, 19), 0, 0), "!invalid"},
		{wire(0, 0x8000, 0, 1), "!invalid"},
		{wire(0, 1, 0, 1), "!invalid"},
		{wire(0, 0, 0x4000, 1), "!invalid"},
		{wire(0, 0, 0, 10000), "!invalid"},
		{wire(0, 0, 2, 19, 9010), "!invalid"},
		{wire(0, 0, 0, 19, 0, 1), "!invalid"},
		{wire(-32768, 0, 0, 1), "!invalid"},
	} {
		if got, _ := scanned(m, binaryFormat, c.src); got != c.want {
			t.Errorf("%x: got %s, want %s", c.src, got, c.want)
		}
	}
}

func TestTextCases(t *testing.T) {
	m := registered()
	for src, want := range map[string]string{
		"0.00": "0.00 0.00", "NaN": "!invalid !invalid", "Infinity": "!overflow !overflow", "-Infinity": "!overflow !overflow",
		"": "!syntax !syntax", "0.66666666666666666666666666666": "!inexact 0.6666666666666666666666666667",
	} {
		if exact, rounded := scanned(m, textFormat, []byte(src)); exact+" "+rounded != want {
			t.Errorf("%q: got %s %s, want %s", src, exact, rounded, want)
		}
	}
}

// judgeReader compares the reader with pgx's own. That one lets some damage through, and for
// such bytes, which it would not write, a refusal is right.
func judgeReader(t *testing.T, m *pgtype.Map, src []byte) {
	exact, rounded := scanned(m, binaryFormat, src)
	var n pgtype.Numeric
	err := m.Scan(numericOID, binaryFormat, src, &n)
	wantExact, wantRounded := "!invalid", "!invalid"
	switch {
	case err != nil || !n.Valid || n.NaN || isDamaged(src):
	case n.InfinityModifier != pgtype.Finite:
		wantExact, wantRounded = "!overflow", "!overflow"
	default:
		x, scale := model.Value{Units: n.Int, Scale: -int(n.Exp)}.Rat(), int(binary.BigEndian.Uint16(src[6:]))
		v, err := model.Fit(x, scale, model.Even)
		wantExact, wantRounded = model.Text(v, err), model.Text(v, err)
		if err == nil && v.Rat().Cmp(x) != 0 {
			wantExact = "!inexact"
		}
	}
	if exact != wantExact || rounded != wantRounded {
		t.Fatalf("%x: got %s and %s, want %s and %s", src, exact, rounded, wantExact, wantRounded)
	}
}

func isDamaged(src []byte) bool {
	word := func(i int) int { return int(binary.BigEndian.Uint16(src[2*i:])) }
	count, weight, sign, scale := word(0), int(int16(word(1))), word(2), word(3)
	if len(src) != 8+2*count || sign == 0xd000 || sign == 0xf000 {
		return len(src) != 8+2*count
	}
	units := new(big.Int)
	for i := range count {
		if word(4+i) > 9999 {
			return true
		}
		units.Mul(units, big.NewInt(10000)).Add(units, big.NewInt(int64(word(4+i))))
	}
	return sign&^0x4000 != 0 || scale > 0x3fff || !model.Value{Units: units, Scale: 4*(count-weight-1) - scale}.Rat().IsInt()
}

func FuzzReader(f *testing.F) {
	for _, src := range [][]byte{wire(0, 0, 2, 19, 9000), wire(0, 0, 2), wire(-1, 0x4000, 32, 3333, 3333, 3333, 3333, 3333, 3333, 3333, 3333), wire(0, 0xc000, 0)} {
		f.Add(src)
	}
	m := registered()
	f.Fuzz(func(t *testing.T, src []byte) {
		// pgx and the model take milliseconds over a scale or a weight in the thousands.
		if len(src) >= 8 && (src[2]+1 > 1 || src[6]&0x3f != 0) {
			scanned(m, binaryFormat, src)
			return
		}
		judgeReader(t, m, src)
	})
}

func TestReaderMatchesPgx(t *testing.T) {
	m, s := registered(), dectest.NewSource(1)
	for range dectest.Rounds(30_000) {
		n := pgtype.Numeric{Int: s.Integer(dectest.Pick(s, 96, 96, 150)), Exp: int32(dectest.Pick(s, -s.Scale(), 20-s.IntN(70))), Valid: true}
		if s.IntN(3) == 0 {
			n.Int.Neg(n.Int)
		}
		src, err := m.Encode(numericOID, binaryFormat, n, nil)
		if err != nil {
			t.Fatal(err)
		}
		switch s.IntN(6) {
		case 0:
			src[dectest.Pick(s, 3, 4, 7, len(src)-1, len(src)-2)] ^= 1 << s.IntN(8)
		case 1:
			src[7] += byte(s.IntN(30)) // zeros that no group holds
		}
		judgeReader(t, m, src)
	}
}

func TestWriterMatchesPgx(t *testing.T) {
	m, s := registered(), dectest.NewSource(2)
	for range dectest.Rounds(30_000) {
		d := s.Either()
		src, err := m.Encode(numericOID, binaryFormat, d, []byte("x"))
		var n pgtype.Numeric
		if err != nil || src[0] != 'x' || m.Scan(numericOID, binaryFormat, src[1:], &n) != nil || isDamaged(src[1:]) {
			t.Fatalf("%v: wrote %x, %v", d, src, err)
		}
		if (model.Value{Units: n.Int, Scale: -int(n.Exp)}).Rat().Cmp(dectest.Model(d).Rat()) != 0 || int(src[8]) != d.Scale() {
			t.Fatalf("%v: wrote %x", d, src[1:])
		}
	}
}

// ourTypes returns d in each type, and the missing values of those that have one.
func ourTypes(d dec128.Decimal) (present, missing []any) {
	null := dec128.NullDecimal{Decimal: d, Valid: true}
	return []any{
			d, dec128.Number{Decimal: d}, dec128.Rounded{Decimal: d}, null, dec128.NullNumber{NullDecimal: null},
			sql.Null[dec128.Decimal]{V: d, Valid: true},
		},
		[]any{dec128.NullDecimal{}, dec128.NullNumber{}, sql.Null[dec128.Decimal]{}}
}

func pointerTo(value any) reflect.Value {
	pointer := reflect.New(reflect.TypeOf(value))
	pointer.Elem().Set(reflect.ValueOf(value))
	return pointer
}

func TestEveryTypeGoesBothWaysWithoutAllocating(t *testing.T) {
	m, buf := registered(), make([]byte, 0, 64)
	present, missing := ourTypes(dec("-19.95"))
	for format, encoded := range map[int16][]byte{textFormat: []byte("-19.95"), binaryFormat: wire(0, 0x4000, 2, 19, 9500)} {
		for i, value := range slices.Concat(present, missing) {
			if i == len(present) {
				encoded = nil
			}
			pointer, target := pointerTo(value).Interface(), reflect.New(reflect.TypeOf(value)).Interface()
			allocations := testing.AllocsPerRun(3, func() {
				for _, argument := range [...]any{value, pointer} {
					if got, err := m.Encode(numericOID, format, argument, buf); err != nil || !bytes.Equal(got, encoded) || (got == nil) != (encoded == nil) {
						t.Errorf("%#v: wrote %x, %v", argument, got, err)
					}
				}
				if err := m.Scan(numericOID, format, encoded, target); err != nil {
					t.Errorf("%T: %v", target, err)
				}
			})
			if !reflect.DeepEqual(target, pointer) || allocations > 0 {
				t.Errorf("%T: read %v, with %v allocations", target, target, allocations)
			}
		}
	}
}

func TestLongNumbersScanWithoutAllocating(t *testing.T) {
	m := registered()
	var r dec128.Rounded
	for _, src := range [][]byte{wire(0, 0, 500, 19, 9000), wire(slices.Concat([]int{3, 0, 60}, slices.Repeat([]int{6666}, 19))...)} {
		if n := testing.AllocsPerRun(3, func() { m.Scan(numericOID, binaryFormat, src, &r) }); n > 0 || r.IsZero() {
			t.Errorf("%x: read %v, with %v allocations", src, r, n)
		}
	}
}

func TestMisuseIsAnError(t *testing.T) {
	m := registered()
	present, _ := ourTypes(dec("1"))
	for format, src := range map[int16][]byte{textFormat: []byte("1"), binaryFormat: wire(0, 0, 0, 1)} {
		for _, value := range present {
			nilPointer := reflect.Zero(pointerTo(value).Type()).Interface()
			if m.Scan(numericOID, format, src, nilPointer) == nil || m.Scan(numericOID, format, nil, nilPointer) == nil {
				t.Errorf("scanned into a nil %T", nilPointer)
			}
			if got, err := m.PlanEncode(numericOID, format, nilPointer).Encode(nilPointer, []byte{}); got != nil || err != nil {
				t.Errorf("a nil %T: wrote %x, %v", nilPointer, got, err)
			}
		}
		if _, err := m.PlanEncode(numericOID, format, dec("1")).Encode(1.5, nil); err == nil {
			t.Error("a plan for decimals wrote a float")
		}
	}
}

// A percentage is stored as a fraction, by methods of its own.
type percentage struct{ dec128.Decimal }

func (p percentage) Value() (driver.Value, error) { return p.String() + "e-2", nil }

func (p *percentage) Scan(value any) error { return p.Decimal.Scan(fmt.Sprint(value, "e2")) }

func TestWrappersKeepTheirOwnMethodsAndTheScale(t *testing.T) {
	m := registered()
	var p percentage
	var null sql.Null[dec128.Rounded]
	errs := []error{m.Scan(numericOID, binaryFormat, wire(0, 0, 4), &p), m.Scan(numericOID, binaryFormat, wire(0, 0, 4), &null)}
	text, err := m.Encode(numericOID, textFormat, percentage{dec("5")}, nil)
	if got := fmt.Sprintf("%v %v %v %s %v", p, null.V, errs, text, err); got != "0.00 0.0000 [<nil> <nil>] 5e-2 <nil>" {
		t.Errorf("got %s, want 0.00 0.0000 [<nil> <nil>] 5e-2 <nil>", got)
	}
	if err := m.Scan(numericOID, binaryFormat, nil, &null); err != nil || null.Valid {
		t.Errorf("NULL: read %v, %v", null, err)
	}
	if err := m.Scan(numericOID, binaryFormat, wire(0, 0, 0, 10000), &p); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("damaged bytes: %v", err)
	}
}

// textualCodec stands for another adapter, which was registered first.
type textualCodec struct{ pgtype.NumericCodec }

func (c textualCodec) DecodeValue(m *pgtype.Map, oid uint32, format int16, src []byte) (any, error) {
	return c.DecodeDatabaseSQLValue(m, oid, format, src)
}

func TestAnEarlierCodecKeepsItsTypes(t *testing.T) {
	m := pgtype.NewMap()
	m.RegisterType(&pgtype.Type{Name: "numeric", OID: numericOID, Codec: textualCodec{}})
	pgxdec.Register(m)
	pgxdec.Register(m)
	var value any
	if err := m.Scan(numericOID, binaryFormat, wire(0, 0, 2, 19, 9000), &value); value != "19.90" {
		t.Errorf("got %#v, %v", value, err)
	}
}
