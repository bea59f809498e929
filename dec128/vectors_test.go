package dec128_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/judge"
	"github.com/decimal/decimal/internal/test/model"
)

// Short names for what nearly every test uses.
var (
	dec  = dectest.Decimal
	text = dectest.Text
)

var operators = map[string]struct {
	library func(d, e dec128.Decimal) (dec128.Decimal, error)
	model   func(a, b model.Value) (model.Value, error)
}{
	"add": {dec128.Decimal.Add, model.Add},
	"sub": {dec128.Decimal.Sub, model.Sub},
	"mul": {dec128.Decimal.Mul, model.Mul},
	"div": {dec128.Decimal.Div, model.Div},
	"rem": {dec128.Decimal.Rem, model.Rem},
}

var recordedModes = map[string]dec128.RoundingMode{
	"even": dec128.ToNearestEven, "away": dec128.ToNearestAway, "zero": dec128.ToZero,
	"floor": dec128.ToNegativeInf, "ceiling": dec128.ToPositiveInf,
}

func TestVectors(t *testing.T) {
	for _, name := range []string{"arithmetic", "rounding", "text", "pitfalls"} {
		t.Run(name, func(t *testing.T) {
			for _, v := range dectest.Vectors(t, name) {
				op, isOperator := operators[v.Op]
				if !isOperator {
					v.Check(t, answer(v))
					continue
				}
				if strings.Trim(v.Want, "0.") == "" {
					v.Want = "0" // package dotnet has the runtime's scale for zeros
				}
				d, e := dec(v.Args[0]), dec(v.Args[1])
				v.Check(t, text(op.library(d, e)))
				// The model judges everything else, so .NET judges the model.
				v.Check(t, model.Text(op.model(dectest.Model(d), dectest.Model(e))))
			}
		})
	}
}

func answer(v dectest.Vector) string {
	switch v.Op {
	case "read":
		return text(dec128.Parse(v.Args[0]))
	case "readexact":
		return text(dec128.ParseExact(v.Args[0]))
	case "fromfloat":
		return text(dec128.FromFloat64(math.Float64frombits(dectest.Hex(v.Args[0]))))
	}
	switch d := dec(v.Args[0]); v.Op {
	case "cmp":
		return strconv.Itoa(d.Cmp(dec(v.Args[1])))
	case "round":
		return text(d.RoundTo(int(dectest.Int(v.Args[1])), recordedModes[v.Args[2]]))
	case "floor":
		return text(d.Floor(), nil)
	case "ceiling":
		return text(d.Ceil(), nil)
	case "truncate":
		return text(d.Trunc(), nil)
	case "toint64":
		return judge.Integer(d.Int64())
	case "touint64":
		return judge.Integer(d.Uint64())
	case "tofloat":
		return fmt.Sprintf("%016x", math.Float64bits(d.Float64()))
	case "fixed":
		return d.StringFixed(uint(dectest.Int(v.Args[1])))
	}
	return "unknown operation"
}
