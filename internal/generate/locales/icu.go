package main

import (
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

// amend gives the old escudo in Cape Verde the group mark of that locale, and not Portugal's.
func (data *cldr) amend() { delete(data.locales["pt-CV"].currencies["PTE"], "group") }
