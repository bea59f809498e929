package stats

// MarshalBinary is for gob and other binary encoders. It writes the sums, behind a version byte. It never fails.
func (a Accumulator) MarshalBinary() ([]byte, error) { return a.sums().toBinary(), nil }

// UnmarshalBinary is for gob and other binary encoders. It reads what [Accumulator.MarshalBinary] writes. For other
// bytes, and for sums that no values could have, it returns [dec128.ErrInvalid] and leaves a as it was. There is no
// checksum: damage that leaves possible sums goes unnoticed.
func (a *Accumulator) UnmarshalBinary(data []byte) error {
	var read Accumulator
	if err := read.sums().readBinary(data); err != nil {
		return err
	}
	*a = read
	return nil
}

// MarshalText is for text encoders, such as XML and YAML. It writes the binary form in base64, which JSON uses too.
// It never fails.
func (a Accumulator) MarshalText() ([]byte, error) { return a.sums().toText(), nil }

// UnmarshalText is for text encoders, such as XML and YAML. It reads what [Accumulator.MarshalText] writes, and fails
// as [Accumulator.UnmarshalBinary] does. Empty text leaves a as it is.
func (a *Accumulator) UnmarshalText(text []byte) error { return readText(a, text) }

// UnmarshalJSON is for encoding/json. It reads a string as [Accumulator.UnmarshalText] does. JSON null and {} leave a
// as it is.
func (a *Accumulator) UnmarshalJSON(data []byte) error { return readJSON(a, data) }

// MarshalBSONValue is for the MongoDB driver v2. It writes the binary form as a binary value. It never fails.
func (a Accumulator) MarshalBSONValue() (typ byte, data []byte, err error) {
	return a.sums().toBSON()
}

// UnmarshalBSONValue is for the MongoDB driver v2. It reads what [Accumulator.MarshalBSONValue] writes, and fails as
// [Accumulator.UnmarshalBinary] does. Null and an empty document leave a as it is.
func (a *Accumulator) UnmarshalBSONValue(typ byte, data []byte) error { return readBSON(a, typ, data) }

// MarshalBinary is for gob and other binary encoders. It is like [Accumulator.MarshalBinary].
func (a PairAccumulator) MarshalBinary() ([]byte, error) { return a.sums().toBinary(), nil }

// UnmarshalBinary is for gob and other binary encoders. It is like [Accumulator.UnmarshalBinary].
func (a *PairAccumulator) UnmarshalBinary(data []byte) error {
	var read PairAccumulator
	if err := read.sums().readBinary(data); err != nil {
		return err
	}
	*a = read
	return nil
}

// MarshalText is for text encoders, such as XML and YAML. It is like [Accumulator.MarshalText].
func (a PairAccumulator) MarshalText() ([]byte, error) { return a.sums().toText(), nil }

// UnmarshalText is for text encoders, such as XML and YAML. It is like [Accumulator.UnmarshalText].
func (a *PairAccumulator) UnmarshalText(text []byte) error { return readText(a, text) }

// UnmarshalJSON is for encoding/json. It is like [Accumulator.UnmarshalJSON].
func (a *PairAccumulator) UnmarshalJSON(data []byte) error { return readJSON(a, data) }

// MarshalBSONValue is for the MongoDB driver v2. It is like [Accumulator.MarshalBSONValue].
func (a PairAccumulator) MarshalBSONValue() (typ byte, data []byte, err error) {
	return a.sums().toBSON()
}

// UnmarshalBSONValue is for the MongoDB driver v2. It is like [Accumulator.UnmarshalBSONValue].
func (a *PairAccumulator) UnmarshalBSONValue(typ byte, data []byte) error {
	return readBSON(a, typ, data)
}
