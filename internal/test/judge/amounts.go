package judge

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/money"
)

// Amount writes a result with its own scale and its currency, or else its error.
func Amount(a money.Amount, err error) string {
	switch {
	case err != nil && a != money.Amount{}:
		return "a value beside " + err.Error()
	case errors.Is(err, money.ErrMismatch) && errors.Is(err, dec128.ErrInvalid):
		return "!mismatch"
	case err != nil:
		return dectest.ErrorText(err)
	}
	return strings.TrimSpace(text(a.Decimal(), nil) + " " + a.Currency().String())
}

// in returns what writes a result of the model as Amount does.
func in(c money.Currency) func(model.Value, error) string {
	return func(v model.Value, err error) string {
		if err != nil {
			return err.Error()
		}
		return v.String() + " " + c.String()
	}
}

// AmountArithmetic judges the operations on amounts of one currency.
func AmountArithmetic(t testing.TB, c money.Currency, d, e, f decimal, mode dec128.RoundingMode) {
	a, b, want := money.New(d, c), money.New(e, c), in(c)
	x, y, one, m, digits := value(d), value(e), value(dec128.One), model.Mode(mode), c.Digits()
	same(t, Amount(a.Add(b)), want(model.SumOfAmounts(digits, x, y)), "Add", a, b)
	same(t, Amount(a.Sub(b)), want(model.SumOfAmounts(digits, x, value(e.Neg()))), "Sub", a, b)
	same(t, Amount(a.Mul(e)), want(model.Mul(x, y)), "Mul", a, e)
	same(t, Amount(a.Div(e)), want(model.Div(x, y)), "Div", a, e)
	same(t, text(a.Ratio(b)), model.Text(model.Div(x, y)), "Ratio", a, b)
	order, err := a.Cmp(b)
	same(t, fmt.Sprint(order, err, a.Equal(b)), fmt.Sprint(x.Rat().Cmp(y.Rat()), nil, x.Rat().Cmp(y.Rat()) == 0), "Cmp and Equal", a, b)
	same(t, money.Compare(a, b), order, "Compare", a, b)
	same(t, Amount(money.Min(a, b)), want(map[bool]model.Value{true: x, false: y}[order <= 0], nil), "Min", a, b)
	same(t, Amount(money.Max(a, b)), want(map[bool]model.Value{true: x, false: y}[order >= 0], nil), "Max", a, b)
	same(t, [2]bool{a.IsNegative(), a.IsPositive()}, [2]bool{x.Units.Sign() < 0, x.Units.Sign() > 0}, "IsNegative and IsPositive", a)
	same(t, Amount(a.Normalize(), nil), want(model.Strip(x, 0), nil), "Normalize", a)

	same(t, Amount(a.Round(mode)), want(model.Rescale(x.Rat(), digits, m)), "Round", a, mode)
	same(t, Amount(a.MulRound(e, mode)), want(model.MulDivRound(x, y, one, digits, m)), "MulRound", a, e, mode)
	same(t, Amount(a.DivRound(e, mode)), want(model.MulDivRound(x, one, y, digits, m)), "DivRound", a, e, mode)
	same(t, Amount(a.MulDivRound(e, f, mode)), want(model.MulDivRound(x, y, value(f), digits, m)), "MulDivRound", a, e, f, mode)
	same(t, Amount(a.RoundCash(mode)), want(roundCash(x, c, m)), "RoundCash", a, mode)
	same(t, Amount(a.RoundToMultiple(e, mode)), want(roundToMultiple(x, y, digits, m)), "RoundToMultiple", a, e, mode)
}

func roundToMultiple(x, step model.Value, digits int, mode model.Mode) (model.Value, error) {
	multiple, err := model.RoundToMultiple(x, step, mode)
	if err != nil {
		return multiple, err
	}
	if padded, err := model.At(multiple.Rat(), max(multiple.Scale, digits), model.Exact); err == nil {
		return padded, nil
	}
	return multiple, nil
}

func roundCash(x model.Value, c money.Currency, mode model.Mode) (model.Value, error) {
	cash, err := model.RoundToMultiple(x, value(c.CashStep()), mode)
	if err != nil {
		return cash, err
	}
	return model.Rescale(cash.Rat(), c.Digits(), model.Exact)
}

