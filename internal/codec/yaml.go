package codec

import (
	"encoding"
	"fmt"
	"strings"
)

// ReadYAML has the target read a scalar as it was written. It refuses a mapping, which would otherwise leave the
// target as it is.
func ReadYAML(target encoding.TextUnmarshaler, unmarshal func(any) error) error {
	var node YAML
	if err := node.UnmarshalYAML(unmarshal); err != nil {
		return err
	}
	return node.Into(target)
}

// A YAML is one node of a document.
type YAML struct {
	Text      string // of a scalar, as it was written
	IsBare    bool   // it is a scalar that YAML does not take for a string, such as a number without quotes
	IsMapping bool
	Len       int // of a mapping
	isList    bool
}

// UnmarshalYAML has the signature that go.yaml.in/yaml and goccy/go-yaml both look for.
func (y *YAML) UnmarshalYAML(unmarshal func(any) error) error {
	var value any
	err := unmarshal(&value)
	switch v := value.(type) {
	case nil:
	case string:
		y.Text = v
	case map[string]any:
		y.IsMapping, y.Len = true, len(v)
	case map[any]any:
		y.IsMapping, y.Len = true, len(v)
	case []any:
		y.isList = true
	default:
		y.IsBare = true
		err = unmarshal((*bareScalar)(&y.Text))
	}
	if err != nil {
		return fmt.Errorf("%w: %w", ErrSyntax, err)
	}
	return nil
}

// Into has the target read the node, if that is a scalar.
func (y YAML) Into(target encoding.TextUnmarshaler) error {
	if y.IsMapping || y.isList {
		return fmt.Errorf("%w: the value is written as text, and not as a mapping or a list", ErrSyntax)
	}
	return target.UnmarshalText(BorrowBytes(y.Text))
}

// A bareScalar gets the text of a number, and not that of the float or the octal integer that it stands for.
// go.yaml.in/yaml gives that to any string.
type bareScalar string

// UnmarshalYAML is for goccy/go-yaml, which hands over the source. The scalar is its last word outside comments,
// since an anchor or a tag comes first.
func (s *bareScalar) UnmarshalYAML(source []byte) error {
	for line := range strings.Lines(string(source)) {
		code, _, _ := strings.Cut(line, "#")
		for word := range strings.FieldsSeq(code) {
			*s = bareScalar(word)
		}
	}
	return nil
}
