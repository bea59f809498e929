package stats_test

import (
	"bytes"
	"encoding"
	"encoding/base64"
	"encoding/binary"
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/stats"
)

// stored spells the format out, as docs/formats.md gives it. Each sum is a number of
// words, an integer and its power of ten.
func stored(columns byte, counts, scale int, sums ...[3]int64) []byte {
	data := append([]byte{1, columns}, make([]byte, 8*counts)...)
	data[2+8*scale] = 1
	for _, sum := range sums {
		x := new(big.Int).Exp(big.NewInt(10), big.NewInt(sum[2]), nil)
		x.Mod(x.Mul(x, big.NewInt(sum[1])), new(big.Int).Lsh(big.NewInt(1), uint(64*sum[0])))
		b := x.FillBytes(make([]byte, 8*sum[0]))
		slices.Reverse(b)
		data = append(data, b...)
	}
	return data
}

func TestStoredFormat(t *testing.T) {
	a, p := judge.Accumulate(decs("-1.5"), decs("0.02"))
	single, _ := a.MarshalBinary()
	pairs, _ := p.MarshalBinary()
	if !bytes.Equal(single, stored(1, 29, 1, [3]int64{4, -15, 27}, [3]int64{7, 225, 54}, [3]int64{10, -3375, 81}, [3]int64{13, 50625, 108})) {
		t.Errorf("one column: %x", single)
	}
	if !bytes.Equal(pairs, stored(2, 57, 3, [3]int64{4, -15, 27}, [3]int64{4, 2, 26}, [3]int64{7, 225, 54}, [3]int64{7, 4, 52}, [3]int64{7, -3, 54})) {
		t.Errorf("two columns: %x", pairs)
	}

	withCount := func(n uint64) []byte {
		data := slices.Clone(single)
		binary.LittleEndian.PutUint64(data[10:], n)
		return data
	}
	for cause, data := range map[string][]byte{
		"0 bytes, not 506": nil, "1 bytes": single[:1], "507 bytes": append(slices.Clone(single), 0), "version 2": {2}, "for 2 columns": pairs[:2],
		"sums but no values": withCount(0), "more than 2^62": withCount(1<<62 + 1),
	} {
		target := a
		if err := target.UnmarshalBinary(data); dectest.ErrorText(err) != "!invalid" || !strings.Contains(err.Error(), cause) || target != a {
			t.Errorf("%s: %v", cause, err)
		}
	}
}

// withSums returns the bytes of n values at scale 0 that have these sums. There are
// four for one column, and five for two.
func withSums(n uint64, sums ...int64) []byte {
	data := stored(1, 29, 0, [3]int64{4, sums[0], 28}, [3]int64{7, sums[1], 56}, [3]int64{10, sums[2], 84}, [3]int64{13, sums[3], 112})
	if len(sums) == 5 {
		data = stored(2, 57, 0, [3]int64{4, sums[0], 28}, [3]int64{4, sums[1], 28}, [3]int64{7, sums[2], 56}, [3]int64{7, sums[3], 56}, [3]int64{7, sums[4], 56})
	}
	binary.LittleEndian.PutUint64(data[2:], n)
	return data
}

func readEither(data []byte) error {
	if data[1] == 1 {
		return new(stats.Accumulator).UnmarshalBinary(data)
	}
	return new(stats.PairAccumulator).UnmarshalBinary(data)
}

