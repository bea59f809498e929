package locale

import (
	"cmp"
	"slices"
	"strings"
)

// A tag has the parts of a language tag that bear on numbers.
type tag struct {
	language, script, region string
	digits                   string // the name of a numbering system
	isPOSIX                  bool   // the variant, which only en-US has
}

const (
	maxTagLength = 255
	letters      = "abcdefghijklmnopqrstuvwxyz"
	numerals     = "0123456789"
)

// parseTag reads a tag of BCP 47 or a name of POSIX, and replaces its outdated codes.
func parseTag(name string) (t tag, ok bool) {
	if len(name) > maxTagLength {
		return t, false
	}
	name, modifier, _ := strings.Cut(strings.ToLower(strings.TrimSpace(name)), "@")
	name, _, _ = strings.Cut(name, ".")
	if name == "c" || name == "posix" {
		name = "en"
	}
	rest := subtags(strings.Split(strings.ReplaceAll(name, "_", "-"), "-"))
	t.language = rest.take(letters, 2, 3)
	t.script = rest.take(letters, 4, 4)
	if t.region = rest.take(letters, 2, 2); t.region == "" {
		t.region = rest.take(numerals, 3, 3)
	}
	for {
		variant := rest.take(letters+numerals, 4, 8)
		if variant == "" {
			break
		}
		t.isPOSIX = t.isPOSIX || variant == "posix"
	}
	for extension := ""; len(rest) > 0; {
		singleton := rest.take(letters+numerals, 1, 1)
		if singleton != "" && extension != "x" {
			extension = singleton
		}
		key := rest.take(letters+numerals, 1, 8)
		if key == "" || extension == "" {
			return t, false
		}
		if extension == "u" && key == "nu" {
			t.digits = rest.take(letters, 3, 8)
		}
		if extension == "u" && key == "va" {
			t.isPOSIX = rest.take(letters+numerals, 3, 8) == "posix"
		}
	}
	return t.canonical(modifier), t.language != ""
}

type subtags []string

// take removes and returns the first subtag, if it has such characters and such a length.
func (s *subtags) take(alphabet string, least, most int) (subtag string) {
	if rest := *s; len(rest) > 0 && least <= len(rest[0]) && len(rest[0]) <= most && strings.Trim(rest[0], alphabet) == "" {
		subtag, *s = rest[0], rest[1:]
	}
	return subtag
}

func (t tag) canonical(posixModifier string) tag {
	switch posixModifier {
	case "latin":
		t.script = "latn"
	case "cyrillic":
		t.script = "cyrl"
	case "devanagari":
		t.script = "deva"
	}
	if t.script != "" {
		t.script = strings.ToUpper(t.script[:1]) + t.script[1:]
	}
	t.region = successorOf(strings.ToUpper(t.region))
	parts := strings.Split(successorOf(t.language), "-")
	t.language = parts[0]
	for _, part := range parts[1:] { // "sh" is "sr-Latn", and "prs" is "fa-AF"
		if len(part) == len("Latn") {
			t.script = cmp.Or(t.script, part)
		} else {
			t.region = cmp.Or(t.region, part)
		}
	}
	t.isPOSIX = t.isPOSIX && t.language == "en" && t.script == "" && t.region == "US"
	return t
}

// successorOf returns today's code for a language or region.
func successorOf(code string) string {
	_, rest, replaced := strings.Cut(successors, " "+code+":")
	if replaced {
		code, _, _ = strings.Cut(rest, " ")
	}
	return code
}

func (t tag) String() string {
	var extension string
	if t.digits != "" {
		extension = "nu-" + t.digits
	}
	if t.isPOSIX {
		extension = join(extension, "va-posix")
	}
	if extension != "" {
		extension = "u-" + extension
	}
	return join(t.language, t.script, t.region, extension)
}

func join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "-")
}
