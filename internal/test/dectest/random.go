package dectest

import (
	"cmp"
	"math/big"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/model"
)

// Rounds returns how many random cases a test takes: n, or a tenth of it under -short, times the
// environment's ROUNDS if that is set.
func Rounds(n int) int {
	if testing.Short() {
		n /= 10
	}
	return n * int(max(fromEnvironment("ROUNDS"), 1))
}

// Seed returns the environment's SEED, or 0. Each value gives every test other operands.
func Seed() uint64 { return fromEnvironment("SEED") }

func fromEnvironment(name string) uint64 {
	n, err := strconv.ParseUint(cmp.Or(os.Getenv(name), "0"), 10, 64)
	if err != nil {
		panic(name + " must be a whole number: " + err.Error())
	}
	return n
}

// A Source makes seeded operands that lean toward ties, carries and the boundaries of limbs.
type Source struct{ *rand.Rand }

// NewSource returns the Source for a test's own seed, together with that of [Seed].
func NewSource(seed uint64) Source { return Source{rand.New(rand.NewPCG(seed, 128+Seed()))} }

// Pick returns one of the choices.
func Pick[T any](s Source, choices ...T) T { return choices[s.IntN(len(choices))] }

// Digits returns n random digits.
func (s Source) Digits(n int) string {
	b := make([]byte, n)
	for i := range b {
		b[i] = byte('0' + s.IntN(10))
	}
	return string(b)
}

// Integer returns a number below 2^bits.
func (s Source) Integer(bits int) *big.Int {
	digits := bits*3/10 + 1
	for {
		n := new(big.Int)
		switch s.IntN(9) {
		case 0, 1:
			n.SetString(s.Digits(1+s.IntN(9)), 10)
		case 2:
			n.SetString(s.Digits(1+s.IntN(digits)), 10)
		case 3:
			n.SetString(s.Digits(digits-s.IntN(3)), 10)
		case 4: // near a word boundary, or its tenth, hundredth, ...
			n.Lsh(big.NewInt(1), uint(Pick(s, 31, 32, 52, 53, 58, 61, 62, 63, 64, 90, 95, 96, 96, 126, 127, 128, 160, 176, bits, bits)))
			n.Quo(n, pow10(Pick(s, 0, 0, 0, 1, s.IntN(digits)))).Add(n, big.NewInt(s.Int64N(5)-2))
		case 5: // near a power of ten
			n.Add(pow10(s.IntN(digits)), big.NewInt(s.Int64N(3)-1))
		case 6: // a tie or a carry, and its neighbours
			n.SetString(s.Digits(s.IntN(digits))+strings.Repeat("9", Pick(s, 0, s.IntN(digits)))+"5", 10)
			n.Mul(n, pow10(Pick(s, 0, s.IntN(digits)))).Add(n, big.NewInt(Pick[int64](s, 0, 0, 1, -1)))
		case 7: // divides exactly
			n.Exp(big.NewInt(Pick[int64](s, 2, 5)), big.NewInt(s.Int64N(40)), nil).Mul(n, pow10(s.IntN(8)))
		case 8:
			n.Mul(big.NewInt(s.Int64N(30)), pow10(Pick(s, 0, s.IntN(digits))))
		}
		if n.Sign() >= 0 && n.BitLen() <= bits {
			return n
		}
	}
}

func pow10(k int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k)), nil) }

// Scale returns a valid scale.
func (s Source) Scale() int { return Pick(s, 0, 2, 28, s.IntN(9), s.IntN(29), s.IntN(29)) }

// Decimal returns any value.
func (s Source) Decimal() dec128.Decimal { return s.At(s.Scale()) }

// At returns any value of that scale.
func (s Source) At(scale int) dec128.Decimal {
	units := s.Integer(96)
	if s.IntN(3) == 0 {
		units.Neg(units)
	}
	return fromModel(model.Value{Units: units, Scale: scale})
}

// Amount returns a value as programs hold them: as typed, zero, a count, a power of ten, at
// 18 places, or a quotient with all its digits.
func (s Source) Amount() dec128.Decimal {
	typed := func() model.Value {
		return model.Value{Units: big.NewInt(s.Int64N(Pick[int64](s, 10, 1e3, 1e7, 1e11))), Scale: Pick(s, 0, 1, 2, 2, s.IntN(12))}
	}
	v := typed()
	switch s.IntN(8) {
	case 0:
		v.Units.SetInt64(0)
	case 1:
		v = model.Value{Units: big.NewInt(1 + s.Int64N(Pick[int64](s, 12, 365)))}
	case 2:
		v.Units = pow10(s.IntN(21))
	case 3:
		v = model.Value{Units: s.Integer(80), Scale: 18}
	case 4:
		if q, err := model.Div(v, typed()); err == nil {
			v = q
		}
	}
	if s.IntN(5) == 0 {
		v.Units.Neg(v.Units)
	}
	return fromModel(v)
}

// Either returns an amount or any value.
func (s Source) Either() dec128.Decimal { return Pick(s, s.Amount, s.Decimal)() }

// Pair returns two values, which are often related: of one scale, nearly equal,
// or with a sum, product or quotient close to a value that Decimal leans toward.
func (s Source) Pair() (d, e dec128.Decimal) {
	d, e = s.Either(), s.Either()
	switch s.IntN(8) {
	case 0, 1:
		e = s.At(d.Scale())
	case 2:
		if v, err := model.At(Model(d).Rat(), s.Scale(), model.Even); err == nil {
			e = fromModel(v)
		}
	case 3, 4:
		if v, err := Pick(s, model.Sub, model.Mul, model.Div)(Model(d), Model(e)); err == nil {
			d = fromModel(v)
		}
	case 5: // a quotient at a limit, at its last place or nine places on, and either side of it
		if v, err := model.Mul(Model(s.At(s.IntN(12))), Model(e)); err == nil && v.Units.BitLen() < 96 {
			d = fromModel(model.Value{Units: v.Units.Add(v.Units, big.NewInt(s.Int64N(3)-1)), Scale: max(v.Scale-Pick(s, 0, 9), 0)})
		}
	}
	return d, e
}

// Numeral returns text for a parser: mostly numbers, often too long to fit, and
// sometimes damaged.
func (s Source) Numeral() string {
	text := Model(s.Decimal()).String()
	if s.IntN(3) == 0 {
		if !strings.Contains(text, ".") && s.IntN(4) > 0 {
			text += "."
		}
		text += Pick(s, "", "5", "49", s.Digits(3)) + strings.Repeat("0", s.IntN(40)) + Pick(s, "", "1")
	}
	if s.IntN(5) == 0 {
		text += Pick(s, "e", "E", "e-", "e+") + strconv.Itoa(s.IntN(Pick(s, 5, 35, 90)))
	}
	if s.IntN(5) == 0 {
		at := Pick(s, 0, len(text), s.IntN(len(text)))
		text = text[:at] + Pick(s, " ", "\t", "+", "-", ".", ",", "e", "0", "000", "/", ":", "x", "é") + text[at:]
	}
	return text
}
