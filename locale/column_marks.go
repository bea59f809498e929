package locale

import (
	"strings"

	"github.com/decimal/decimal/internal/codec"
)

// findMarks returns the marks that every cell allows, or the zero value if no cell tells.
func findMarks(cells []string) (found marks, err error) {
	var witness string
	var hint currencyHint
	for i, text := range cells {
		var x cell
		if err := x.scan(text); err != nil {
			return found, rowError(cells, i, err)
		}
		_, pointReads := withPoint.placesAnywhere(&x)
		_, commaReads := withComma.placesAnywhere(&x)
		needed := withComma
		if pointReads {
			needed = withPoint
		}
		switch {
		case !pointReads && !commaReads:
			return found, rowError(cells, i, x.figure.fault())
		case pointReads && commaReads:
			hint.add(&x)
		case witness == "":
			found, witness = needed, text
		case needed != found:
			return found, rowError(cells, i, syntaxError("it needs %s, but %s above needs %s", needed.name(), codec.Quote(witness), found.name()))
		}
	}
	if witness == "" {
		return hint.marks(), nil
	}
	return found, nil
}

// A currencyHint is what the currencies of a column say about its marks.
type currencyHint struct {
	groups  kind   // the marks that its currency makes separators of thousands
	isSure  bool   // one of those is in a cell that a browser would not write for a fraction
	useless string // a mention that says nothing, which a column is likely to repeat
}

func (h *currencyHint) add(x *cell) {
	m, f := &x.mentions[0], &x.figure
	if m.text == h.useless || h.isSure && h.groups&f.last != 0 || !f.looksLikeThousands() {
		return
	}
	if !new(setting).isSurelyWhole(x) {
		h.useless = m.text
		return
	}
	h.groups |= f.last
	h.isSure = h.isSure || f.coefficient%10 == 0 || !x.isLaidOutAsFraction()
}

// marks returns the zero value unless the hint is sure, and of one mark.
func (h *currencyHint) marks() marks {
	switch {
	case h.isSure && h.groups == comma:
		return withPoint
	case h.isSure && h.groups == dot:
		return withComma
	}
	return marks{}
}

// isLaidOutAsFraction reports whether x is like ₩12.345 or 12,345 ₩, which is how most locales write that fraction.
func (x *cell) isLaidOutAsFraction() bool {
	m := &x.mentions[0]
	_, after, _ := strings.Cut(x.text, x.figure.text)
	return x.figure.last == dot && m.isPrefix || x.figure.last == comma && !m.isPrefix && !strings.HasPrefix(after, m.text)
}

// placesAnywhere is like places, for a cell whose locale may be a Spanish one.
func (m marks) placesAnywhere(x *cell) (places int, ok bool) {
	m.millions = x.figure.whole.apostrophes != 0 && x.canMeanAny(ofSpanishAmerica)
	return m.places(&x.figure)
}

func (m marks) name() string {
	if m.points == dot {
		return "a decimal point"
	}
	return "a decimal comma"
}
