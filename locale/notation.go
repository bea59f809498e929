package locale

// A numbering is how a locale writes with one set of digits.
type numbering struct {
	name                        string // of the digits, such as "latn"
	plain, standard, accounting *notation
	exceptions                  []exception
}

// An exception is a currency that a locale writes in a way of its own, such as the escudo in 12$50.
type exception struct {
	code                 string
	standard, accounting *notation
}

// A notation is one way to write a number: its digits, marks and groups, and what stands around it.
type notation struct {
	zero, point, group     rune
	lastGroup, otherGroups uint8 // sizes: 3 and 2 in India
	leastGrouped           uint8 // the fewest whole digits that are put in groups
	positive, negative     *frame
}

// A frame is what stands around the digits. The currency and the number are in its middle, with the
// gap between them.
type frame struct {
	open, gap, close string
	currencyFirst    bool
}

func (n *numbering) notationOf(code string, style Style) *notation {
	standard, accounting := n.standard, n.accounting
	for i := range n.exceptions {
		if e := &n.exceptions[i]; e.code == code {
			standard, accounting = e.standard, e.accounting
		}
	}
	if style == Accounting {
		return accounting
	}
	return standard
}

func (n *notation) frameOf(negative bool) *frame {
	if negative {
		return n.negative
	}
	return n.positive
}
