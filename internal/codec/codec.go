// Package codec has what the library's parsers, decoders and encoders share: the limit on input, the steps that scan
// text, and the formats BSON, CBOR, JSON, XML and YAML, beside the values of database drivers and of settings.
//
// It finds the text or the number that a value holds. What that means is left to the package that asked.
package codec

// Set stores the outcome of a decoder in its target, unless the decoder failed. Every decoder ends in it,
// so that a failure never changes a target.
func Set[T any](target *T, decoded T, err error) error {
	if err == nil {
		*target = decoded
	}
	return err
}
