package locale

import "strings"

// A symbolSet is what a locale writes for currencies. A symbol is written; a sign, in words.go, is anything that is read as one.
type symbolSet struct {
	parent   uint16    // a position in symbolSets, where every line of parents ends with english
	meanings uint16    // a position in meanings, which lists those of its symbols whose meaning depends on the locale
	own      []pairing // where it differs from its parent, in order of code
}

const english = 0

// A pooled text is a position in pool, where a byte with its length precedes it. In the long tables,
// strings would take eight times the room.
type pooled uint16

func (p pooled) String() string { return pool[p+1:][:pool[p]] }

// A pairing is a currency's code, a space and a text: "USD US$".
type pairing pooled

const codeLength = len("USD")

func (p pairing) code() string { return pooled(p).String()[:codeLength] }
func (p pairing) text() string { return pooled(p).String()[codeLength+1:] }

// find returns the text for a code, among pairings in order of code.
func find(pairings []pairing, code string) (text string, found bool) {
	if len(code) != codeLength {
		return "", false
	}
	// Numbers compare several times as fast as strings do.
	order := func(s string) uint32 { return uint32(s[0])<<16 | uint32(s[1])<<8 | uint32(s[2]) }
	for wanted := order(code); len(pairings) > 0; {
		middle := len(pairings) / 2
		switch here := order(pairings[middle].code()); {
		case here == wanted:
			return pairings[middle].text(), true
		case here < wanted:
			pairings = pairings[middle+1:]
		default:
			pairings = pairings[:middle]
		}
	}
	return "", false
}

// symbolOf returns what is written for a currency, which may be its code.
func (s *symbolSet) symbolOf(code string) string {
	for ; ; s = &symbolSets[s.parent] {
		if symbol, found := find(s.own, code); found {
			return symbol
		}
		if s == &symbolSets[english] {
			return code
		}
	}
}

// meaningOf returns the code that is written with a sign, or "" if none is or the sign needs no locale.
func (s *symbolSet) meaningOf(sign *sign) string {
	for _, p := range meanings[s.meanings] {
		if p.text() == sign.text {
			return p.code()
		}
	}
	return ""
}

// codes are currency codes of three letters, with spaces between them.
type codes string

func (c codes) has(code string) bool {
	return len(code) == codeLength && strings.Contains(string(c), code)
}

// firstIn returns the first of c that others has too, or "".
func (c codes) firstIn(others codes) string {
	for i := 0; i < len(c); i += codeLength + 1 {
		if code := string(c[i : i+codeLength]); others.has(code) {
			return code
		}
	}
	return ""
}
