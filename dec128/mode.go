package dec128

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/fit"
	"github.com/decimal/decimal/internal/mul96"
)

// A RoundingMode says which neighbour a value between two results becomes. Text formats hold it by its name.
type RoundingMode uint8

// The rounding modes. Binary formats store their numbers, so those never change.
const (
	ToNearestEven RoundingMode = iota // banker's rounding: 2.5 to 2, 3.5 to 4
	ToNearestAway                     // commercial rounding, or half up: 2.5 to 3, -2.5 to -3
	ToNearestZero                     // 2.5 to 2, 2.6 to 3
	ToZero                            // truncation: 2.9 to 2, -2.9 to -2
	AlwaysAway                        // 2.1 to 3, -2.1 to -3
	ToNegativeInf                     // floor: 2.9 to 2, -2.1 to -3
	ToPositiveInf                     // ceiling: 2.1 to 3, -2.9 to -2
	Exact                             // ErrInexact instead of rounding
)

// A Mode is a [RoundingMode] as a parameter that no bare number can fill. A function that takes no count of places
// asks for one, so that the 2 of price.Round(2) is not taken for a mode. Any value but a RoundingMode is [ErrInvalid].
type Mode interface{ isRoundingMode() }

func (RoundingMode) isRoundingMode() {}

var modeNames = [...]string{
	"ToNearestEven", "ToNearestAway", "ToNearestZero", "ToZero",
	"AlwaysAway", "ToNegativeInf", "ToPositiveInf", "Exact",
}

// otherModeNames has what Java, Python, JavaScript, .NET, PHP and IEEE 754 call each mode, as foldModeName leaves it.
var otherModeNames = [len(modeNames)][]string{
	ToNearestEven: {"halfeven", "halftoeven", "toeven", "tiestoeven", "bankers"},
	ToNearestAway: {"halfup", "halfexpand", "halfawayfromzero", "tiestoaway"},
	ToNearestZero: {"halfdown", "halftrunc", "halftowardszero"},
	ToZero:        {"down", "trunc", "truncate", "towardzero", "towardszero"},
	AlwaysAway:    {"up", "expand"},
	ToNegativeInf: {"floor", "tonegativeinfinity", "negativeinfinity", "towardnegative"},
	ToPositiveInf: {"ceiling", "ceil", "topositiveinfinity", "positiveinfinity", "towardpositive"},
	Exact:         {"unnecessary"},
}

// maxModeName is more bytes than any spelling of a mode needs.
const maxModeName = 64

// String returns the name of the mode's constant.
func (m RoundingMode) String() string {
	if m > Exact {
		return "RoundingMode(" + strconv.Itoa(int(m)) + ")"
	}
	return modeNames[m]
}

// ParseRoundingMode returns the mode whose constant has that name, or that other libraries know by it, such as
// HALF_UP, half-even or ROUND_FLOOR. Letter case does not matter, nor what stands between the words.
//
// It returns [ErrInvalid] for other text. That includes AwayFromZero, which means one mode in .NET and another in math/big.
func ParseRoundingMode(name string) (RoundingMode, error) {
	folded := foldModeName(name)
	for mode, own := range modeNames {
		if strings.EqualFold(folded, own) || slices.Contains(otherModeNames[mode], folded) {
			return RoundingMode(mode), nil
		}
	}
	advice := "use one of " + strings.Join(modeNames[:], ", ")
	if strings.HasSuffix(folded, "awayfromzero") {
		advice = "use ToNearestAway for .NET's meaning (2.5 to 3, 2.1 to 2), or AlwaysAway for Go's (2.1 to 3)"
	}
	return 0, NewParseError(name, fmt.Errorf("%w %s: %s", errMode, codec.Quote(name), advice))
}

var withoutSeparators = strings.NewReplacer("_", "", "-", "", " ", "")

// foldModeName turns ROUND_HALF_UP into halfup.
func foldModeName(name string) string {
	if len(name) > maxModeName {
		return ""
	}
	return strings.TrimPrefix(withoutSeparators.Replace(strings.ToLower(name)), "round")
}

// rule returns how the mode rounds a number of that sign. The mode Exact drops digits, and its caller
// checks that they were zeros.
func (m RoundingMode) rule(s sign) fit.Rule { return fit.ModeRules[m&7][s>>63] }

// bias returns what to add to a dividend, so that cutting the fraction off its quotient by an even divisor rounds in
// the mode. That takes fewer steps than a rule, and none to choose one if the mode is a constant. The quotient then goes to breakTie.
func (m RoundingMode) bias(s sign, divisor uint64) uint64 {
	switch {
	case m <= ToNearestAway:
		return divisor / 2
	case m == ToNearestZero:
		return divisor/2 - 1
	}
	// With a minus sign, ToNegativeInf rounds up as the mode after it does with a plus.
	roundsUp := m == AlwaysAway || m+RoundingMode(s>>63) == ToPositiveInf
	return (divisor - 1) & -mul96.OneIf(roundsUp)
}

// breakTie takes the quotient and remainder of a dividend with its bias. If that left no remainder, a tie went up, which
// ToNearestEven takes back for an odd quotient.
func (m RoundingMode) breakTie(q, r uint64) uint64 {
	if uint64(m-ToNearestEven)|r == 0 { // one condition, so that it compiles to no branch
		q &^= 1
	}
	return q
}
