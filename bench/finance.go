package bench

import (
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/finance"
	"github.com/decimal/decimal/money"
	shopspring "github.com/shopspring/decimal"
)

const (
	months    = 360
	mortgages = 16
)

// The two ways to write a formula on shopspring.
const (
	asWritten = "as written" // with its own powers, which keep every digit
	tuned     = "tuned"      // with powers by squaring, cut to 28 places at each step
)

// A financeJob has each contestant's way to a figure.
type financeJob struct {
	operation, set string
	size           int
	figures        map[string]func() float64
}

// Finance returns a mortgage's payment, schedules and annual rates, and the yield of 100 dated flows. More flows show that
// the time for each stays the same.
func Finance() (contests []Contest) {
	for _, job := range financeJobs() {
		passes := make(map[string]func())
		for name, figure := range job.figures {
			passes[name] = func() { figure() }
		}
		contests = append(contests, Contest{job.operation, job.set, job.size, passes})
	}
	for _, n := range []int{1_000, 10_000, 100_000} {
		flows := newDatedFlows(rand.New(rand.NewPCG(3, 4)), n)
		contests = append(contests, Contest{"XIRR, for each flow", fmt.Sprint(n, " flows"), n, map[string]func(){Dec128: func() { flows.xirr() }}})
	}
	return append(contests, annualRates()...)
}

// annualRates returns the IRR, the APR and the APRC of one mortgage's payments, with fees and an odd first period.
func annualRates() (contests []Contest) {
	credit, _ := newLoans(rand.New(rand.NewPCG(1, 2)))[0].onDates().Credit(money.MustParse("2500 USD"))
	flows := append([]dec128.Decimal{credit.Financed.Neg()}, credit.Payments...)
	for _, job := range []struct {
		name string
		rate func() (dec128.Decimal, error)
	}{{"IRR", func() (dec128.Decimal, error) { return finance.IRR(flows) }}, {"APR", credit.APR}, {"APRC", credit.APRC}} {
		contests = append(contests, Contest{job.name, "360 payments", 1, map[string]func(){Dec128: func() {
			if _, err := job.rate(); err != nil {
				panic(err)
			}
		}}})
	}
	return contests
}

func financeJobs() (jobs []financeJob) {
	random := rand.New(rand.NewPCG(1, 2))
	loans, flows := newLoans(random), newDatedFlows(random, 100)
	for _, set := range []string{asWritten, tuned} {
		power, xirr := exactPower, flows.shopspringXIRR
		if set == tuned {
			power, xirr = cutPower, flows.tunedShopspringXIRR
		}
		jobs = append(jobs,
			financeJob{"PMT", set, mortgages, loans.payments(power)},
			financeJob{"360-month schedule", set, mortgages, loans.schedules(power)},
			financeJob{"360-month schedule on dates", set, mortgages, loans.datedSchedules(set == tuned)},
			financeJob{"XIRR of 100 flows", set, 1, map[string]func() float64{Dec128: flows.xirr, Shopspring: xirr, Float64: flows.floatXIRR}})
	}
	return jobs
}

// A loan is a principal and a nominal rate in each contestant's type.
type loan struct {
	principal, rate           dec128.Decimal
	theirPrincipal, theirRate shopspring.Decimal
	floatPrincipal, floatRate float64
}

type loans []loan

func newLoans(random *rand.Rand) (all loans) {
	for range mortgages {
		cents, points := 5_000_000+random.Int64N(1e8), 100+random.Int64N(900)
		all = append(all, loan{
			dec128.MustNew(cents, 2), dec128.MustNew(points, 4), shopspring.New(cents, -2), shopspring.New(points, -4),
			float64(cents) / 100, float64(points) / 10_000,
		})
	}
	return all
}

// eachLoan does a job for every loan, and converts only the last result, to compare it with the others.
func eachLoan[T any](all loans, job func(*loan) T, convert func(T) float64) func() float64 {
	return func() float64 {
		var last T
		for i := range all {
			last = job(&all[i])
		}
		return convert(last)
	}
}

