package pgxdec

import (
	"database/sql"
	"fmt"

	"github.com/decimal/decimal/dec128"
)

type (
	binaryEncoder struct{}
	textEncoder   struct{}
)

// To pgx, a nil buffer is NULL.

func (binaryEncoder) Encode(value any, buf []byte) ([]byte, error) {
	n, ours := load(value)
	if !n.Valid {
		return nil, errUnless(ours, value)
	}
	return appendBinary(buf, n.Decimal), nil
}

func (textEncoder) Encode(value any, buf []byte) ([]byte, error) {
	n, ours := load(value)
	if !n.Valid {
		return nil, errUnless(ours, value)
	}
	return n.AppendText(buf)
}

func errUnless(ours bool, value any) error {
	if ours {
		return nil
	}
	return fmt.Errorf("%w: pgxdec cannot write a %T", dec128.ErrInvalid, value)
}

// load returns what the method Value of one of our types stands for. It takes no type that
// embeds them, since that may have a Value of its own.
func load(value any) (n dec128.NullDecimal, ours bool) {
	switch v := value.(type) {
	case dec128.Decimal:
		return dec128.NullDecimal{Decimal: v, Valid: true}, true
	case dec128.Number:
		return dec128.NullDecimal{Decimal: v.Decimal, Valid: true}, true
	case dec128.Rounded:
		return dec128.NullDecimal{Decimal: v.Decimal, Valid: true}, true
	case dec128.NullDecimal:
		return v, true
	case dec128.NullNumber:
		return v.NullDecimal, true
	case sql.Null[dec128.Decimal]:
		return dec128.NullDecimal{Decimal: v.V, Valid: v.Valid}, true

	// pgx follows no pointer that has a method Value.
	case *dec128.Decimal:
		return loadFrom(v)
	case *dec128.Number:
		return loadFrom(v)
	case *dec128.Rounded:
		return loadFrom(v)
	case *dec128.NullDecimal:
		return loadFrom(v)
	case *dec128.NullNumber:
		return loadFrom(v)
	case *sql.Null[dec128.Decimal]:
		return loadFrom(v)
	}
	return dec128.NullDecimal{}, false
}

func loadFrom[T any](pointer *T) (n dec128.NullDecimal, ours bool) {
	if pointer == nil {
		return dec128.NullDecimal{}, true
	}
	return load(*pointer)
}
