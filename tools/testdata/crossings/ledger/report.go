package ledger

import "example.com/broker"

// Report crosses into the dependency from a file that does not import shopspring.
func (a *Account) Report() string { return broker.Show(a.Balance) }
