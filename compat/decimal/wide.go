package decimal

import (
	"math/big"
	"math/bits"

	"github.com/decimal/decimal/dec128"
	"lukechampine.com/uint128"
)

const wordsIn128 = 128 / bits.UintSize

// newWide returns a form whose coefficient is 0, and has room for that many words. A few share the form's allocation,
// in a block that fills one of the allocator's sizes. Most of the time that a wide result takes goes to its bytes.
func newWide(words int) (f *form) {
	var room []big.Word
	switch {
	case words <= 3:
		b := new(block[[3]big.Word])
		f, room = &b.form, b.room[:0]
	case words <= 5:
		b := new(block[[5]big.Word])
		f, room = &b.form, b.room[:0]
	case words <= 7:
		b := new(block[[7]big.Word])
		f, room = &b.form, b.room[:0]
	case words <= 11:
		b := new(block[[11]big.Word])
		f, room = &b.form, b.room[:0]
	case words <= 19:
		b := new(block[[19]big.Word])
		f, room = &b.form, b.room[:0]
	default:
		f, room = new(form), make([]big.Word, 0, words)
	}
	f.zeros = wide
	f.coefficient.SetBits(room)
	return f
}

type block[Words any] struct {
	form form
	room Words
}

// words returns how many words the coefficient of d has at most, and how many of those lend must find for it.
func (d Decimal) words() (all, lent int) {
	if d.isSmall() {
		return wordsIn128, wordsIn128
	}
	return len(d.form.coefficient.Bits()), 0
}

// lend is Decimal.coefficient for an operand of the result f. It takes the words for a small one from the room in f,
// which is quicker than a scratch.
func (f *form) lend(d Decimal, header *big.Int) *big.Int {
	if d.isSmall() {
		f.lendRoom(d, header)
		return header
	}
	return &d.form.coefficient
}

func (f *form) lendRoom(d Decimal, header *big.Int) {
	room := f.coefficient.Bits()[:wordsIn128]
	f.coefficient.SetBits(room[wordsIn128:])
	magnitude := d.magnitude()
	if header.SetBits(appendLimb(appendLimb(room[:0:wordsIn128], magnitude.Lo), magnitude.Hi)); d.small.IsNegative() {
		header.Neg(header)
	}
}

// at returns the coefficient of the wide form f times 10^exp, in whichever form that takes.
func (f *form) at(exp int32) Decimal {
	if mayBeSmall(&f.coefficient, exp) {
		if d, ok := smallOf(f.coefficient.Sign() < 0, magnitudeOf(&f.coefficient), exp); ok {
			return d
		}
	}
	return f.wideAt(exp)
}

// wideAt is at for a number that is known not to be small.
func (f *form) wideAt(exp int32) Decimal { return Decimal{dec128.FromUint64(uint64(uint32(exp))), f} }

func mayBeSmall(coefficient *big.Int, exp int32) bool {
	return exp >= -dec128.MaxScale && len(coefficient.Bits()) <= wordsIn128 && coefficient.BitLen() <= 96
}

// short returns the coefficient of the wide form f, if that fits and only its exponent does not.
func (f *form) short() (dec128.Decimal, bool) {
	if len(f.coefficient.Bits()) > wordsIn128 {
		return dec128.Zero, false
	}
	x, err := dec128.FromParts(f.coefficient.Sign() < 0, magnitudeOf(&f.coefficient), 0)
	return x, err == nil
}

// NewFromBigInt returns value × 10^exp.
func NewFromBigInt(value *big.Int, exp int32) Decimal {
	if mayBeSmall(value, exp) {
		return fromParts(value.Sign() < 0, magnitudeOf(value), exp)
	}
	f := newWide(len(value.Bits()))
	f.coefficient.Set(value)
	return f.wideAt(exp)
}

// magnitudeOf returns |x|, which is below 2^128.
func magnitudeOf(x *big.Int) uint128.Uint128 {
	var limbs [2]uint64
	for i, word := range x.Bits() {
		limbs[i*bits.UintSize/64] |= uint64(word) << (i * bits.UintSize % 64)
	}
	return uint128.New(limbs[0], limbs[1])
}

// setLimbs sets z to the number with that sign and those 64-bit parts, the lowest first, and returns z.
func setLimbs(z *big.Int, negative bool, limbs ...uint64) *big.Int {
	words := z.Bits()[:0]
	for _, limb := range limbs {
		words = appendLimb(words, limb)
	}
	if z.SetBits(words); negative {
		z.Neg(z)
	}
	return z
}

func appendLimb(words []big.Word, limb uint64) []big.Word {
	if bits.UintSize == 32 {
		return append(words, big.Word(limb), big.Word(limb>>32))
	}
	return append(words, big.Word(limb))
}
