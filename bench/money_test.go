package bench

import (
	"encoding/json"
	"fmt"
	"math"
	"testing"

	rhymond "github.com/Rhymond/go-money"
	bojanz "github.com/bojanz/currency"
	gvmoney "github.com/govalues/money"
)

func TestFormattersReadWhatTheyWrote(t *testing.T) {
	l := newLedgers()
	for _, c := range l.locales() {
		for _, pass := range c.Passes {
			pass()
		}
		for i := range pairs {
			if want := l.texts[i]; c.Operation == "ParseAmount" && (l.ours.out[i].String() != want || !l.bojanz.out[i].Equal(l.bojanz.in[i])) {
				t.Fatalf("%s in %s: read %v and %v", want, c.Set, l.ours.out[i], l.bojanz.out[i])
			}
		}
	}
}

// The README's comparison says these things of the other libraries.
func TestClaimsAboutMoneyLibraries(t *testing.T) {
	wrapped, err := rhymond.New(math.MaxInt64, "USD").Add(rhymond.New(1, "USD"))
	_, withdrawnErr := bojanz.NewAmount("10", "BGN")
	//lint:ignore SA9005 this is the claim
	asJSON, _ := json.Marshal(gvmoney.MustParseAmount("USD", "19.99"))
	got := fmt.Sprint(wrapped.Amount() < 0, err, rhymond.NewFromFloat(18.99, "USD").Amount(), withdrawnErr != nil, " ", string(asJSON))
	if got != "true <nil> 1898 true {}" {
		t.Errorf("got %s", got)
	}
}
