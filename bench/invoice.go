package bench

import (
	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	"github.com/decimal/decimal/dec128"
	shopspring "github.com/shopspring/decimal"
)

const (
	invoiceLines = 100_000
	taxRate      = "0.0825"
)

// An invoice job parses each quantity and price, rounds their product and its
// tax to cents, and prints the line's sum and at last the total.
type invoiceJob func(out []byte, quantities, prices []string) []byte

var invoiceJobs = map[string]invoiceJob{
	Dec128: func(out []byte, quantities, prices []string) []byte {
		var total dec128.Decimal
		rate := dec128.MustParse(taxRate)
		for i := range prices {
			quantity, _ := dec128.Parse(quantities[i])
			price, _ := dec128.Parse(prices[i])
			net, _ := quantity.MulRound(price, 2, dec128.ToNearestEven)
			tax, _ := net.MulRound(rate, 2, dec128.ToNearestEven)
			gross, _ := net.Add(tax)
			total, _ = total.Add(gross)
			out, _ = gross.AppendText(out)
			out = append(out, '\n')
		}
		return append(out, total.String()...)
	},
	Shopspring: func(out []byte, quantities, prices []string) []byte {
		var total shopspring.Decimal
		rate := shopspring.RequireFromString(taxRate)
		for i := range prices {
			quantity, _ := shopspring.NewFromString(quantities[i])
			price, _ := shopspring.NewFromString(prices[i])
			net := quantity.Mul(price).RoundBank(2)
			gross := net.Add(net.Mul(rate).RoundBank(2))
			total = total.Add(gross)
			out = append(append(out, gross.StringFixed(2)...), '\n')
		}
		return append(out, total.StringFixed(2)...)
	},
	Udecimal: func(out []byte, quantities, prices []string) []byte {
		var total udecimal.Decimal
		rate := udecimal.MustParse(taxRate)
		for i := range prices {
			quantity, _ := udecimal.Parse(quantities[i])
			price, _ := udecimal.Parse(prices[i])
			net := quantity.Mul(price).RoundBank(2)
			gross := net.Add(net.Mul(rate).RoundBank(2))
			total = total.Add(gross)
			out = append(append(out, gross.StringFixed(2)...), '\n')
		}
		return append(out, total.StringFixed(2)...)
	},
	Govalues: func(out []byte, quantities, prices []string) []byte {
		var total govalues.Decimal
		rate := govalues.MustParse(taxRate)
		for i := range prices {
			quantity, _ := govalues.Parse(quantities[i])
			price, _ := govalues.Parse(prices[i])
			net, _ := quantity.Mul(price)
			net = net.Round(2)
			tax, _ := net.Mul(rate)
			gross, _ := net.Add(tax.Round(2))
			total, _ = total.Add(gross)
			out, _ = gross.AppendText(out)
			out = append(out, '\n')
		}
		return append(out, total.String()...)
	},
}

func invoiceInput() (quantities, prices []string) {
	return Set{"", [2]int{1, 3}, [2]int{0, 1}}.texts(invoiceLines, 5), cents.texts(invoiceLines, 6)
}

// Invoice returns the contest of one whole job. An operation is one line.
func Invoice() []Contest {
	quantities, prices := invoiceInput()
	passes := make(map[string]func())
	for name, job := range invoiceJobs {
		var out []byte
		passes[name] = func() { out = job(out[:0], quantities, prices) }
	}
	return []Contest{{"invoice line", "100000", invoiceLines, passes}}
}
