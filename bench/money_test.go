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
