package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/decimal/decimal/dec128"
)

// A direction is the way that money moves.
type direction int

const (
	unknown direction = iota
	debit
	credit
)

func directionOf(text string) direction {
	switch word := strings.TrimSuffix(strings.ToLower(text), "."); {
	case debitWords[word]:
		return debit
	case creditWords[word]:
		return credit
	}
	return unknown
}

const signFlags = "give -debit 'column=word,word' with the words for a debit, or -debit none to add the amounts as they stand"

// applySigns makes the debits negative, in a file whose amounts have no signs and that says in another column which they are.
func (t *table) applySigns() error {
	switch {
	case t.debit == none || len(t.rows) == 0:
		return nil
	case t.debit != "":
		return t.applyDebitFlag()
	case namesOneDirection(t.name(t.column)): // such as "Paid out", beside a column "Paid in"
		return nil
	}
	column, doubt := t.findDirections()
	isDebit := func(r *row) bool { return directionOf(r.at(column)) == debit }
	switch isSigned := count(t.rows, isNegative) > 0; {
	case isSigned && column >= 0:
		return t.checkOwnSigns(column, isDebit)
	case isSigned:
	case column >= 0:
		t.negate(column, isDebit)
	case doubt != nil:
		return fmt.Errorf("%w: %s", doubt, signFlags)
	default:
		t.note("signs: no amount is negative, and no column says debit or credit")
		return t.checkBalances()
	}
	return nil
}

func (t *table) applyDebitFlag() error {
	name, list, ok := strings.Cut(t.debit, "=")
	if !ok {
		return errors.New(signFlags)
	}
	column, err := t.findColumn(name)
	if err != nil {
		return fmt.Errorf("-debit: %w", err)
	}
	words := strings.Split(list, ",")
	isDebit := func(r *row) bool { return indexOfName(words, r.at(column)) >= 0 }
	if count(t.rows, isDebit) == 0 {
		return fmt.Errorf("-debit: no row has %q in %s", list, t.describe(column))
	}
	t.negate(column, isDebit)
	return nil
}

func (t *table) negate(column int, isDebit func(*row) bool) {
	for i := range t.rows {
		if r := &t.rows[i]; isDebit(r) {
			r.amount = r.amount.Neg()
		}
	}
	t.note("signs: %s, by which %d of the rows are debits", t.describe(column), count(t.rows, isDebit))
}

// findDirections returns the column that says debit or credit in every row. If there is none it returns -1,
// and the reason why one may yet be meant to.
func (t *table) findDirections() (found int, doubt error) {
	found = -1
	for column := range t.width() {
		isSure, err := t.saysDirection(column)
		switch {
		case isSure && found >= 0 && count(t.rows, func(r *row) bool { return directionOf(r.at(column)) != directionOf(r.at(found)) }) > 0:
			return -1, fmt.Errorf("%s and %s disagree on which rows are debits", t.describe(found), t.describe(column))
		case isSure:
			found = column
		case doubt == nil:
			doubt = err
		}
	}
	return found, doubt
}

