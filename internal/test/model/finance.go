package model

import (
	"math/big"
	"slices"
)

// An Annuity is worked out period by period, with none of the closed forms.
type Annuity struct {
	Rate, Present, Payment, Future *big.Rat
	Periods                        int
	Due                            bool
}

func whole(n int) *big.Rat { return big.NewRat(int64(n), 1) }

// balance returns what an opening balance and the payments come to after that many periods.
func (a Annuity) balance(opening, payment *big.Rat, periods int) *big.Rat {
	growth := add(a.Rate, whole(1))
	for range periods {
		if a.Due {
			opening = mul(add(opening, payment), growth)
		} else {
			opening = add(mul(opening, growth), payment)
		}
	}
	return opening
}

// FV returns the future value.
func (a Annuity) FV() *big.Rat { return sub(whole(0), a.balance(a.Present, a.Payment, a.Periods)) }

// PV returns the present value. The last balance is linear in it.
func (a Annuity) PV() *big.Rat {
	return quo(add(a.balance(whole(0), a.Payment, a.Periods), a.Future), a.balance(whole(-1), whole(0), a.Periods))
}

// PMT returns the payment. The last balance is linear in it.
func (a Annuity) PMT() *big.Rat {
	return quo(add(a.balance(a.Present, whole(0), a.Periods), a.Future), a.balance(whole(0), whole(-1), a.Periods))
}

// Parts returns the interest and the principal in the payment of that period.
func (a Annuity) Parts(period int) (interest, principal *big.Rat) {
	payment, owed := a.PMT(), whole(0)
	switch {
	case !a.Due:
		owed = a.balance(a.Present, payment, period-1)
	case period > 1:
		owed = add(a.balance(a.Present, payment, period-2), payment)
	}
	interest = mul(owed, sub(whole(0), a.Rate))
	return interest, sub(payment, interest)
}

// NPER returns the number of periods.
func (a Annuity) NPER() (Value, error) {
	if a.Rate.Sign() == 0 {
		if a.Payment.Sign() == 0 {
			return Value{}, ErrInvalid
		}
		return Shortest(quo(add(a.Present, a.Future), sub(whole(0), a.Payment)))
	}
	perpetuity := quo(a.balance(whole(0), a.Payment, 1), a.Rate)
	above, below := sub(perpetuity, a.Future), add(perpetuity, a.Present)
	if above.Sign()*below.Sign() <= 0 {
		return Value{}, ErrInvalid
	}
	return Shortest(quo(Ln(quo(above, below)), Ln(add(a.Rate, whole(1)))))
}

// Flows returns the annuity as one flow a period.
func (a Annuity) Flows() []*big.Rat {
	flows := slices.Repeat([]*big.Rat{a.Payment}, a.Periods)
	if a.Due {
		flows = append(flows, whole(0))
	} else {
		flows = slices.Insert(flows, 0, whole(0))
	}
	flows[0] = add(flows[0], a.Present)
	flows[a.Periods] = add(flows[a.Periods], a.Future)
	return flows
}

// NominalRate returns the rate that compounds n times to the effective one.
func NominalRate(effective *big.Rat, n int) *big.Rat {
	return mul(sub(nthRoot(add(effective, whole(1)), n), whole(1)), whole(n))
}

func nthRoot(x *big.Rat, n int) *big.Rat {
	if n == 1 {
		return x
	}
	return settled(exp(small(0).Quo(ln(float(x)), small(int64(n)))))
}

// NPV returns the value of the flows at the time of the first.
func NPV(rate *big.Rat, flows []*big.Rat) *big.Rat {
	value := whole(0)
	for _, flow := range slices.Backward(flows) {
		value = add(quo(value, add(rate, whole(1))), flow)
	}
	return value
}

// MIRR returns the modified internal rate of return.
func MIRR(flows []*big.Rat, borrow, reinvest *big.Rat) (Value, error) {
	paid, received := make([]*big.Rat, len(flows)), whole(0)
	for i, flow := range flows {
		paid[i], received = whole(0), mul(received, add(reinvest, whole(1)))
		if flow.Sign() < 0 {
			paid[i] = abs(flow)
		} else {
			received = add(received, flow)
		}
	}
	start := NPV(borrow, paid)
	if start.Sign() == 0 || received.Sign() == 0 {
		return Value{}, ErrInvalid
	}
	return Shortest(sub(nthRoot(quo(received, start), len(flows)-1), whole(1)))
}

// XNPV returns the value of the amounts on a day.
func XNPV(yearly *big.Rat, on int, days []int, amounts []*big.Rat) *big.Rat {
	discount := exp(small(0).Quo(ln(float(add(yearly, whole(1)))), small(-365)))
	value := small(0)
	for i, day := range days {
		value.Add(value, small(0).Mul(float(amounts[i]), floatPower(discount, day-on)))
	}
	return settled(value)
}

func floatPower(x *big.Float, n int) *big.Float {
	if n == 0 {
		return small(1)
	}
	if n < 0 {
		return floatPower(small(0).Quo(small(1), x), -n)
	}
	power := floatPower(small(0).Mul(x, x), n/2)
	if n%2 == 1 {
		power.Mul(power, x)
	}
	return power
}