func TestImpossibleSumsAreRefused(t *testing.T) {
	for _, c := range []struct {
		fault      string
		near, data []byte // the sums of real values, and those with the fault
	}{
		{"a negative variance", withSums(3, 0, 0, 0, 0), withSums(3, 0, -1, 0, 0)},
		{"one value with a variance", withSums(1, 2, 4, 8, 16), withSums(1, 1, 4, 4, 16)},
		{"a correlation above 1", withSums(3, 0, 0, 2, 2, 2), withSums(3, 0, 0, 2, 2, 3)},
		{"a correlation below -1", withSums(3, 0, 0, 2, 2, -2), withSums(3, 0, 0, 2, 2, -3)},
		{"a negative variance of x", withSums(3, 0, 0, 0, 0, 0), withSums(3, 0, 0, -1, 0, 0)},
		{"a negative variance of y", withSums(3, 0, 0, 0, 0, 0), withSums(3, 0, 0, 0, -1, 0)},
		{"one x with a variance", withSums(1, 1, 1, 1, 1, 1), withSums(1, 1, 1, 2, 1, 1)},
		{"one y with a variance", withSums(1, 1, 1, 1, 1, 1), withSums(1, 1, 1, 1, 2, 1)},
		{"one pair with another product", withSums(1, 1, 1, 1, 1, 1), withSums(1, 1, 1, 1, 1, 2)},
		{"x beyond MaxValue", stored(1, 29, 0, [3]int64{4, 1, 56}, [3]int64{7, 1, 112}, [3]int64{10, 1, 168}, [3]int64{13, 1, 224}),
			stored(1, 29, 0, [3]int64{4, 8, 56}, [3]int64{7, 64, 112}, [3]int64{10, 512, 168}, [3]int64{13, 4096, 224})},
		{"the x of a pair beyond MaxValue", stored(2, 57, 0, [3]int64{4, 7, 56}, [3]int64{4}, [3]int64{7, 49, 112}, [3]int64{7}, [3]int64{7}),
			stored(2, 57, 0, [3]int64{4, 8, 56}, [3]int64{4}, [3]int64{7, 64, 112}, [3]int64{7}, [3]int64{7})},
		{"y beyond MaxValue", stored(2, 57, 0, [3]int64{4}, [3]int64{4, 7, 56}, [3]int64{7}, [3]int64{7, 49, 112}, [3]int64{7}),
			stored(2, 57, 0, [3]int64{4}, [3]int64{4, 8, 56}, [3]int64{7}, [3]int64{7, 64, 112}, [3]int64{7})},
	} {
		if near, err := readEither(c.near), readEither(c.data); near != nil || !strings.Contains(fmt.Sprint(err), "no values have these sums") {
			t.Errorf("%s: %v, and without it %v", c.fault, err, near)
		}
	}
}

// A flipped bit in a sum shows, unless the values have over 24 places or it is in a pair's squares.
// Any other must leave statistics that some data has.
func TestFlippedBits(t *testing.T) {
	t.Parallel()
	s := dectest.NewSource(9)
	for _, c := range []struct{ n, scale int }{{0, 2}, {1, 2}, {2, 0}, {3, 12}, {50, 2}, {5, 28}} {
		next := func() dec128.Decimal { return dec128.MustNew(s.Int64N(1e6), c.scale) }
		a, p := judge.Accumulate(fill(c.n, next), fill(c.n, next))
		for counts, target := range map[int]interface {
			encoding.BinaryMarshaler
			encoding.BinaryUnmarshaler
		}{29: &a, 57: &p} {
			data, _ := target.MarshalBinary()
			for bit := 0; bit < 8*len(data); bit += max(10/dectest.Rounds(10), 1) {
				damaged := slices.Clone(data)
				damaged[bit/8] ^= 1 << (bit % 8)
				if target.UnmarshalBinary(damaged) != nil {
					continue
				}
				word := (bit/8-2)/8 - counts
				if inSquares := counts == 57 && 8 <= word && word < 22; word >= 0 && !inSquares && c.scale < 28 {
					t.Fatalf("%d values at scale %d: bit %d went unnoticed", c.n, c.scale, bit)
				}
				judge.Possible(t, &a, &p)
			}
		}
	}
}

func TestWhatTheFirstReleaseStored(t *testing.T) {
	file, err := os.Open("../testdata/accumulators.gob")
	check(t, err)
	defer file.Close()
	var read, want struct {
		Values, Miscounted     stats.Accumulator
		Pairs, MiscountedPairs stats.PairAccumulator
	}
	check(t, gob.NewDecoder(file).Decode(&read))
	want.Values, want.Pairs = judge.Accumulate(decs("19.99", "-0.007", "79228162514264337593543950335"), decs("3", "1e-28", "0.0"))
	// These were given 1.25 and 2.5, and then 2.50 was taken back.
	want.Miscounted, want.MiscountedPairs = judge.Accumulate(decs("1.25", "2.5"), decs("3", "1"))
	check(t, want.Miscounted.Remove(dec("2.50")), want.MiscountedPairs.Remove(stats.Pair{X: dec("2.50"), Y: dec128.One}))
	if got := text(read.Miscounted.Sum()) + " " + text(read.MiscountedPairs.Dot()); read != want || got != "1.25 3.75" {
		t.Errorf("read other sums; the miscounted ones are %s", got)
	}
}

