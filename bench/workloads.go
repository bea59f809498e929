package bench

import (
	"encoding/json"
	"math"

	"github.com/decimal/decimal/dec128"
)

const taxRate = "0.0825"

// A workload is a whole task. Each library has a file workloads_*.go, which does them as its own users would: at its own
// precision, with its own functions where it has them, and else by hand. A library that has no logarithm or exponential
// sits those tasks out. Each returns its last figures as a float, so that a test can see that all do the same.
const (
	rollingReturns = "rolling mean and deviation of returns"
	macd           = "MACD, of three exponential averages"
	rsi            = "RSI"
	bollinger      = "Bollinger band"
	riskReport     = "risk report: log returns, volatility, beta"
	backtest       = "backtest: position sizes, fees, drawdown"
	billingRun     = "billing run: prorate, discount, tax"
	loanSchedule   = "loan schedule"
	presentValue   = "present value, compounded continuously"
	floatFeed      = "average price of a feed of floats"
	orderJSON      = "an order as JSON"
)

var workloadNames = []string{rollingReturns, macd, rsi, bollinger, riskReport, backtest, billingRun, loanSchedule, presentValue, floatFeed, orderJSON}

const (
	days        = 720 // the rows of every workload; an operation is one of them
	rsiRows     = 14
	tradingDays = 252
	loanMonths  = 360
	orderLines  = 6
)

// The terms of the workloads.
const (
	startingCash = "100000.00"
	feeRate      = "0.001"
	discountRate = "0.15"
	yearlyRate   = "0.0475"
	loanAmount   = "250000.00"
)

// history is the input of the workloads, in one library's type.
type history[T any] struct {
	prices, index []T       // daily closes of a share and of its market
	counts        []T       // whole numbers from 1 to 28: days of a month, or quantities
	floats        []float64 // the prices after a conversion in floats
	orders        []order[T]
}

type order[T any] struct {
	ID    int            `json:"id"`
	Lines []orderLine[T] `json:"lines"`
	Total T              `json:"total"`
}

type orderLine[T any] struct {
	SKU      string `json:"sku"`
	Quantity T      `json:"quantity"`
	Price    T      `json:"price"`
}

func newHistory[T any](parse func(string) T) *history[T] {
	texts := closes(days, 1)
	h := &history[T]{prices: parseAll(texts, parse), index: parseAll(closes(days, 2), parse)}
	for i, text := range texts {
		h.counts = append(h.counts, parse(dec128.FromInt64(int64(1+i*i%28)).String()))
		h.floats = append(h.floats, parseFloat(text)/math.Sqrt2)
		if i%orderLines == 0 {
			h.orders = append(h.orders, order[T]{ID: i, Total: h.index[i]})
		}
		last := &h.orders[len(h.orders)-1]
		last.Lines = append(last.Lines, orderLine[T]{"A-1042", h.counts[i], h.prices[i]})
	}
	return h
}

// encodeOrders is the same for every library. It returns the number of orders that it wrote.
func (h *history[T]) encodeOrders() (written float64) {
	for i := range h.orders {
		if _, err := json.Marshal(&h.orders[i]); err == nil {
			written++
		}
	}
	return written
}

// tasks has one library's workloads, by name.
type tasks map[string]func() float64

func allTasks() map[string]tasks {
	return map[string]tasks{Dec128: dec128Tasks(), Shopspring: shopspringTasks(), Udecimal: udecimalTasks(), Govalues: govaluesTasks(), Apd: apdTasks()}
}

// Workloads returns the contests of whole tasks.
func Workloads() (contests []Contest) {
	all := allTasks()
	for _, name := range workloadNames {
		c := Contest{name, "a row", days, passes{}}
		for library, tasks := range all {
			if task := tasks[name]; task != nil {
				c.Passes[library] = func() { task() }
			}
		}
		contests = append(contests, c)
	}
	return contests
}
