package modes

import (
	"errors"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

const (
	places                     = 2
	halfUp                     = dec128.ToNearestAway
	second dec128.RoundingMode = 2 // want `2 is taken as the rounding mode ToNearestZero`
)

type mode = dec128.RoundingMode

func given(price money.Amount, d dec128.Decimal, rate money.Rate, modes chan mode) mode {
	price.Round(2)               // want `^2 is taken as the rounding mode ToNearestZero, and not as a number of places: name the mode, such as dec128.ToNearestAway$`
	price.Round(0)               // want `0 is taken as the rounding mode ToNearestEven`
	price.Round(places)          // want `places is taken as`
	price.Round((places + 1))    // want `\(places \+ 1\) is taken as`
	price.RoundCash(2.0)         // want `2.0 is taken as the rounding mode ToNearestZero`
	price.MulRound(d, 8)         // want `8 is taken as a rounding mode that does not exist`
	rate.Convert(price, 4)       // want `4 is taken as`
	d.RoundTo(2, 1)              // want `1 is taken as`
	price.Round(dec128.MaxScale) // want `dec128.MaxScale is taken as a rounding mode that does not exist`
	money.Amount.Round(price, 2) // want `2 is taken as`

	c := money.Context{Mode: 2} // want `2 is taken as`
	c.Mode = 1                  // want `1 is taken as`
	_ = []mode{3}               // want `3 is taken as`
	modes <- 1                  // want `1 is taken as`
	var m mode = 1              // want `1 is taken as`
	named(m, 2)                 // want `2 is taken as`
	return 0                    // want `0 is taken as`
}

func besideAnError() (mode, error) {
	return 2, nil // want `2 is taken as`
}

func lastMode(price money.Amount) {
	price.Round(7) // want `7 is taken as the rounding mode Exact`
}

func named(m, other mode) (mode, error) {
	var price money.Amount
	price.Round(dec128.ToNearestAway)
	price.Round(halfUp)
	price.Round(second)
	price.Round(m)
	price.Round(dec128.RoundingMode(2))
	price.Round(2) //decimalvet:ignore
	price.Decimal().Round(2)
	price.Decimal().RoundTo(2, m)
	_ = dec128.Context{Precision: 2}
	for m := mode(0); m < 7; m += 1 {
		switch m {
		case 1, other + 1:
			return 0, errors.New("no mode")
		}
	}
	return m, nil
}