type checkpoint struct {
	Values stats.Accumulator
	Pairs  stats.PairAccumulator
}

func TestDocuments(t *testing.T) {
	var full checkpoint
	full.Values, full.Pairs = judge.Accumulate(decs("-1.5", "7"), decs("0.02", "1e28"))
	for old, codec := range map[string]struct {
		marshal   func(any) ([]byte, error)
		unmarshal func([]byte, any) error
	}{
		`{"Values":{ },"Pairs":{}}`:                                 {json.Marshal, json.Unmarshal},
		`<checkpoint><Values></Values><Pairs></Pairs></checkpoint>`: {xml.Marshal, xml.Unmarshal},
	} {
		read := full
		for _, written := range []checkpoint{{}, full} {
			data, err := codec.marshal(written)
			check(t, err, codec.unmarshal(data, &read))
			if read != written {
				t.Errorf("%s was read as something else", data)
			}
		}
		check(t, codec.unmarshal([]byte(old), &read))
		if read != full {
			t.Errorf("%s changed its target", old)
		}
	}
}

func TestNullKeepsNoOldSums(t *testing.T) {
	var full checkpoint
	full.Values, full.Pairs = judge.Accumulate(decs("-1.5", "7"), decs("0.02", "1e28"))
	read := [...]checkpoint{full, full, full}
	check(t, json.Unmarshal([]byte(`{"Values":null,"Pairs":null}`), &read[0]),
		read[1].Values.UnmarshalBSONValue(0x0a, nil), read[1].Pairs.UnmarshalBSONValue(0x0a, nil),
		read[2].Values.UnmarshalCBOR([]byte{0xf6}), read[2].Pairs.UnmarshalCBOR([]byte{0xf6}))
	for i, got := range read {
		if got != (checkpoint{}) || !got.Values.IsZero() || !got.Pairs.IsZero() {
			t.Errorf("way %d left %d values and %d pairs", i, got.Values.Count(), got.Pairs.Count())
		}
	}
}

func TestTextAndBSONCarryTheBinaryForm(t *testing.T) {
	a, _ := judge.Accumulate(decs("1"), decs("1"))
	raw := withSums(1, 1, 1, 1, 1)
	wantBSON := append([]byte{0xfa, 1, 0, 0, 0}, raw...)
	quoted, _ := json.Marshal(a)
	typ, bson, _ := a.MarshalBSONValue()
	if string(quoted) != `"`+base64.StdEncoding.EncodeToString(raw)+`"` || typ != 5 || !bytes.Equal(bson, wantBSON) {
		t.Errorf("wrote %s, and %x of type %d", quoted, bson, typ)
	}

	target, long := a, make([]byte, 1<<20+1)
	for cause, err := range map[string]error{
		"illegal base64":              target.UnmarshalText([]byte("1.50")),
		"has 2 bytes":                 target.UnmarshalJSON([]byte(`"AQE="`)),
		`"1.5" is not a JSON`:         target.UnmarshalJSON([]byte(`1.5`)),
		`:1}" is not a JSON`:          target.UnmarshalJSON([]byte(`{"n":1}`)),
		"1 MiB":                       target.UnmarshalJSON(long),
		"longer than":                 target.UnmarshalText(long),
		"511 bytes of BSON type 0x02": target.UnmarshalBSONValue(2, bson),
		"510 bytes of BSON type 0x05": target.UnmarshalBSONValue(5, bson[:510]),
		"5 bytes of BSON type 0x04":   target.UnmarshalBSONValue(4, []byte{5, 0, 0, 0, 0}),                      // an empty array
		"511 bytes of BSON type 0x05": target.UnmarshalBSONValue(5, slices.Concat(bson[:4], []byte{0x80}, raw)), // another subtype
		"0 bytes of BSON type 0x03":   target.UnmarshalBSONValue(3, nil),
	} {
		if dectest.ErrorText(err) != "!invalid" || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: %v", cause, err)
		}
	}
	check(t, target.UnmarshalBSONValue(3, []byte{5, 0, 0, 0, 0}))
	if target != a {
		t.Error("the target changed")
	}
	var read stats.Accumulator
	check(t, read.UnmarshalBSONValue(5, wantBSON))
	if read != a {
		t.Error("BSON was read as something else")
	}
}
