package judge

import (
	"fmt"
	"math"
	"strconv"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/model"
)

// Parse judges Parse and ParseExact.
func Parse(t testing.TB, s string) {
	same(t, text(dec128.Parse(s)), model.Text(model.Parse(s, false)), "Parse", strconv.Quote(s))
	same(t, text(dec128.ParseExact(s)), model.Text(model.Parse(s, true)), "ParseExact", strconv.Quote(s))
}

// Format judges the ways to print, with places >= 0.
func Format(t testing.TB, d decimal, places int) {
	v := value(d)
	same(t, d.String(), v.String(), "String", d)
	appended, _ := d.AppendText([]byte("x"))
	same(t, string(appended), "x"+v.String(), "AppendText", d)
	same(t, text(dec128.ParseExact(d.StringScientific())), v.String(), "StringScientific", d)
	same(t, d.StringFixed(uint(places)), model.Fixed(v, places), "StringFixed", d, places)
	same(t, string(d.AppendFixed([]byte("x"), uint(places))), "x"+model.Fixed(v, places), "AppendFixed", d, places)
	same(t, fmt.Sprintf("%.*f", places, d), model.Fixed(v, places), "%f", d, places)

	m, exponent := model.Exponential(v, places)
	same(t, fmt.Sprintf("%.*e", places, d), fmt.Sprintf("%ve%+03d", m, exponent), "%e", d, places)
	m = model.Strip(m, 0)
	general := fmt.Sprintf("%ve%+03d", m, exponent)
	if -4 <= exponent && exponent <= places {
		general = model.Fixed(model.Value{Units: m.Units, Scale: m.Scale - exponent}, max(m.Scale-exponent, 0))
	}
	same(t, fmt.Sprintf("%.*g", places+1, d), general, "%g", d, places+1)
}

// ToFloat judges Float64 and Float32.
func ToFloat(t testing.TB, d decimal) {
	f64, _ := value(d).Rat().Float64()
	same(t, math.Float64bits(d.Float64()), math.Float64bits(f64), "bits of Float64", d)
	f32, _ := value(d).Rat().Float32()
	same(t, math.Float32bits(d.Float32()), math.Float32bits(f32), "bits of Float32", d)
}

// FromFloat judges FromFloat64, and FromFloat32 on the nearest float32.
func FromFloat(t testing.TB, f float64) {
	want := func(f float64, bitSize int) string {
		switch {
		case math.IsNaN(f):
			return model.ErrInvalid.Error()
		case math.IsInf(f, 0):
			return model.ErrOverflow.Error()
		}
		return model.Text(model.Parse(strconv.FormatFloat(f, 'e', -1, bitSize), false))
	}
	same(t, text(dec128.FromFloat64(f)), want(f, 64), "FromFloat64", f)
	same(t, text(dec128.FromFloat32(float32(f))), want(float64(float32(f)), 32), "FromFloat32", float32(f))
}
