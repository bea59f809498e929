package judge

import (
	"maps"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/internal/test/model"
	"github.com/decimal/decimal/locale"
	"github.com/decimal/decimal/money"
)

// A custom is how one locale writes numbers, as a pattern for each way to read one.
type custom struct {
	locale locale.Locale
	ways   []*regexp.Regexp
	last   []*regexp.Regexp // those that count only if the others do not match
}

// way matches a whole text with one number, whose groups are separated by one of those characters.
func way(separators, point string) *regexp.Regexp {
	whole := `\d*`
	for _, s := range separators {
		whole += strings.ReplaceAll(`|[1-9]\d{0,2}(?:_\d{3})+|[1-9]\d?(?:_\d{2})+_\d{3}`, "_", regexp.QuoteMeta(string(s)))
	}
	return wayWith(whole, point)
}

// inMillions matches a number whose millions have an apostrophe after them.
func inMillions(separators, point string) *regexp.Regexp {
	return wayWith(strings.ReplaceAll(`[1-9]\d{0,2}(?:_\d{3})?(?:'\d{3}_\d{3})+`, "_", "["+separators+"]"), point)
}

func wayWith(whole, point string) *regexp.Regexp {
	return regexp.MustCompile(`^(\D*?)(` + whole + `)(?:[` + point + `\x{66b}](\d*))?([eE][-+]?\d+)?(\D*)$`)
}

var (
	withPoint, withComma = way(", '", "."), way(". '", ",")
	customs              = []custom{
		{locale.MustLookup("en-US"), []*regexp.Regexp{withPoint}, nil},
		{locale.MustLookup("de-DE"), []*regexp.Regexp{withComma}, nil},
		{locale.MustLookup("fr-FR"), []*regexp.Regexp{withComma, way(" '", ".")}, nil},
		{locale.MustLookup("ar-EG"), []*regexp.Regexp{withPoint}, []*regexp.Regexp{withComma}},
		{locale.MustLookup("en-ZA"), []*regexp.Regexp{withComma, way(" '", ".")}, []*regexp.Regexp{withPoint}},
		{locale.MustLookup("es-CO"), []*regexp.Regexp{withComma}, []*regexp.Regexp{inMillions(". ", ",")}},
	}
	ofNoLocale = custom{ways: []*regexp.Regexp{withComma, withPoint}, last: []*regexp.Regexp{inMillions(". ", ","), inMillions(", ", ".")}}

	abbreviation = regexp.MustCompile(`^(\D*(?:[\pL\pM]|[BSbs]/))\.(\d)`)
	notExponent  = regexp.MustCompile(`^\D*[eE]`)
	strayMark    = regexp.MustCompile(`[.,\x{66b}]0|0[.,\x{66b}]`)
	noCents      = regexp.MustCompile(`^\s*[:/]-+`)
	signAsMark   = regexp.MustCompile(`(\d)[¢-¥\x{20a0}-\x{20cf}](\d\d\D*)$`)
	debit        = regexp.MustCompile(`\d(?:\D*[^\pL\pM])?(?:Db|DB|db)(?:$|[^\pL\pM])`)
	dobra        = regexp.MustCompile(`(?i)st[nd]|dobra|db.*db`)
	withPlaces   = regexp.MustCompile(`(?i)[$€£]|usd|eur|rs|kr|[dc]r|db`)
	anyCurrency  = regexp.MustCompile(`[\pL\p{Sc}]`)
	negation     = regexp.MustCompile(`[-(]|(?:^|[^\pL\pM])[Dd][Rr](?:$|[^\pL\pM])`)
)

// plainly spells digits, signs and separators in ASCII, and drops what is invisible.
func plainly(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsDigit(r):
			return '0' + digitValue(r)
		case r == '￥' || r == '￡' || r == '￦':
			return '¥' // any symbol will do
		case '！' <= r && r <= '～':
			return r - '！' + '!'
		case unicode.Is(unicode.Cf, r):
			return -1
		case unicode.IsSpace(r):
			return ' '
		case unicode.Is(unicode.Pd, r) || strings.ContainsRune("−⁻₋➖", r):
			return '-'
		case r == '’' || r == '´' || r == '\u066c':
			return '\''
		case r == '\u060c' || r == '\u2e41':
			return ','
		}
		return r
	}, text)
}