// AmountUnits judges the conversions to integers, and back.
func AmountUnits(t testing.TB, a money.Amount) {
	x, c := value(a.Decimal()), a.Currency()
	if units, err := model.Rescale(x.Rat(), c.Digits(), model.Exact); err != nil {
		same(t, Integer(a.MinorUnits()), err.Error(), "MinorUnits", a)
	} else if same(t, Integer(a.MinorUnits()), integerIf(units.Units.IsInt64(), units.Units), "MinorUnits", a); units.Units.IsInt64() {
		same(t, Amount(money.FromMinorUnits(units.Units.Int64(), c)), in(c)(units, nil), "FromMinorUnits", a)
	}

	units, nanos, err := a.UnitsNanos()
	whole, billionths := model.Integer(x.Rat(), model.ToZero), model.Value{Units: x.Units, Scale: x.Scale - 9}.Rat()
	switch {
	case !whole.IsInt64():
		same(t, dectest.ErrorText(err), "!overflow", "UnitsNanos", a)
	case !billionths.IsInt():
		same(t, dectest.ErrorText(err), "!inexact", "UnitsNanos", a)
	default:
		same(t, fmt.Sprint(units, nanos, err), fmt.Sprint(whole, new(big.Int).Rem(billionths.Num(), big.NewInt(1e9)), nil), "UnitsNanos", a)
		shortest := model.Strip(x, 0)
		if padded, err := model.At(x.Rat(), max(shortest.Scale, c.Digits()), model.Exact); err == nil {
			shortest = padded
		}
		same(t, Amount(money.FromUnitsNanos(units, nanos, c)), in(c)(shortest, nil), "FromUnitsNanos", a)
	}
}

// AmountShares judges Allocate, Prorate and ProrateBy, and Split into as many parts as there are weights.
func AmountShares(t testing.TB, a money.Amount, weights []decimal) {
	judge := func(name string, weights []decimal, shares []money.Amount, err error) {
		inModel := model.Allocate
		if strings.HasPrefix(name, "Prorate") {
			inModel = model.Prorate
		}
		parts, wantErr := inModel(value(a.Decimal()), dectest.Models(weights), a.Currency().Digits())
		if wantErr != nil {
			same(t, dectest.ErrorText(err), wantErr.Error(), name, a, weights)
		}
		same(t, len(shares), len(parts), "the length of", name, a, weights, err)
		for i, share := range shares {
			same(t, Amount(share, err), in(a.Currency())(parts[i], nil), name, a, weights, i)
		}
	}
	shares, err := a.Allocate(weights)
	judge("Allocate", weights, shares, err)
	signed := append([]decimal{dec128.MinusOne}, weights...)
	shares, err = a.Prorate(signed)
	judge("Prorate", signed, shares, err)
	shares, err = a.ProrateBy(amountsOf(money.GBP, signed))
	judge("ProrateBy", signed, shares, err)
	shares, err = a.Split(len(weights))
	judge("Split", slices.Repeat([]decimal{dec128.One}, len(weights)), shares, err)
}

func amountsOf(c money.Currency, ds []decimal) (amounts []money.Amount) {
	for _, d := range ds {
		amounts = append(amounts, money.New(d, c))
	}
	return amounts
}

// AmountSum judges Sum of at least one amount.
func AmountSum(t testing.TB, c money.Currency, ds []decimal) {
	same(t, Amount(money.Sum(amountsOf(c, ds)...)), in(c)(model.SumOfAmounts(c.Digits(), dectest.Models(ds)...)), "Sum", ds)
}

// isSpace reports whether r is ASCII white space.
func isSpace(r rune) bool { return strings.ContainsRune(" \t\n\v\f\r", r) }

var (
	pence      = regexp.MustCompile(`^[A-Z][A-Z][a-z]$`)
	movesPoint = regexp.MustCompile(`^(scale|exponent|precision|decimals|decimal_?places|divisor)$`)
)

// currencyOf finds a code in the list of all, in any ASCII letter case but that of GBp.
func currencyOf(code string) (money.Currency, bool) {
	for c := range money.Currencies() {
		if len(code) == len(c.String()) && strings.EqualFold(code, c.String()) && !pence.MatchString(code) {
			return c, true
		}
	}
	return money.Currency{}, false
}

// amountOf returns what Amount should make of reading a number and a code, or "" for some error.
func amountOf(number, code string) string {
	v, err := model.Parse(number, true)
	if c, known := currencyOf(code); known && err == nil {
		return in(c)(v, nil)
	}
	return ""
}