// saysDirection reports whether a column surely says debit or credit, or else why it may.
func (t *table) saysDirection(column int) (isSure bool, doubt error) {
	var rows, inPhrase [credit + 1]int // by direction
	var longest int                    // of the words for debit: a letter or a dash can mean anything, and DB is a railway too
	var stranger *row
	name := wordsOf(t.name(column))
	repeatsName := len(name) == 2 // as Buy and Sell do under "Buy/Sell"
	for i := range t.rows {
		r := &t.rows[i]
		text := r.at(column)
		d := directionOf(text)
		rows[d]++
		if d == debit {
			longest = max(longest, len(text))
		}
		repeatsName = repeatsName && slices.Contains(name, strings.ToLower(text))
		if d == unknown && stranger == nil {
			stranger = r
		}
		if d == unknown && i < sampleSize {
			inPhrase[directionInPhrase(text)]++
		}
	}
	hasBoth, isNamedSo, isOfCards := rows[debit] > 0 && rows[credit] > 0, namesBothDirections(name), paymentWords.hasAny(name)
	isOfTypes := len(name) == 0 || typeWords.hasAny(name)
	isMostlyKnown := 2*rows[unknown] <= len(t.rows) && (hasBoth || longest > 1)
	hasPhrases := inPhrase[debit] > 0 && inPhrase[credit]+rows[credit] > 0
	switch {
	case column == t.column || isOfCards && !hasBoth:
		return false, nil
	case stranger == nil && !isOfCards && (isNamedSo || longest > 1 || hasBoth && isOfTypes):
		return true, nil
	case stranger == nil && hasBoth:
		return false, fmt.Errorf("%s may say debit or credit", t.describe(column))
	case stranger != nil && (isNamedSo || repeatsName || longest > 2 || isMostlyKnown || hasPhrases):
		return false, stranger.errorf("%s seems to say debit or credit, and %q is neither", t.describe(column), stranger.at(column))
	}
	return false, nil
}

// directionInPhrase finds the direction in a text such as "ACH debit". That of a debit card has none.
func directionInPhrase(text string) direction {
	if words := wordsOf(text); !paymentWords.hasAny(words) {
		for _, word := range words {
			if len(word) >= len("debit") && directionOf(word) != unknown {
				return directionOf(word)
			}
		}
	}
	return unknown
}

func namesBothDirections(name []string) bool {
	return debitWords.hasAny(name) && creditWords.hasAny(name) || directionNames[strings.Join(name, "")]
}

func namesOneDirection(text string) bool {
	name := slices.DeleteFunc(wordsOf(text), func(word string) bool { return len(word) == 1 || word == "in" })
	return debitWords.hasAny(name) != creditWords.hasAny(name) && !paymentWords.hasAny(name)
}

// checkOwnSigns returns an error unless the amounts' own signs already tell debits from credits. A credit card's
// statement may have them either way round. Otherwise a minus may be a reversal among amounts without signs.
func (t *table) checkOwnSigns(column int, isDebit func(*row) bool) error {
	agree := count(t.rows, func(r *row) bool { return !r.amount.IsZero() && isDebit(r) == isNegative(r) })
	positiveDebits := count(t.rows, func(r *row) bool { return isDebit(r) && r.amount.Sign() > 0 })
	negativeDebits := count(t.rows, func(r *row) bool { return isDebit(r) && isNegative(r) })
	if agree == 0 || positiveDebits == 0 || positiveDebits < negativeDebits {
		t.note("signs: those of the amounts, and not %s", t.describe(column))
		return nil
	}
	r := t.rows[slices.IndexFunc(t.rows, func(r row) bool { return isNegative(&r) })]
	return r.errorf("this amount is negative, but other debits in %s are not: %s", t.describe(column), signFlags)
}

func isNegative(r *row) bool { return r.amount.IsNegative() }

// checkBalances returns an error if a running balance shows that some of the amounts are debits. That needs no language.
func (t *table) checkBalances() error {
	rows := sample(t.rows)
	for column := range t.width() {
		balances, err := t.parse(rows, column)
		if err == nil && (movesBothWays(balances, rows[1:]) || movesBothWays(balances, rows)) { // the oldest or the newest first
			return fmt.Errorf("the balance in %s goes both up and down by the amounts, so some are debits: %s", t.describe(column), signFlags)
		}
	}
	return nil
}

// movesBothWays reports whether each balance differs from the next by the amount of a row, some up and some down.
func movesBothWays(balances []dec128.NullDecimal, rows []row) bool {
	var up, down bool
	for i, next := range balances[1:] {
		change, err := next.Decimal.Sub(balances[i].Decimal)
		if err != nil || !change.Abs().Equal(rows[i].amount) {
			return false
		}
		up, down = up || change.Sign() > 0, down || change.Sign() < 0
	}
	return up && down
}
