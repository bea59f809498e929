package locale

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/decimal/decimal/internal/codec"
)

// marks says what a locale uses separators for. A dot or comma in neither set may be either.
type marks struct {
	points, groups kind
	groupSize      uint8 // one that is read beside threes and the Indian way
	millions       bool  // an apostrophe may mark those, as in Spanish
}

var (
	withPoint = marks{points: dot, groups: comma}
	withComma = marks{points: comma, groups: dot}
)

func (n *notation) marks() marks {
	return marks{points: kindOf(n.point), groups: kindOf(n.group), groupSize: n.lastGroup}
}

// clashesWith reports whether a decimal mark of one separates groups in the other.
func (m marks) clashesWith(o marks) bool { return m.points&o.groups|m.groups&o.points != 0 }

func (m marks) and(o marks) marks {
	m.points, m.groups = m.points|o.points, m.groups|o.groups
	return m
}

// readings returns whether the last separator of a figure can be the decimal mark, and whether the figure
// can be a whole number. Exactly one must hold.
func (m marks) readings(f *figure) (asFraction, asWhole bool) {
	if f.last == 0 {
		return false, true
	}
	asFraction = f.last&(points&^m.groups|m.points) != 0 && f.last&f.whole.separators == 0 && (f.whole.count == 1 || m.allow(f, f.whole))
	return asFraction, f.last&m.points == 0 && m.allow(f, f.whole.with(f.last, f.lastGroup))
}

// allow reports whether g is a way to group the whole part of f.
func (m marks) allow(f *figure, g groups) bool {
	return m.allowSizes(g) && g.separators&(m.points|surePoint|dollar) == 0 && (!g.isMixed() || m.millions && g.marksMillions()) &&
		!f.hasExponent && !f.startsWithZero()
}

func (m marks) allowSizes(g groups) bool {
	return g.hasSizes(3, 3) || g.hasSizes(3, 2) || g.hasSizes(int(m.groupSize), int(m.groupSize))
}

// places returns how many digits of f are after its decimal mark, and whether it has one reading.
func (m marks) places(f *figure) (places int, ok bool) {
	asFraction, asWhole := m.readings(f)
	if asFraction {
		places = f.lastGroup
	}
	return places, asFraction != asWhole
}

// explain returns the error for a figure that has no reading in a locale, or two.
func (m marks) explain(f *figure, locale string, point rune) error {
	if asFraction, _ := m.readings(f); asFraction {
		return syntaxError("%s could be a decimal mark or separate thousands, and %s uses it for neither", f.name(f.last), locale)
	}
	switch asFraction, asWhole := (marks{}).readings(f); {
	case asFraction && f.last&m.groups != 0:
		return syntaxError("%s stands as a decimal mark, but in %s it separates thousands, and the decimal mark is %s: is the locale right?",
			f.name(f.last), locale, codec.Character(string(point)))
	case asFraction || asWhole:
		return syntaxError("%s separates thousands here, but in %s it is the decimal mark: is the locale right?", f.name(m.points), locale)
	}
	return f.fault()
}

// fault returns the error for a figure that has no reading in any locale.
func (f *figure) fault() error {
	whole := f.whole
	if f.last&points == 0 || f.last&whole.separators != 0 {
		whole = whole.with(f.last, f.lastGroup)
	}
	switch {
	case whole.separators&dollar != 0:
		return syntaxError("%s stands between digits", f.name(dollar))
	case whole.separators&surePoint != 0:
		return syntaxError("the decimal mark %s is not the last separator", f.name(surePoint))
	case whole.isMixed():
		return syntaxError("it mixes the separators %s", f.names(whole.separators))
	case f.hasExponent:
		return syntaxError("it has both an exponent and the separator %s", f.name(whole.separators))
	case (marks{}).allowSizes(whole):
		return syntaxError("the group before %s starts with 0", f.name(whole.separators))
	case whole.separators&points != 0:
		return syntaxError("%s cannot be the decimal mark, and does not separate groups of three digits", f.name(whole.separators))
	}
	return syntaxError("%s stands between digits, but not between groups of three", f.name(whole.separators))
}

// name names the first separator of f that is of those kinds.
func (f *figure) name(kinds kind) string {
	c := cursorAt(f.text)
	for !c.is(kinds | end) {
		c.advance()
	}
	switch r, _ := utf8.DecodeRuneInString(c.rest); {
	case r == ' ':
		return "a space"
	case c.is(space):
		return fmt.Sprintf("a space (%U)", r)
	case r == '\'':
		return "an apostrophe"
	}
	return codec.Character(c.rest)
}

func (f *figure) names(kinds kind) string {
	var names []string
	for ; kinds != 0; kinds &= kinds - 1 {
		names = append(names, f.name(kinds&-kinds))
	}
	return strings.Join(names, " and ")
}
