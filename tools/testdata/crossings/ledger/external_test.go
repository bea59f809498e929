package ledger_test

import (
	"testing"

	"example.com/broker"
	"example.com/fixtures/crossings/ledger"
)

func TestOpen(t *testing.T) {
	if got := broker.Show(ledger.Open().Balance); got != "10000e-2" {
		t.Error(got)
	}
}
