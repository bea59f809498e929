package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Intl.NumberFormat runs on ICU, which departs from the CLDR's packages in these ways.

// notInICU are the scripts and variants for which Intl.NumberFormat falls back to the language.
var notInICU = []string{
	"az-Arab", "be-tarask", "bm-Nkoo", "ca-ES-valencia", "el-polyton", "en-Dsrt", "en-Shaw", "ha-Arab", "ku-Arab",
	"mn-Mong", "mni-Mtei", "ms-Arab", "sat-Deva", "zh-Latn",
}

func isLeftOut(tag string) bool {
	return slices.ContainsFunc(notInICU, func(prefix string) bool { return strings.HasPrefix(tag, prefix) })
}

// redirections are the tags for which it takes another locale's data.
var redirections = map[string]string{
	"ars": "ar-SA", "jaw": "jv", "sr-Cyrl-ME": "sr-Latn-ME", "ff-GH": "ff", "ff-GM": "ff", "ff-LR": "ff", "ff-NG": "ff", "ff-SL": "ff",
}

// posix is a variant that only ICU has: American English without groups.
const posix = "en-US-u-va-posix"

// amend adds that variant, and gives the old escudo in Cape Verde the group mark of that locale, and not Portugal's.
func (data *cldr) amend() {
	delete(data.locales["pt-CV"].currencies["PTE"], "group")

	english := data.locales["en"]
	numbers := maps.Clone(english.numbers)
	numbers["decimalFormats-numberSystem-latn"] = []byte(`{"standard": "0.######"}`)
	numbers["currencyFormats-numberSystem-latn"] = fmt.Appendf(nil, `{"standard": "¤\u00a00.00", "accounting": %q}`,
		english.field("currencyFormats-numberSystem-latn", "accounting"))
	data.locales[posix] = &locale{numbers, english.currencies}
}
