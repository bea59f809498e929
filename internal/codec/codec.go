// Package codec takes apart the formats that the library's values are read from: BSON, CBOR, JSON, XML, YAML, the
// values of database drivers, and the untyped values of configuration libraries.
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
