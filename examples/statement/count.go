package main

import (
	"slices"

	"github.com/decimal/decimal/dec128"
)

// dropSummaries leaves out the rows of balances and totals. A row's words alone can mislead, since shops
// are called Total and New Balance, so its date, its place and the sum of the rows above it count too.
func (t *table) dropSummaries() error {
	var above sums
	rows := t.rows // filter changes only those above the one that it asks about
	mostHaveText := 2*count(sample(rows), t.hasText) >= len(sample(rows))
	return t.filter(func(i int, r *row) (string, error) {
		c := clues{label: t.labelOf(r), sumsUp: above.rowsThatSumTo(r.amount), isFirst: i == 0, isLast: i == len(rows)-1}
		c.isAmongPayments = c.label == summary && above.recentCount > 0 && !c.isLast && t.labelOf(&rows[i+1]) != summary
		v := c.judgeOrdinary(t, r, mostHaveText)
		if t.date >= 0 && !r.dated {
			v = c.judgeUndated(t, r)
		}
		switch {
		case t.keep.has(r.line):
		case v == isSummary:
			above.restart(r.amount)
			return "a balance or a total", nil
		case v == isDoubtful && !r.amount.IsZero():
			return "", r.errorf("it could be a balance or a total: -skip %d leaves it out, and -keep %[1]d counts it", r.line)
		case c.isLast && c.sumsUp > 1:
			t.note("line %d is counted, though it equals the sum of the rows above it", r.line)
		}
		above.add(r.amount)
		return "", nil
	})
}

type verdict int

const (
	isPayment verdict = iota
	isSummary
	isDoubtful
)

// clues are what speaks for a row being a balance or a total.
type clues struct {
	label           label
	sumsUp          int // how many rows above it have its amount as their sum; with just one, that proves nothing
	isFirst, isLast bool
	isAmongPayments bool // neither neighbour is a summary
}

// judgeUndated judges a row without a date in a table that has them. Some banks give a day's date only once.
func (c clues) judgeUndated(t *table, r *row) verdict {
	standsOut := c.label != unlabelled || !t.hasText(r)
	switch {
	case c.label == summary, c.label != unlabelled && t.hasTextForDate(r), c.sumsUp > 1 && (standsOut || c.isLast):
		return isSummary
	case standsOut, c.sumsUp > 0, t.hasTextForDate(r):
		return isDoubtful
	}
	return isPayment
}

// judgeOrdinary judges a row that has a date, or whose table has none.
func (c clues) judgeOrdinary(t *table, r *row, mostHaveText bool) verdict {
	switch c.label {
	case summary: // "Statement balance" can also describe the payment of one
		if c.isAmongPayments && c.sumsUp == 0 {
			return isDoubtful
		}
		return isSummary
	case justBalance, justTotal:
		if c.sumsUp > 1 {
			return isSummary
		}
		return doubtIf(c.label == justBalance || c.sumsUp > 0 || t.date < 0)
	case startsAsSummary:
		return doubtIf(c.sumsUp > 1 || c.isFirst || c.isLast)
	case hasSummaryWord:
		return doubtIf(c.sumsUp > 1)
	}
	// Its words may be of another language. Round amounts, or a few, can add up by chance.
	return doubtIf(c.isLast && (c.sumsUp > 2 && !r.amount.IsInteger() && t.hasText(r) || c.sumsUp > 0 && mostHaveText && !t.hasText(r)))
}

func doubtIf(condition bool) verdict {
	if condition {
		return isDoubtful
	}
	return isPayment
}

// sums are the amounts that a total or a balance would have at some row.
type sums struct {
	c                     dec128.Context // its overflow is left to the real total to report
	all, recent           dec128.Decimal // of the rows that count: from the top, and since the last summary
	allCount, recentCount int
	lastSummary           dec128.NullDecimal
}

func (s *sums) add(amount dec128.Decimal) {
	s.all, s.allCount = s.c.Add(s.all, amount), s.allCount+1
	s.recent, s.recentCount = s.c.Add(s.recent, amount), s.recentCount+1
}

func (s *sums) restart(summary dec128.Decimal) {
	s.recent, s.recentCount, s.lastSummary = dec128.Zero, 0, dec128.NullDecimal{Decimal: summary, Valid: true}
}

// rowsThatSumTo returns the number of rows of which an amount is the total or the balance, or 0.
func (s *sums) rowsThatSumTo(amount dec128.Decimal) int {
	switch {
	case s.lastSummary.Valid && amount.Equal(s.c.Add(s.lastSummary.Decimal, s.recent)):
		return s.recentCount + 1
	case amount.Equal(s.all):
		return s.allCount
	case amount.Equal(s.recent):
		return s.recentCount
	}
	return 0
}

// hasText reports whether a row describes itself. A currency or a mark for debit is no description.
func (t *table) hasText(r *row) bool {
	return slices.ContainsFunc(r.fields, func(field string) bool {
		return hasLetter(field) && field != r.at(t.column) && !isDate(field) && !isCurrency(field) && directionOf(field) == unknown
	})
}
