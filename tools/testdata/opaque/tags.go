package opaque

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/money"
)

type Defined dec128.Decimal

type Tagged struct {
	Price money.Amount   `bson:",inline"`    // want `the option inline drops a money.Amount`
	Fee   *money.Minor   `yaml:",inline"`    // want `the option inline drops a money.Minor`
	Rate  Defined        `yaml:",omitempty"` // want `omitempty drops every opaque.Defined`
	Code  money.Currency `yaml:"inline,omitempty"`
	Tax   *Defined       `yaml:",omitempty"`
	Rest  Limits         `bson:",inline"`
}
