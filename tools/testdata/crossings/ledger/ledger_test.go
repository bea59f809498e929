package ledger

import (
	"testing"

	"example.com/broker"
)

func TestPost(t *testing.T) {
	a := Open()
	if a.Post(broker.Fee); broker.Show(a.Balance) != "10050e-2" {
		t.Error(a.Balance)
	}
}
