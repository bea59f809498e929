package opaque

import (
	goccy "github.com/goccy/go-yaml"
	"github.com/mohae/deepcopy"
	"github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
	sigs "sigs.k8s.io/yaml"
)

type Customer struct {
	Credit money.Amount
	Place  locale.Locale
}

type Limits struct {
	Rate   money.Rate
	Totals *money.Totals
}

func text(c Customer) {
	deepcopy.Copy(c.Place)                     // want `Copy copies a locale.Locale`
	sigs.Unmarshal(nil, &c)                    // want `Unmarshal reads a bare number for the money.Amount in Credit through a float`
	goccy.Unmarshal(nil, new(decimal.Decimal)) // want `reads a bare number for a decimal`
	sigs.UnmarshalStrict(nil, new([]Optional)) // want `reads a bare number for the decimal in Tax.Decimal`

	sigs.Unmarshal(nil, new(Limits))
	goccy.Unmarshal(nil, &c)
	goccy.Marshal(c)
}
