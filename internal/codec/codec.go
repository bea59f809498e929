// Package codec takes apart the formats that dec128, money, stats and compat/decimal are read from: BSON,
// JSON, the values of database drivers, and the untyped values of configuration libraries.
//
// It finds the text or the number that a value holds. What that means, and which error a bad one gets,
// is left to the package that asked.
package codec

// Set stores the outcome of a decoder in its target, unless the decoder failed. Every decoder ends in it,
// so that a failure never changes a target.
func Set[T any](target *T, decoded T, err error) error {
	if err == nil {
		*target = decoded
	}
	return err
}
