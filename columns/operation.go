package columns

import (
	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/packed"
)

// An operation is what is done to each pair of elements.
type operation struct {
	kind   kind
	factor dec128.Decimal // for scaling, in place of ys
	scale  int
	mode   dec128.RoundingMode
}

type kind uint8

const (
	adding kind = iota
	subtracting
	multiplying
	scaling
)

// vector does the leading elements that the processor's vector instructions can take, and returns how many.
func (op *operation) vector(out, xs, ys []packed.Value) int {
	switch {
	case op.kind == adding, op.kind == subtracting:
		return packed.Add(out, xs, ys, op.kind == subtracting)
	case uint(op.scale) > dec128.MaxScale || op.mode > dec128.Exact:
		return 0 // and the method has the error
	case op.kind == scaling:
		return packed.MulRoundBy(out, xs, packed.View([]dec128.Decimal{op.factor})[0], op.scale, uint8(op.mode))
	}
	return packed.MulRound(out, xs, ys, op.scale, uint8(op.mode))
}

// scalar calls the method on each element, and returns how many it did before an error. Each method has a loop of its own,
// into which it is inlined. So has commercial rounding, which as a constant needs no test for a tie.
func (op *operation) scalar(out, xs, ys []dec128.Decimal) (int, error) {
	const away = dec128.ToNearestAway
	xs, ys = xs[:len(out)], ys[:len(out)]
	switch factor, scale, mode := op.factor, op.scale, op.mode; {
	case op.kind == adding:
		return each(out, func(i int) (dec128.Decimal, error) { return xs[i].Add(ys[i]) })
	case op.kind == subtracting:
		return each(out, func(i int) (dec128.Decimal, error) { return xs[i].Sub(ys[i]) })
	case op.kind == multiplying && mode == away:
		return each(out, func(i int) (dec128.Decimal, error) { return xs[i].MulRound(ys[i], scale, away) })
	case op.kind == multiplying:
		return each(out, func(i int) (dec128.Decimal, error) { return xs[i].MulRound(ys[i], scale, mode) })
	case mode == away:
		return each(out, func(i int) (dec128.Decimal, error) { return xs[i].MulRound(factor, scale, away) })
	default:
		return each(out, func(i int) (dec128.Decimal, error) { return xs[i].MulRound(factor, scale, mode) })
	}
}

// each is inlined, and so is the literal that it is given.
func each(out []dec128.Decimal, result func(i int) (dec128.Decimal, error)) (int, error) {
	for i := range out {
		d, err := result(i)
		if err != nil {
			return i, err
		}
		out[i] = d
	}
	return len(out), nil
}
