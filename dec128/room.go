package dec128

import (
	"math/bits"

	"github.com/decimal/decimal/internal/branchless"
	"github.com/decimal/decimal/internal/mul96"
	"lukechampine.com/uint128"
)

// A room tells how many digits fit behind a quotient between 2^(n-1) and 2^(n+1).
type room struct {
	digits  int
	powers  [2]uint64       // 10^digits, if that is one limb, and a tenth of it
	largest uint128.Uint128 // a quotient above this has room for one digit fewer
}

// rooms is indexed by n. At each scale there is a least n, whose digits end at
// MaxScale, so that a smaller quotient gets no more.
var rooms, leastRooms = func() (rooms [128]room, least [32]uint8) {
	for n := range 96 {
		// 10^(digits-1) lies between 2^(95-n) / 10 and 2^(95-n). So one digit fewer
		// always fits, and one more never does.
		digits := mul96.Log10Pow2(95-n) + 1
		power := mul96.Pow10(digits).Lo
		rooms[n] = room{digits, [2]uint64{power, power / 10}, mul96.Limit(digits).High96()}
		if digits <= MaxScale {
			least[MaxScale-digits] = uint8(n)
		}
	}
	least[MaxScale] = 96 // beyond any quotient's n: a room for no digit
	rooms[96] = room{0, [2]uint64{1}, uint128.Max}
	return rooms, least
}()

// roomFor returns the room behind a quotient at that scale, whose dividend has n
// bits more than its divisor.
func roomFor(n, scale int) *room { return &rooms[branchless.Max(n, int(leastRooms[scale&31]))&127] }

// behind returns how many digits fit behind q, and 10 to that power. Where q is just
// the largest, they may still carry it to 2^96.
func (r *room) behind(q uint128.Uint128) (digits int, power uint64) {
	fewer := branchless.OneIf(mul96.Less(r.largest, q))
	return r.digits - int(fewer), r.powers[fewer&1]
}

// roomBehind is behind for a q of one limb at a scale from 9 to 17. Its n is below 64 then,
// and the largest quotient one limb, which spares a short division a sixth of its time.
func roomBehind(q uint64, scale int) (digits int, power uint64) {
	r := &rooms[(bits.Len64(q|1<<(leastRooms[scale&31]&63))-1)&127]
	digits, power, tenth := r.digits, r.powers[0], r.powers[1]
	if q > r.largest.Lo {
		digits, power = digits-1, tenth
	}
	return digits, power
}
