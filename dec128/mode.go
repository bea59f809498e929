package dec128

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/decimal/decimal/internal/div96"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/input"
)

// A RoundingMode says which neighbour a value between two results becomes.
type RoundingMode uint8

// The rounding modes, named as in [math/big]. AwayFromZero is not .NET's mode of that name, which
// moves only ties away from zero: that one, the "half up" of schools and tax rules, is ToNearestAway.
const (
	ToNearestEven RoundingMode = iota // banker's rounding: 2.5 to 2, 3.5 to 4
	ToNearestAway                     // commercial rounding: 2.5 to 3, -2.5 to -3
	ToNearestZero                     // 2.5 to 2, 2.6 to 3
	ToZero                            // truncation: 2.9 to 2, -2.9 to -2
	AwayFromZero                      // 2.1 to 3, -2.1 to -3
	ToNegativeInf                     // floor: 2.9 to 2, -2.1 to -3
	ToPositiveInf                     // ceiling: 2.1 to 3, -2.9 to -2
	Exact                             // ErrInexact instead of rounding
)

var modeNames = [...]string{
	"ToNearestEven", "ToNearestAway", "ToNearestZero", "ToZero",
	"AwayFromZero", "ToNegativeInf", "ToPositiveInf", "Exact",
}

// String returns the name of the mode's constant.
func (m RoundingMode) String() string {
	if m > Exact {
		return "RoundingMode(" + strconv.Itoa(int(m)) + ")"
	}
	return modeNames[m]
}

// ParseRoundingMode returns the mode whose constant has that name, in any letter case. It
// returns [ErrInvalid] for other text. What .NET calls AwayFromZero is [ToNearestAway] here.
func ParseRoundingMode(name string) (RoundingMode, error) {
	for mode, known := range modeNames {
		if strings.EqualFold(name, known) {
			return RoundingMode(mode), nil
		}
	}
	return 0, fmt.Errorf("%w %s: use one of %s", errMode, input.Quote(name), strings.Join(modeNames[:], ", "))
}

func (m RoundingMode) rule(s sign) fit.Rule { return fit.ModeRules[m&7][s>>63] }

// refuses reports whether the mode forbids rounding that tail away.
func (m RoundingMode) refuses(tail div96.Tail) bool { return m == Exact && tail != div96.None }

// checkTarget returns the error for a scale or a mode that does not exist.
func checkTarget(scale int, mode RoundingMode) error {
	switch {
	case !validScale(scale):
		return errScale
	case mode > Exact:
		return errMode
	}
	return nil
}
