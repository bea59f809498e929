package codec

// A Guard makes encoders refuse a type that is defined as one of the library's, as in type Price dec128.Decimal. Such
// a type has no exported field and loses its methods, so they would write {} for it. But it keeps the methods of an
// embedded field.
//
// So each value type embeds a Guard under an unexported name, and hides these methods with its own. The field takes no
// room unless it is the last. It has the tag yaml:"-", since go.yaml.in/yaml would panic on it in an inlined struct.
//
// The methods are those that encoders look for last, so that a defined type's own MarshalJSON or MarshalYAML wins.
// IsZero is not among them, since a Guard cannot see the value, and would give a wrong answer.
type Guard struct{}

func errDefined(method string) error {
	return Invalid("a type that is defined as in `type Price dec128.Decimal` has no %s: "+
		"embed the value, as in `type Price struct{ dec128.Decimal }`, or write that method", method)
}

// MarshalText is for JSON, XML, YAML and TOML. It fails.
func (Guard) MarshalText() ([]byte, error) { return nil, errDefined("MarshalText") }

// UnmarshalText is for JSON, XML, YAML and TOML. It fails.
func (*Guard) UnmarshalText([]byte) error { return errDefined("UnmarshalText") }

// MarshalBinary is for gob, CBOR and msgpack. It fails.
func (Guard) MarshalBinary() ([]byte, error) { return nil, errDefined("MarshalBinary") }

// UnmarshalBinary is for gob, CBOR and msgpack. It fails.
func (*Guard) UnmarshalBinary([]byte) error { return errDefined("UnmarshalBinary") }

// MarshalBSONValue is for the MongoDB driver v2. It fails.
func (Guard) MarshalBSONValue() (byte, []byte, error) { return 0, nil, errDefined("MarshalBSONValue") }

// UnmarshalBSONValue is for the MongoDB driver v2. It fails.
func (*Guard) UnmarshalBSONValue(byte, []byte) error { return errDefined("UnmarshalBSONValue") }
