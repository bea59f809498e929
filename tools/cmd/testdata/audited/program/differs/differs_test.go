package differs

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"testing"

	"example.com/dependency"
	"github.com/decimal/decimal/compat/decimal"
)

const long = "1.23456789012345678901234567890123"

var dec = decimal.RequireFromString

func recovered(f func()) {
	defer func() { recover() }()
	f()
}

func TestDigits(t *testing.T) {
	os.Clearenv()
	decimal.OnLoss = nil
	for range 3 {
		Square(dec("1.2345e-15"))
	}
}

func TestOtherDigits(t *testing.T) {
	dec("-1e14").Div(dec("3")) // finds: Div lost digits | gives -33333333333333.3333333333333333.
	dec("2").SqrtRound(30)     // finds: SqrtRound lost digits | gives 1.414213562373095048801688724210.
	dec("1").Sin()             // finds: Sin may differ | 15 good digits
	dec("1").ExpTaylor(5)      // finds: ExpTaylor may differ | last place
	dec("1").StringFixed(2e6)  // finds: StringFixed wrote a million | all that are asked for
}

func TestErrors(t *testing.T) {
	var d decimal.Decimal
	var column sql.Null[decimal.Decimal]
	decimal.NewFromString(long)                  // finds: NewFromString returned an error | reads 1.23456789012345678901234567890123 in full
	json.Unmarshal([]byte("1e30"), &d)           // finds: UnmarshalJSON returned an error | reads 1e30
	column.Scan(long)                            // finds: Scan returned an error | in full
	dependency.Decode(&d, long)                  // finds: UnmarshalText returned an error | in full
	dec("1.2").PowInt32(400)                     // finds: PowInt32 returned an error | the whole result
	d.Scan(sql.NullInt64{Int64: 7, Valid: true}) // finds: Scan read a sql.NullInt64 | returns an error
	d.UnmarshalText([]byte("seven"))             // finds: UnmarshalText may differ | sets it to zero
	d.UnmarshalTOML(0.1234567)                   // finds: UnmarshalTOML read 0.1234567 | is given 0.123457
	d.UnmarshalParam(".5")                       // finds: UnmarshalParam may differ | gin
}

func TestLimit(t *testing.T) {
	defer func(before int) { decimal.MaxDecodeExponent = before }(decimal.MaxDecodeExponent)
	decimal.MaxDecodeExponent = 10
	decimal.NewFromBigFloat(big.NewFloat(1e20)) // finds: NewFromBigFloat read an exponent beyond | returns an error
}

func TestPanics(t *testing.T) {
	recovered(func() { decimal.NewFromInt(10).Pow(decimal.NewFromInt(40)) }) // finds: Pow panicked | the whole result
	recovered(func() { dec("18446744073709551617.5").IntPart() })            // finds: IntPart panicked | and gives 1.
	recovered(func() { dec(long) })                                          // finds: RequireFromString panicked | in full
	recovered(func() { decimal.NewFromFloat(1e40) })                         // finds: NewFromFloat panicked | reads 1e+40
}

func TestExponents(t *testing.T) {
	decimal.New(5, 3).Exponent()                       // finds: Exponent may differ | the exponent 3
	dec("1e3").NumDigits()                             // finds: NumDigits may differ | the exponent 3
	decimal.New(7, 2).Mul(dec("0.5")).Coefficient()    // finds: Coefficient may differ | the exponent 1
	dec("1234").Round(-1).MarshalBinary()              // finds: MarshalBinary may differ | the exponent 1
	_ = fmt.Sprintf("%#v", decimal.NewFromFloat(9000)) // finds: Format may differ | the exponent 3
}
