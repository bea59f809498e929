package codec

import (
	"encoding"
	"encoding/xml"
	"fmt"
	"slices"
)

// ReadXML has the target read an element's text. It refuses an element that has its content in other elements or in
// attributes, which would otherwise count as empty. It stops at the first token that it cannot take, so that a huge
// element is not held whole.
func ReadXML(target encoding.TextUnmarshaler, decoder *xml.Decoder, start xml.StartElement) error {
	notText := func() error {
		return fmt.Errorf("%w: the value is written as the text of <%s>, and not in other elements or attributes", ErrSyntax, start.Name.Local)
	}
	isContent := func(attribute xml.Attr) bool { return attribute.Name.Space == "" && attribute.Name.Local != "xmlns" }
	var text []byte
	for first := decoder.InputOffset(); decoder.InputOffset()-first <= MaxLength; {
		token, err := decoder.Token()
		if err != nil {
			return fmt.Errorf("%w: %w", ErrSyntax, err)
		}
		switch token := token.(type) {
		case xml.CharData:
			text = append(text, token...)
		case xml.StartElement:
			return notText()
		case xml.EndElement:
			if IsBlank(Borrow(text)) && slices.ContainsFunc(start.Attr, isContent) {
				return notText()
			}
			return target.UnmarshalText(text)
		}
	}
	return fmt.Errorf("reading <%s>: %w", start.Name.Local, ErrTooLong)
}