func digitValue(r rune) rune {
	for _, span := range unicode.Nd.R32 {
		if rune(span.Lo) <= r && r <= rune(span.Hi) {
			return (r - rune(span.Lo)) % 10
		}
	}
	for _, span := range unicode.Nd.R16 {
		if r <= rune(span.Hi) {
			return (r - rune(span.Lo)) % 10
		}
	}
	panic("not a digit")
}

// readings returns the values that a text can have.
func (c custom) readings(text string) map[string]bool {
	found := readingsBy(text, c.ways)
	if len(found) == 0 {
		return readingsBy(text, c.last)
	}
	// A currency that may have no places can settle a doubt, but only for the whole number.
	if len(found) > 1 && anyCurrency.MatchString(withPlaces.ReplaceAllString(plainly(text), "")) {
		maps.DeleteFunc(found, func(value string, _ bool) bool { return strings.Contains(value, ".") })
	}
	return found
}

func readingsBy(text string, ways []*regexp.Regexp) map[string]bool {
	found := make(map[string]bool)
	text = abbreviation.ReplaceAllString(plainly(text), "$1 $2")
	text = signAsMark.ReplaceAllString(text, "$1\u066b$2")
	text = notExponent.ReplaceAllString(text, "$0 ")
	if !strings.ContainsAny(text, "0123456789") {
		return map[string]bool{"0": strings.Contains(text, "-")}
	}
	for _, way := range ways {
		at := way.FindStringSubmatchIndex(text)
		if at == nil {
			continue
		}
		parts := way.FindStringSubmatch(text)
		before, whole, fraction, exponent, after := parts[1], parts[2], parts[3], parts[4], parts[5]
		isGrouped := strings.ContainsAny(whole, ",. '")
		if whole != "" && strayMark.MatchString(before+"0") || strayMark.MatchString("0"+after) || whole+fraction == "" || isGrouped && exponent != "" {
			continue
		}
		if endsInMark := at[6] >= 0 && fraction == ""; endsInMark && exponent == "" {
			after = strings.TrimLeft(after, "-")
		}
		number := strings.NewReplacer(",", "", ".", "", " ", "", "'", "").Replace(whole) + "." + fraction + exponent
		if negation.MatchString(before+"0"+noCents.ReplaceAllString(after, "")) || debit.MatchString(text) && !dobra.MatchString(text) {
			number = "-" + number
		}
		found[model.Text(model.Parse(number, true))] = true
	}
	return found
}

// Written checks that whatever is read from a text is its one reading, with exactly its digits and its
// sign, and that the readers agree. It returns how many of the locales read it.
func Written(t testing.TB, text string) (read int) {
	t.Helper()
	check := func(reader string, c custom, got string) {
		if want := c.readings(text); got != "!syntax" && (len(want) != 1 || !want[got]) {
			t.Fatalf("%s read %+q as %s, and it can be %v", reader, text, got, want)
		}
	}
	for _, c := range customs {
		d, err := c.locale.Parse(text)
		check(c.locale.String(), c, dectest.Text(d, err))
		a, amountErr := c.locale.ParseAmount(text, money.USD)
		check(c.locale.String()+", as an amount,", c, dectest.Text(a.Decimal(), amountErr))
		if column, _ := c.locale.ParseColumn([]string{text}); err == nil {
			if read++; len(column) != 1 || column[0] != (dec128.NullDecimal{Decimal: d, Valid: true}) {
				t.Fatalf("%v read %+q as %v, and in a column as %v", c.locale, text, d, column)
			}
		}
	}
	switch column, err := locale.ParseColumn([]string{text}); {
	case err != nil:
		check("ParseColumn", ofNoLocale, dectest.ErrorText(err))
	case column[0].Valid:
		check("ParseColumn", ofNoLocale, dectest.Text(column[0].Decimal, nil))
	case strings.Trim(plainly(text), ` -'="`) != "":
		t.Fatalf("%+q was taken for a missing value", text)
	}
	return read
}
