package arrowdec

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"reflect"
	"unsafe"

	"github.com/apache/arrow-go/v18/arrow"
	"github.com/apache/arrow-go/v18/arrow/decimal"
	"github.com/apache/arrow-go/v18/arrow/decimal128"
	"github.com/apache/arrow-go/v18/arrow/decimal256"
	"github.com/decimal/decimal/dec128"
)

// The most digits of 128 and of 256 bits.
const (
	digits128 = 38
	digits256 = 76
)

// slots views an array's buffer, which has each value × 10^scale as a two's complement integer.
// One of the slices is in use.
type slots struct {
	bits  int
	of32  []decimal.Decimal32
	of64  []decimal.Decimal64
	of128 []decimal128.Num
	of256 [][4]uint64 // the low word first; a decimal256.Num hides them, and is slow to copy
}

func slotsOf(t arrow.DecimalType, buffer []byte) slots {
	s := slots{bits: t.BitWidth()}
	switch s.bits {
	case 32:
		s.of32 = arrow.GetData[decimal.Decimal32](buffer)
	case 64:
		s.of64 = arrow.GetData[decimal.Decimal64](buffer)
	case 128:
		s.of128 = arrow.GetData[decimal128.Num](buffer)
	default:
		s.of256 = unsafe.Slice((*[4]uint64)(unsafe.Pointer(unsafe.SliceData(buffer))), len(buffer)/32)
	}
	return s
}

// blockSize is how many rows are converted at a time, as 128-bit integers. So each width needs
// only a loop to widen and one to narrow, and no loop has a call in it.
const blockSize = 256

// tooWide stands in for an integer that needs over 128 bits. No Decimal has its 39 digits.
var tooWide = decimal128.New(math.MaxInt64, math.MaxUint64)

// load returns the integers from a row on, as many as room has. They may be in room.
func (s *slots) load(from int, room []decimal128.Num) []decimal128.Num {
	switch s.bits {
	case 32:
		widen(room, s.of32[from:])
	case 64:
		widen(room, s.of64[from:])
	case 128:
		return s.of128[from:][:len(room)]
	default:
		for i := range room {
			words := &s.of256[from+i]
			room[i] = decimal128.New(int64(words[1]), words[0])
			if sign := uint64(int64(words[1]) >> 63); words[2] != sign || words[3] != sign {
				room[i] = tooWide
			}
		}
	}
	return room
}

// store writes integers from a row on. The slots must have room for their digits.
func (s *slots) store(from int, block []decimal128.Num) {
	switch s.bits {
	case 32:
		narrow(s.of32[from:], block)
	case 64:
		narrow(s.of64[from:], block)
	case 128:
		copy(s.of128[from:], block)
	default:
		for i, n := range block {
			sign := uint64(n.HighBits() >> 63)
			words := &s.of256[from+i]
			words[0], words[1], words[2], words[3] = n.LowBits(), uint64(n.HighBits()), sign, sign
		}
	}
}

func widen[N decimal.Decimal32 | decimal.Decimal64](block []decimal128.Num, slots []N) {
	for i, n := range slots[:len(block)] {
		block[i] = decimal128.New(int64(n)>>63, uint64(n))
	}
}

func narrow[N decimal.Decimal32 | decimal.Decimal64](slots []N, block []decimal128.Num) {
	for i, n := range block {
		slots[i] = N(n.LowBits())
	}
}

// loadBig is load for one integer of any size.
func (s *slots) loadBig(row int) *big.Int {
	if s.bits == 256 {
		words := s.of256[row]
		return decimal256.New(words[3], words[2], words[1], words[0]).BigInt()
	}
	var room [1]decimal128.Num
	return s.load(row, room[:])[0].BigInt()
}

// storeBig is store for one integer of any size.
func (s *slots) storeBig(row int, units *big.Int) {
	if s.bits == 256 {
		s.of256[row] = decimal256.FromBigInt(units).Array()
	} else {
		s.store(row, []decimal128.Num{decimal128.FromBigInt(units)})
	}
}

// negateIf returns -n for a mask of all ones, and n for 0.
func negateIf(mask, hi, lo uint64) (uint64, uint64) {
	lo, borrow := bits.Sub64(lo^mask, mask, 0)
	hi, _ = bits.Sub64(hi^mask, mask, borrow)
	return hi, lo
}

func decimalType(t arrow.DataType) (arrow.DecimalType, error) {
	d, isDecimal := t.(arrow.DecimalType)
	if !isDecimal || isNil(d) {
		return nil, fmt.Errorf("%w: the Arrow type %v is not a decimal", dec128.ErrInvalid, t)
	}
	return d, nil
}

func isNil(pointer any) bool {
	v := reflect.ValueOf(pointer)
	return !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil()
}
