package dropin

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	ours "github.com/decimal/decimal/compat/decimal"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/release"
	theirs "github.com/shopspring/decimal"
)

// sample returns the value that a record is named for, such as "compat NullDecimal 19.90".
func sample(name string, trim bool) any {
	words := strings.Fields(name)
	if words[0] == "missing" {
		return ours.NullDecimal{}
	}
	number := words[2]
	if trim && strings.Contains(number, ".") {
		number = strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
	}
	d := ours.FromDec128(dectest.Decimal(number))
	if words[1] == "NullDecimal" {
		return ours.NewNullDecimal(d)
	}
	return d
}

// withSetZero sets a zero that gob has left out of a struct.
func withSetZero(value any) any {
	if n, isNullable := value.(ours.NullDecimal); isNullable {
		return ours.NullDecimal{Decimal: n.Decimal.Copy(), Valid: n.Valid}
	}
	return value
}

func writeBareJSON(value any) (string, error) {
	ours.MarshalJSONWithoutQuotes, ours.TrimTrailingZeros = true, false
	defer func() { ours.MarshalJSONWithoutQuotes, ours.TrimTrailingZeros = false, true }()
	data, err := json.Marshal(value)
	return string(data), err
}

func TestWhatReleasesStoredOpensWholeAndIsWrittenAlike(t *testing.T) {
	rows := 0
	for k, versions := range release.Recorded(t, "../../testdata/releases") {
		if !k.IsOfDropIn() {
			continue
		}
		rows++
		form := release.Forms[k.Form]
		if k.Form == "bare JSON" {
			form = release.Form{Write: writeBareJSON, Read: release.Forms["JSON"].Read}
		}
		want := sample(k.Sample, !slices.Contains([]string{"bare JSON", "binary", "gob", "BSON"}, k.Form))
		for _, stored := range versions {
			target := reflect.New(reflect.TypeOf(want))
			if err := form.Read(stored, target.Interface()); err != nil || withSetZero(target.Elem().Interface()) != withSetZero(want) {
				t.Errorf("%v: read %q as %#v, %v", k, stored, target.Elem(), err)
			}
		}
		// The streams of gob number types in the order of their first use.
		if written, err := form.Write(sample(k.Sample, false)); err != nil || written != versions[len(versions)-1] && k.Form != "gob" {
			t.Errorf("%v: wrote %q, %v", k, written, err)
		}
	}
	if rows < 100 {
		t.Errorf("only %d records were read", rows)
	}
}

func TestStoredDataOpensBothWays(t *testing.T) {
	type row[D, N any] struct {
		Amount        D
		Null, Present N
	}
	c := &chain{Source: dectest.NewSource(4)}
	for range dectest.Rounds(300) {
		n := c.fresh()
		for _, form := range []release.Form{release.Forms["JSON"], release.Forms["gob"]} {
			convey := func(from, to any) {
				stored, err := form.Write(from)
				check(t, err)
				check(t, form.Read(stored, to))
			}
			var there row[theirs.Decimal, theirs.NullDecimal]
			var back row[ours.Decimal, ours.NullDecimal]
			convey(row[ours.Decimal, ours.NullDecimal]{Amount: n.ours, Present: ours.NewNullDecimal(n.ours)}, &there)
			convey(there, &back)
			if !there.Amount.Equal(n.theirs) || describe(back.Amount) != describe(there.Amount) || describe(back.Present) != describe(there.Present) || back.Null.Valid {
				t.Fatalf("%v became %v, and then %v", n.theirs, there, back)
			}
		}
	}
}
