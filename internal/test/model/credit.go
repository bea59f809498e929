package model

import (
	"math/big"
	"time"
)

// A Credit has valid terms, whose dates are midnights of UTC.
type Credit struct {
	Start, FirstPayment time.Time
	PerYear, DueDay     int
	Financed            *big.Rat
	Payments            []*big.Rat
}

// countBack steps back from the first payment by so many months, or else days. It returns how many whole steps there
// are after the start, and where they begin.
func (c Credit) countBack(months, days int) (steps int, since time.Time) {
	for since = c.FirstPayment; ; steps++ {
		earlier := since.AddDate(0, 0, -days)
		if months > 0 {
			earlier = OnDay(c.FirstPayment, -(steps+1)*months, c.DueDay)
		}
		if earlier.Before(c.Start) {
			return steps, since
		}
		since = earlier
	}
}

// ExcessAtAPR returns what the payments are worth at an APR, less the amount financed.
func (c Credit) ExcessAtAPR(apr *big.Rat) *big.Rat {
	if len(c.Payments) == 1 {
		c.PerYear = 1
	}
	months, since := c.countBack(1, 0)
	periods := big.NewRat(int64((30*months+daysBetween(c.Start, since))*c.PerYear), 360)
	if c.PerYear%13 == 0 {
		periods = big.NewRat(int64(daysBetween(c.Start, c.FirstPayment)*c.PerYear), 364)
	} else if years, sinceYears := c.countBack(12, 0); c.PerYear == 1 && !since.Equal(c.Start) {
		periods = add(whole(years), big.NewRat(int64(daysBetween(c.Start, sinceYears)), 365))
	}
	i, t := quo(apr, whole(c.PerYear)), Integer(periods, Floor).Int64()
	value := quo(NPV(i, c.Payments), add(whole(1), mul(sub(periods, whole(int(t))), i)))
	for range t {
		value = quo(value, add(whole(1), i))
	}
	return sub(value, c.Financed)
}

// ExcessAtAPRC returns what the payments are worth at an APRC, less the amount financed.
func (c Credit) ExcessAtAPRC(aprc *big.Rat) *big.Rat {
	inYear := 12
	steps, since := c.countBack(1, 0)
	if c.PerYear == 1 {
		inYear = 1
		steps, since = c.countBack(12, 0)
	} else if c.PerYear%13 == 0 {
		inYear = 52
		steps, since = c.countBack(0, 7)
	}
	odd := big.NewRat(int64(daysBetween(c.Start, since)), int64(daysBetween(OnDay(since, -12, since.Day()), since)))
	log := ln(float(add(aprc, whole(1))))
	discount := func(years *big.Rat) *big.Float { // by way of a root, since exp stops at ±100
		return floatPower(exp(small(0).Mul(log, float(quo(years, whole(-256))))), 256)
	}
	value, factor := small(0), discount(add(odd, big.NewRat(int64(steps), int64(inYear))))
	period := discount(big.NewRat(1, int64(c.PerYear)))
	for _, payment := range c.Payments {
		value.Add(value, small(0).Mul(float(payment), factor))
		factor.Mul(factor, period)
	}
	return sub(settled(value), c.Financed)
}
