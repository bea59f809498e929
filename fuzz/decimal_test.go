package fuzz

import (
	"math"
	"slices"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/mul96"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"lukechampine.com/uint128"
)

// seeds returns about a hundred of a file's vectors.
func seeds(f *testing.F, name string) []dectest.Vector {
	all := dectest.Vectors(f, name)
	var some []dectest.Vector
	for i := 0; i < len(all); i += len(all)/100 + 1 {
		some = append(some, all[i])
	}
	return some
}

// operands are what a target on decimals draws from.
type operands struct {
	d, e, g dec128.Decimal
	n       int // from -40 to 40
	mode    dec128.RoundingMode
}

func fuzzOperands(f *testing.F, check func(*testing.T, operands)) {
	for i, v := range seeds(f, "arithmetic") {
		lo1, hi1, tag1 := dectest.Words(dectest.Decimal(v.Args[0]))
		lo2, hi2, tag2 := dectest.Words(dectest.Decimal(v.Args[1]))
		f.Add(lo1, hi1, tag1, lo2, hi2, tag2, lo1>>9, hi2, tag1, int8(i%29), uint8(i))
	}
	s := dectest.NewSource(1)
	for i := range 100 { // amounts, and operands at the limits of the short paths
		d, e := s.Pair()
		lo1, hi1, tag1 := dectest.Words(d)
		lo2, hi2, tag2 := dectest.Words(e)
		lo3, hi3, tag3 := dectest.Words(s.Amount())
		f.Add(lo1, hi1, tag1, lo2, hi2, tag2, lo3, hi3, tag3, int8(i%5), uint8(i))
	}
	f.Fuzz(func(t *testing.T, lo1 uint64, hi1 uint32, tag1 uint8, lo2 uint64, hi2 uint32, tag2 uint8, lo3 uint64, hi3 uint32, tag3 uint8, n int8, mode uint8) {
		check(t, operands{
			dectest.FromWords(lo1, hi1, tag1), dectest.FromWords(lo2, hi2, tag2), dectest.FromWords(lo3, hi3, tag3),
			int(n % 41), dec128.RoundingMode(mode % 9),
		})
	})
}

func FuzzAdd(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) { judge.Add(t, o.d, o.e) })
}
func FuzzMul(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) { judge.Mul(t, o.d, o.e) })
}
func FuzzDiv(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) { judge.Div(t, o.d, o.e) })
}
func FuzzRem(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) { judge.Rem(t, o.d, o.e) })
}
func FuzzCmp(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) { judge.Cmp(t, o.d, o.e) })
}

func FuzzSum(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) {
		ds := []dec128.Decimal{o.e, o.g}
		for range o.n * o.n {
			ds = append(ds, o.d)
		}
		judge.Sum(t, ds)
		judge.Sum(t, ds[2:])
		judge.Sum(t, slices.Repeat([]dec128.Decimal{o.d, o.e}, max(o.n, 0)))
	})
}

func FuzzRound(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) { judge.Round(t, o.d, o.n, o.mode) })
}

func FuzzFormat(f *testing.F) {
	fuzzOperands(f, func(t *testing.T, o operands) { judge.Format(t, o.d, max(o.n, -o.n)) })
}

func FuzzParse(f *testing.F) {
	for _, v := range seeds(f, "text") {
		f.Add(v.Args[0])
	}
	f.Fuzz(func(t *testing.T, s string) { judge.Parse(t, s) })
}

func FuzzBits(f *testing.F) {
	f.Add(uint32(1999), uint32(0), uint32(0), uint32(0x80020000), 2)
	f.Add(uint32(0), uint32(0), uint32(0), uint32(0x801c0000), 0)
	f.Add(^uint32(0), ^uint32(0), ^uint32(0), uint32(0x001d0000), 28)
	f.Fuzz(func(t *testing.T, lo, mid, hi, flags uint32, scale int) {
		bits := [4]uint32{lo, mid, hi, flags}
		d, err := dec128.FromBits(bits)
		if valid := flags&^0x80ff0000 == 0 && flags>>16&0xff <= 28; valid != (err == nil) {
			t.Fatalf("FromBits(%x): %v", bits, err)
		}
		if lo|mid|hi == 0 {
			bits[3] &^= 1 << 31
		}
		if err == nil && d.Bits() != bits {
			t.Fatalf("%x came back as %x", bits, d.Bits())
		}
		judge.Parts(t, d, scale)
	})
}

func FuzzFloat(f *testing.F) {
	for _, x := range []float64{0.1, -17600.095, 1e-28, 5e-29, 0x1p96, 999999999.999999, math.NaN()} {
		f.Add(x, math.Float64bits(x), uint32(0), uint8(20))
	}
	f.Fuzz(func(t *testing.T, x float64, lo uint64, hi uint32, tag uint8) {
		judge.FromFloat(t, x)
		judge.FromFloat(t, math.Float64frombits(lo))
		judge.ToFloat(t, dectest.FromWords(lo, hi, tag))
	})
}

func FuzzMul96(f *testing.F) {
	f.Add(^uint64(0), ^uint32(0), ^uint64(0), ^uint32(0), uint8(0))
	f.Add(uint64(1e19), uint32(0), uint64(6), uint32(0), uint8(38))
	f.Fuzz(func(t *testing.T, aLo uint64, aHi uint32, bLo uint64, bHi uint32, k uint8) {
		judge.Mul96(t, uint128.New(aLo, uint64(aHi)), uint128.New(bLo, uint64(bHi)), int(k%70))
	})
}

func FuzzDiv96(f *testing.F) {
	f.Add(^uint64(0), ^uint64(0), ^uint64(0), ^uint64(0), uint32(1<<31), uint8(37))
	f.Add(uint64(1e19), uint64(0), uint64(1<<63), uint64(7), uint32(0), uint8(19))
	f.Fuzz(func(t *testing.T, lo, mid, hi, dLo uint64, dHi uint32, k uint8) {
		x := mul96.U192{Lo: lo, Mid: mid, Hi: hi}
		judge.DivPow10(t, x, int(k%90))
		d := uint128.New(dLo, uint64(dHi))
		if !d.IsZero() {
			judge.Div96(t, x, d)
		}
		judge.Estimates(t, x.High96(), d, int(k%29))
	})
}