func (all loans) payments(power powerFunc) map[string]func() float64 {
	return map[string]func() float64{
		Dec128: eachLoan(all, func(l *loan) dec128.Decimal {
			payment, _ := finance.Annuity{Rate: finance.Monthly(l.rate), Periods: months, Present: l.principal.Neg()}.PMT()
			return payment
		}, dec128.Decimal.Float64),
		Shopspring: eachLoan(all, func(l *loan) shopspring.Decimal { return l.shopspringPMT(power) }, shopspring.Decimal.InexactFloat64),
		Float64:    eachLoan(all, (*loan).floatPMT, func(x float64) float64 { return x }),
	}
}

func (all loans) schedules(power powerFunc) map[string]func() float64 {
	return map[string]func() float64{
		Dec128: eachLoan(all, func(l *loan) dec128.Decimal {
			rows, _ := finance.Loan{
				Principal: money.New(l.principal, money.USD), Rate: finance.Monthly(l.rate), Periods: months, Mode: dec128.ToNearestAway,
			}.Schedule()
			return rows[months-1].Payment.Decimal()
		}, dec128.Decimal.Float64),
		Shopspring: eachLoan(all, func(l *loan) shopspring.Decimal { return l.shopspringSchedule(power)[months-1].payment }, shopspring.Decimal.InexactFloat64),
		Float64:    eachLoan(all, func(l *loan) float64 { return l.floatSchedule()[months-1].payment }, func(x float64) float64 { return x }),
	}
}

// A dated mortgage has a long first period, and counts actual days.
var lentOn, firstDue = time.Date(2025, 1, 17, 0, 0, 0, 0, time.UTC), time.Date(2025, 3, 1, 0, 0, 0, 0, time.UTC)

func (l *loan) onDates() finance.Loan {
	return finance.Loan{
		Principal: money.New(l.principal, money.USD), Rate: finance.Monthly(l.rate), Periods: months, Mode: dec128.ToNearestAway,
		Start: lentOn, FirstPayment: firstDue, DayCount: finance.Actual365,
	}
}

func (all loans) datedSchedules(isTuned bool) map[string]func() float64 {
	return map[string]func() float64{
		Dec128: eachLoan(all, func(l *loan) dec128.Decimal {
			rows, _ := l.onDates().Schedule()
			return rows[months-1].Payment.Decimal()
		}, dec128.Decimal.Float64),
		Shopspring: eachLoan(all, func(l *loan) shopspring.Decimal {
			return l.shopspringDatedSchedule(isTuned)[months-1].payment
		}, shopspring.Decimal.InexactFloat64),
		Float64: eachLoan(all, func(l *loan) float64 { return l.floatDatedSchedule()[months-1].payment }, func(x float64) float64 { return x }),
	}
}

// datedFlows are deposits, up to two months apart, and last what they have grown to.
type datedFlows struct {
	ours   []finance.Flow
	theirs []shopspring.Decimal
	floats []float64
	days   []int
}

func newDatedFlows(random *rand.Rand, n int) (f datedFlows) {
	var day int
	var paid int64
	for i := range n {
		cents := -1 - random.Int64N(100_000)
		if paid -= cents; i == n-1 {
			cents = paid * 7 / 5
		}
		f.ours = append(f.ours, finance.Flow{Date: time.Date(2016, 1, 1+day, 0, 0, 0, 0, time.UTC), Amount: dec128.MustNew(cents, 2)})
		f.theirs, f.floats, f.days = append(f.theirs, shopspring.New(cents, -2)), append(f.floats, float64(cents)/100), append(f.days, day)
		day += 1 + random.IntN(60)
	}
	return f
}

func (f datedFlows) xirr() float64 {
	rate, _ := finance.XIRR(f.ours)
	return rate.Float64()
}
