package validatordec_test

import (
	"testing"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/adapt/validatordec"
	"github.com/decimal/decimal/dec128"
)

// Each struct has two tags that compare. The first two rows show what the adapter costs a field of another type.
func BenchmarkStruct(b *testing.B) {
	extended := validator.New()
	if err := validatordec.Register(extended); err != nil {
		b.Fatal(err)
	}
	text := &struct {
		Name string `validate:"min=2,max=40"`
	}{"tea"}
	number := &struct {
		Price dec128.Decimal `validate:"gt=0,max=100"`
	}{dec("19.99")}
	for _, row := range []struct {
		name  string
		v     *validator.Validate
		value any
	}{{"string/plain", validator.New(), text}, {"string/registered", extended, text}, {"decimal/registered", extended, number}} {
		b.Run(row.name, func(b *testing.B) {
			for b.Loop() {
				if err := row.v.Struct(row.value); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
