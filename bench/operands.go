package bench

import (
	"math/rand/v2"
	"strings"

	"github.com/cockroachdb/apd/v3"
	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

// pairs is the number of operand pairs in a contest.
const pairs = 4096

// A Set is a kind of operand: the ranges of its digits and of its scale.
type Set struct {
	Name           string
	digits, scales [2]int
}

var (
	cents = Set{"cents", [2]int{3, 9}, [2]int{2, 2}}
	mixed = Set{"mixed", [2]int{1, 9}, [2]int{0, 8}}
	wide  = Set{"wide", [2]int{25, 28}, [2]int{15, 19}}

	// Sets are the operands of the basic operations.
	Sets = []Set{cents, mixed, wide}
)

// ForSets joins the contests for several sets.
func ForSets(contests func(Set) []Contest, sets ...Set) (all []Contest) {
	for _, set := range sets {
		all = append(all, contests(set)...)
	}
	return all
}

// Pairs returns the left and right operands.
func (s Set) Pairs() (left, right []string) { return s.texts(pairs, 1), s.texts(pairs, 2) }

// texts returns n seeded values, of which a fifth are negative.
func (s Set) texts(n int, seed uint64) []string {
	random := rand.New(rand.NewPCG(seed, 0))
	within := func(bounds [2]int) int { return bounds[0] + random.IntN(bounds[1]-bounds[0]+1) }
	texts := make([]string, n)
	for i := range texts {
		digits := []byte{byte('1' + random.IntN(9))}
		for range within(s.digits) - 1 {
			digits = append(digits, byte('0'+random.IntN(10)))
		}
		text := string(digits)
		if scale := within(s.scales); scale > 0 {
			text = strings.Repeat("0", max(scale+1-len(text), 0)) + text
			text = text[:len(text)-scale] + "." + text[len(text)-scale:]
		}
		if random.IntN(5) == 0 {
			text = "-" + text
		}
		texts[i] = text
	}
	return texts
}

// operands are one library's inputs, and the places for its results. They are
// arrays so that no contestant pays for bounds checks.
type operands[T any] struct {
	a, b, out [pairs]T
	texts     [pairs]string
	strings   [pairs]string
	orders    [pairs]int
}

func newOperands[T any](s Set, parse func(string) T) *operands[T] {
	o := new(operands[T])
	left, right := s.Pairs()
	for i := range pairs {
		o.texts[i], o.a[i], o.b[i] = left[i], parse(left[i]), parse(right[i])
	}
	return o
}

// field holds every library's operands for one set.
type field struct {
	set  Set
	ours *operands[dec128.Decimal]
	shop *operands[shopspring.Decimal]
	u    *operands[udecimal.Decimal]
	gov  *operands[govalues.Decimal]
	apd  *operands[apd.Decimal]
}

func newField(s Set) field {
	return field{
		s, newOperands(s, dec128.MustParse), newOperands(s, shopspring.RequireFromString),
		newOperands(s, udecimal.MustParse), newOperands(s, govalues.MustParse), newOperands(s, parseApd),
	}
}

func (f field) contest(operation string, passes map[string]func()) Contest {
	if f.set == wide {
		delete(passes, Govalues) // it holds 19 digits
	}
	return Contest{operation, f.set.Name, pairs, passes}
}

var apdContext = &apd.Context{Precision: 28, MaxExponent: apd.MaxExponent, MinExponent: apd.MinExponent, Rounding: apd.RoundHalfEven}

func parseApd(text string) apd.Decimal {
	d, _, err := apd.NewFromString(text)
	if err != nil {
		panic(err)
	}
	return *d
}
