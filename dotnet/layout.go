package dotnet

import (
	"iter"
	"strings"
	"unicode/utf8"
)

// A token is one element of a custom layout.
type token struct {
	kind tokenKind
	text string
}

type tokenKind uint8

const (
	literal       tokenKind = iota
	forcedDigit             // 0
	optionalDigit           // #
	point
	comma
	percent
	perMille
	exponent // E or e, perhaps a sign, and zeros
	sectionEnd
)

// cutToken returns the first token of a layout that is not empty.
func cutToken(layout string) (t token, rest string) {
	r, size := utf8.DecodeRuneInString(layout)
	t, rest = token{literal, layout[:size]}, layout[size:]
	switch r {
	case '0':
		t.kind = forcedDigit
	case '#':
		t.kind = optionalDigit
	case '.':
		t.kind = point
	case ',':
		t.kind = comma
	case '%':
		t.kind = percent
	case '‰':
		t.kind = perMille
	case ';':
		t.kind = sectionEnd
	case '\'', '"':
		t.text, rest, _ = strings.Cut(rest, t.text)
	case '\\':
		_, size = utf8.DecodeRuneInString(rest)
		t.text, rest = rest[:size], rest[size:]
	case 'E', 'e':
		zeros := rest
		if strings.HasPrefix(rest, "+") || strings.HasPrefix(rest, "-") {
			zeros = rest[1:]
		}
		if after := strings.TrimLeft(zeros, "0"); len(after) < len(zeros) {
			return token{exponent, layout[:len(layout)-len(after)]}, after
		}
	}
	return t, rest
}

// tokens yields the tokens of a layout's first section.
func tokens(layout string) iter.Seq[token] {
	return func(yield func(token) bool) {
		for rest := layout; rest != ""; {
			var t token
			if t, rest = cutToken(rest); t.kind == sectionEnd || !yield(t) {
				return
			}
		}
	}
}

// The sections of a custom layout.
const (
	positiveSection = iota
	negativeSection
	zeroSection
)

// findSection returns the layout from that section on. A section that is missing
// or empty gives way to the first.
func findSection(layout string, index int) string {
	rest := layout
	for index > 0 && rest != "" {
		var t token
		if t, rest = cutToken(rest); t.kind == sectionEnd {
			index--
		}
	}
	if rest == "" || rest[0] == ';' {
		return layout
	}
	return rest
}

// A shape is what the placeholders of one section ask for.
type shape struct {
	whole, places             int // digit placeholders before and after the point
	forcedWhole, forcedPlaces int // of those, from the outermost 0 to the point
	shift                     int // the power of ten from %, ‰ and scaling commas
	grouped, scientific       bool
}

func shapeOf(section string) (s shape) {
	afterPoint := false
	commas := 0 // since the last digit before the point
	for t := range tokens(section) {
		switch isDigit := t.kind == forcedDigit || t.kind == optionalDigit; {
		case isDigit && afterPoint:
			if s.places++; t.kind == forcedDigit {
				s.forcedPlaces = s.places
			}
		case isDigit:
			s.whole, s.grouped, commas = s.whole+1, s.grouped || commas > 0, 0
			if t.kind == forcedDigit || s.forcedWhole > 0 {
				s.forcedWhole++
			}
		case t.kind == point:
			afterPoint = true
		case t.kind == comma && s.whole > 0 && !afterPoint:
			commas++
		case t.kind == percent:
			s.shift += 2
		case t.kind == perMille:
			s.shift += 3
		case t.kind == exponent:
			s.scientific = true
		}
	}
	s.shift -= 3 * commas
	return s
}