// ParseAmount judges money.Parse.
func ParseAmount(t testing.TB, s string) {
	var want string
	if words := strings.FieldsFunc(s, isSpace); len(words) == 2 {
		want = cmp.Or(amountOf(words[0], words[1]), amountOf(words[1], words[0]))
	}
	expectAmount(t, Amount(money.Parse(s)), want, "Parse", s)
}

func expectAmount(t testing.TB, got, want, name string, operands ...any) {
	if want != "" || !strings.HasPrefix(got, "!") {
		same(t, got, cmp.Or(want, "an error"), name, operands...)
	}
}

// DecodedAmount returns what a decoder makes of a target that had a value. It checks that a decoder
// that fails leaves that alone.
func DecodedAmount(t testing.TB, decode func(*money.Amount) error) string {
	old := money.New(dec128.MustNew(77, 1), money.CHF)
	a := old
	if err := decode(&a); err != nil {
		same(t, a, old, "the target, after", err)
		return Amount(money.Amount{}, err)
	}
	return Amount(a, nil)
}

// AmountJSON judges UnmarshalJSON on objects and on what is not JSON, by the tokens that
// encoding/json finds.
func AmountJSON(t testing.TB, data []byte) {
	got := DecodedAmount(t, func(a *money.Amount) error { return a.UnmarshalJSON(data) })
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	first, _ := decoder.Token()
	_, isText := first.(string)
	switch {
	case json.Valid(data) && (first == nil || isText):
		return
	case !json.Valid(data) || first != json.Delim('{'):
		expectAmount(t, got, "", "UnmarshalJSON", string(data))
		return
	}
	var numbers, codes []string
	var isBareAndWhole, isScaled bool
	for decoder.More() {
		token, _ := decoder.Token()
		var member any
		decoder.Decode(&member)
		switch name := strings.ToLower(token.(string)); name {
		case "amount":
			numbers = append(numbers, fmt.Sprint(member))
			bare, _ := member.(json.Number)
			v, err := model.Parse(string(bare), true)
			isBareAndWhole = err == nil && v.Scale == 0 && v.Rat().Sign() != 0
		case "currency":
			code, _ := member.(string)
			codes = append(codes, strings.TrimFunc(code, isSpace))
		default:
			isScaled = isScaled || movesPoint.MatchString(name)
		}
	}
	var want string
	if len(numbers) == 1 && len(codes) == 1 && !isScaled {
		if c, _ := currencyOf(codes[0]); !isBareAndWhole || c.Digits() <= 0 {
			want = amountOf(numbers[0], codes[0])
		}
	}
	expectAmount(t, got, want, "UnmarshalJSON", string(data))
}

// AmountRoundTrips checks the text of an amount, and that it comes back from every format.
func AmountRoundTrips(t testing.TB, a money.Amount) {
	x := value(a.Decimal())
	number, code := model.Fixed(x, max(x.Scale, a.Currency().Digits())), a.Currency().String()
	same(t, a.String(), number+" "+code, "String", x)
	same(t, fmt.Sprint(a), number+" "+code, "%v", x)
	written := func(b []byte, err error) []byte {
		same(t, err, nil, "writing", a)
		return b
	}
	same(t, string(written(a.MarshalJSON())), `{"amount":"`+number+`","currency":"`+code+`"}`, "MarshalJSON", a)
	typ, bson, _ := a.MarshalBSONValue()
	stored, _ := a.Value()
	for format, read := range map[string]func(*money.Amount) error{
		"text":   func(to *money.Amount) error { return to.UnmarshalText(written(a.MarshalText())) },
		"JSON":   func(to *money.Amount) error { return to.UnmarshalJSON(written(a.MarshalJSON())) },
		"binary": func(to *money.Amount) error { return to.UnmarshalBinary(written(a.MarshalBinary())) },
		"Redis":  func(to *money.Amount) error { return to.ScanRedis(string(written(a.MarshalBinary()))) },
		"BSON":   func(to *money.Amount) error { return to.UnmarshalBSONValue(typ, bson) },
		"SQL":    func(to *money.Amount) error { return to.Scan(stored) },
	} {
		var back money.Amount
		same(t, read(&back), nil, "reading", format, a)
		same(t, back.String(), a.String(), "through", format)
	}
}
