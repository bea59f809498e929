package validatordec_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/go-playground/validator/v10"
	"github.com/decimal/decimal/adapt/validatordec"
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

func ExampleRegister() {
	v := validator.New() // under gin: binding.Validator.Engine().(*validator.Validate)
	if err := validatordec.Register(v); err != nil {
		log.Fatal(err)
	}
	type Order struct {
		Price    dec128.Decimal     `validate:"required,gt=0,max=100,places=2"`
		Discount dec128.NullDecimal `validate:"omitempty,min=0,ltefield=Price"`
	}
	fmt.Println(v.Struct(Order{Price: dec128.MustParse("100.00")}))
	fmt.Println(v.Struct(Order{Price: dec128.MustParse("100.000000000000000001")}))
	// Output:
	// <nil>
	// Key: 'Order.Price' Error:Field validation for 'Price' failed on the 'max' tag
}

func ExampleDecimal() {
	v := validator.New()
	err := errors.Join(validatordec.Register(v), v.RegisterValidation("whole", func(fl validator.FieldLevel) bool {
		d, isNumber := validatordec.Decimal(fl.Field())
		return isNumber && d.IsInteger()
	}))
	fmt.Println(err, v.Var(dec128.MustParse("2.0"), "whole"))
	// Output: <nil> <nil>
}

func ExampleAmount() {
	v := validator.New()
	err := errors.Join(validatordec.Register(v), v.RegisterValidation("euro", func(fl validator.FieldLevel) bool {
		a, isAmount := validatordec.Amount(fl.Field())
		return isAmount && a.Currency() == money.EUR
	}))
	fmt.Println(err, v.Var(money.MustParse("5 USD"), "euro"))
	// Output: <nil> Key: '' Error:Field validation for '' failed on the 'euro' tag
}
