package money

import (
	"fmt"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// UnmarshalYAML is for YAML decoders. It reads text, or a mapping as [Amount.UnmarshalJSON] reads an object.
func (a *Amount) UnmarshalYAML(unmarshal func(any) error) error {
	return a.unmarshalYAML(unmarshal, unstatedUnit)
}

func (a *Amount) unmarshalYAML(unmarshal func(any) error, u unit) error {
	var node codec.YAML
	if err := node.UnmarshalYAML(unmarshal); err != nil {
		return err
	}
	if !node.IsMapping {
		return node.Into(a)
	}
	var members map[string]codec.YAML
	if err := unmarshal(&members); err != nil {
		return fmt.Errorf("%w: %w", dec128.ErrSyntax, err)
	}
	var o object
	for name, value := range members {
		o.add(name, yamlMember{value})
	}
	read, err := o.amount(u)
	return codec.Set(a, read, err)
}

type yamlMember struct{ codec.YAML }

func (m yamlMember) readNumber(n *dec128.NullDecimal) (isBare bool, err error) {
	return m.IsBare, m.Into(n)
}

func (m yamlMember) readCurrency(c *Currency) error { return m.Into(c) }
