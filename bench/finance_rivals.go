package bench

import (
	"math"
	"time"

	shopspring "github.com/shopspring/decimal"
)

// These are the formulas of finance.go, as one would write them on shopspring and on float64.

var shopspringOne, shopspringTwelve = shopspring.NewFromInt(1), shopspring.NewFromInt(12)

type powerFunc func(x shopspring.Decimal, n int) shopspring.Decimal

func exactPower(x shopspring.Decimal, n int) shopspring.Decimal {
	return x.Pow(shopspring.NewFromInt(int64(n)))
}

func cutPower(x shopspring.Decimal, n int) shopspring.Decimal {
	if n == 1 {
		return x
	}
	power := cutPower(x, n/2)
	if power = power.Mul(power); n%2 == 1 {
		power = power.Mul(x)
	}
	return power.Truncate(28)
}

func (l *loan) shopspringPMT(power powerFunc) shopspring.Decimal {
	rate := l.theirRate.Div(shopspringTwelve)
	growth := power(shopspringOne.Add(rate), months)
	return l.theirPrincipal.Mul(rate).Mul(growth).Div(growth.Sub(shopspringOne))
}

func (l *loan) floatPMT() float64 {
	growth := math.Pow(1+l.floatRate/12, months)
	return l.floatPrincipal * l.floatRate / 12 * growth / (growth - 1)
}

type installment[T shopspring.Decimal | float64] struct {
	number                                int
	payment, interest, principal, balance T
}

func (l *loan) shopspringSchedule(power powerFunc) []installment[shopspring.Decimal] {
	rows := make([]installment[shopspring.Decimal], months)
	payment, balance := l.shopspringPMT(power).Round(2), l.theirPrincipal
	for i := range rows {
		interest := balance.Mul(l.theirRate).DivRound(shopspringTwelve, 2)
		if i == months-1 {
			payment = balance.Add(interest)
		}
		principal := payment.Sub(interest)
		balance = balance.Sub(principal)
		rows[i] = installment[shopspring.Decimal]{i + 1, payment, interest, principal, balance}
	}
	return rows
}

func (l *loan) floatSchedule() []installment[float64] {
	rows := make([]installment[float64], months)
	payment, balance := math.Round(l.floatPMT()*100)/100, l.floatPrincipal
	for i := range rows {
		interest := math.Round(balance*l.floatRate/12*100) / 100
		if i == months-1 {
			payment = balance + interest
		}
		balance -= payment - interest
		rows[i] = installment[float64]{i + 1, payment, interest, payment - interest, balance}
	}
	return rows
}

type datedInstallment[T shopspring.Decimal | float64] struct {
	installment[T]
	date time.Time
	days int64
}

// dueDates returns rows that have only their dates. The first of a month needs no care for short months.
func dueDates[T shopspring.Decimal | float64]() []datedInstallment[T] {
	rows, previous := make([]datedInstallment[T], months), lentOn
	for i := range rows {
		date := firstDue.AddDate(0, i, 0)
		rows[i].date, rows[i].days, previous = date, (date.Unix()-previous.Unix())/(24*60*60), date
	}
	return rows
}

// shopspringDatedSchedule finds the payment from the sum of the discount factors. Tuned, it divides once for each
// length of a period, and else once for each period.
func (l *loan) shopspringDatedSchedule(isTuned bool) []datedInstallment[shopspring.Decimal] {
	rows, year := dueDates[shopspring.Decimal](), shopspring.NewFromInt(365)
	discounts, factor, sum := map[int64]shopspring.Decimal{}, shopspringOne, shopspring.Zero
	for _, row := range rows {
		discount, isKnown := discounts[row.days]
		if !isKnown {
			discount = year.DivRound(year.Add(l.theirRate.Mul(shopspring.NewFromInt(row.days))), 28)
		}
		if isTuned {
			discounts[row.days] = discount
		}
		factor = factor.Mul(discount).Truncate(28)
		sum = sum.Add(factor)
	}
	payment, balance := l.theirPrincipal.DivRound(sum, 2), l.theirPrincipal
	for i := range rows {
		interest := balance.Mul(l.theirRate).Mul(shopspring.NewFromInt(rows[i].days)).DivRound(year, 2)
		if i == months-1 {
			payment = balance.Add(interest)
		}
		principal := payment.Sub(interest)
		balance = balance.Sub(principal)
		rows[i].installment = installment[shopspring.Decimal]{i + 1, payment, interest, principal, balance}
	}
	return rows
}

func (l *loan) floatDatedSchedule() []datedInstallment[float64] {
	rows, factor, sum := dueDates[float64](), 1.0, 0.0
	for _, row := range rows {
		factor /= 1 + l.floatRate*float64(row.days)/365
		sum += factor
	}
	payment, balance := math.Round(l.floatPrincipal/sum*100)/100, l.floatPrincipal
	for i := range rows {
		interest := math.Round(balance*l.floatRate*float64(rows[i].days)/365*100) / 100
		if i == months-1 {
			payment = balance + interest
		}
		balance -= payment - interest
		rows[i].installment = installment[float64]{i + 1, payment, interest, payment - interest, balance}
	}
	return rows
}

// shopspringXIRR is Newton's method from 10%, to 16 places. It takes one logarithm a step, and one exponential a flow.
func (f datedFlows) shopspringXIRR() float64 {
	const places = 20
	growth := shopspring.New(11, -1)
	for {
		log, _ := growth.Ln(places)
		var value, slope shopspring.Decimal
		for i, amount := range f.theirs {
			years := shopspring.NewFromInt(int64(f.days[i])).DivRound(shopspring.NewFromInt(365), places)
			discount, _ := log.Mul(years).Round(places).Neg().ExpTaylor(places)
			worth := amount.Mul(discount)
			value, slope = value.Add(worth), slope.Add(worth.Mul(years))
		}
		step := value.Mul(growth).DivRound(slope, places)
		if growth = growth.Add(step); step.Round(16).IsZero() {
			return growth.Sub(shopspringOne).InexactFloat64()
		}
	}
}

// tunedShopspringXIRR solves for the discount of a day, as package finance does, and so needs only whole powers.
func (f datedFlows) tunedShopspringXIRR() float64 {
	daily := shopspring.New(99974, -5) // about 10% a year
	for {
		var value, slope shopspring.Decimal
		discount := shopspringOne
		for i, amount := range f.theirs {
			if i > 0 {
				discount = discount.Mul(cutPower(daily, f.days[i]-f.days[i-1])).Truncate(28)
			}
			worth := amount.Mul(discount)
			value, slope = value.Add(worth), slope.Add(worth.Mul(shopspring.NewFromInt(int64(f.days[i]))))
		}
		step := value.Mul(daily).DivRound(slope, 28)
		if daily = daily.Sub(step); step.Round(19).IsZero() {
			return shopspringOne.Div(cutPower(daily, 365)).Sub(shopspringOne).InexactFloat64()
		}
	}
}

func (f datedFlows) floatXIRR() float64 {
	for growth := 1.1; ; {
		var value, slope float64
		log := math.Log(growth)
		for i, amount := range f.floats {
			years := float64(f.days[i]) / 365
			worth := amount * math.Exp(-log*years)
			value, slope = value+worth, slope+worth*years
		}
		step := value * growth / slope
		if growth += step; math.Abs(step) < 1e-12 {
			return growth - 1
		}
	}
}
