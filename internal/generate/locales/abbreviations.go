package main

import (
	"slices"
	"strings"

	"github.com/decimal/decimal/money"
)

// abbreviations are what people write for currencies, beside the signs of the CLDR. The codes after a
// bar are meant only where the locale or the caller expects them. The list is model-written.
var abbreviations = map[string]string{
	// The Americas
	"$": "| MOP PAB TOP WST", "US $": "USD", "U$S": "USD", "U$D": "USD", "U$": "USD", "C $": "CAD", "CA $": "CAD", "$ CA": "CAD",
	"Can$": "CAD", "CDN$": "CAD", "Mex$": "MXN", "R $": "BRL", "S/.": "PEN", "Bs.": "BOB VES", "Gs.": "PYG", "Q.": "GTQ", "L.": "HNL",

	// Europe
	"₤": "GBP ITL", "Fr.": "CHF | XAF XOF XPF", "SFr.": "CHF", "sFr.": "CHF", "kr.": "DKK ISK NOK SEK", "Kr.": "DKK ISK NOK SEK",
	"KR": "DKK ISK NOK SEK", "Dkr.": "DKK", "Nkr.": "NOK", "Skr.": "SEK", "zl": "PLN", "Kc": "CZK", "Ft.": "HUF", "DM": "DEM",
	"lei": "RON | MDL", "лей": "| MDL", "Lek": "ALL", "Leke": "ALL", "lv.": "BGN", "din.": "RSD", "den.": "MKD", "Br": "BYN ETB",
	"руб.": "RUB | BYN", "р.": "RUB BYN", "Р.": "RUB | BYN", "бел. руб.": "BYN", "грн.": "UAH",

	// Africa and the Middle East
	"F": "| XAF XOF XPF", "CFA": "XAF XOF", "FCFA": "| XOF", "Frs.": "| CHF XAF XOF", "N": "| NGN", "GH¢": "GHS", "KSh.": "KES", "KShs.": "KES",
	"TSh.": "TZS", "USh.": "UGX", "Shs.": "KES TZS UGX", "DH": "AED MAD", "Dh": "AED MAD", "Dhs.": "AED MAD", "DA": "DZD", "DT": "TND",
	"LE": "EGP", "L.E.": "EGP", "KD": "KWD", "BD": "BHD", "JD": "JOD", "QR": "QAR", "SR": "SAR", "NIS": "ILS", `ש"ח`: "ILS", "ש״ח": "ILS",
	"ريال": "IRR OMR QAR SAR YER", "﷼": "IRR OMR QAR SAR YER", "درهم": "AED MAD", "دينار": "BHD DZD IQD JOD KWD LYD TND", "جنيه": "EGP | SDG",

	// Asia and Oceania
	"Rs.": "INR LKR MUR NPR PKR | SCR", "RS.": "INR LKR MUR NPR PKR | SCR", "Re.": "| INR NPR", "₨": "INR | SCR", "रु.": "INR NPR", "रू.": "| INR", "Tk.": "BDT",
	"тг.": "KZT", "сум": "UZS", "so'm": "UZS", "сом": "| TJS", "円": "JPY", "元": "CNY | HKD MOP TWD", "RMB": "CNY", "NTD": "TWD", "NT $": "TWD", "HK $": "HKD",
	"원": "KRW", "đ": "VND", "VNĐ": "VND", "บาท": "THB", "Rp.": "IDR", "P": "| PHP", "S$": "SGD", "SG$": "SGD", "AU $": "AUD", "NZ $": "NZD",
}

func abbreviationUsages() (usages []usage) {
	for text, codes := range abbreviations {
		isMain := true
		for code := range strings.FieldsSeq(codes) {
			if code == "|" {
				isMain = false
			} else {
				usages = append(usages, usage{text, code, isMain, isMain})
			}
		}
	}
	return usages
}

// unitSigns stand for a unit of that English name, whatever its country. The list is model-written.
var unitSigns = map[string][]string{
	"escudo": {"Esc."}, "guilder": {"ƒ", "fl."}, "florin": {"ƒ", "fl."}, "franc": {"Fr."}, "dinar": {"din."},
	"colón": {"₡"}, "ruble": {"руб.", "р."}, "rupee": {"Rs.", "₨"},
}

// unitUsages lets each of those signs mean any currency of its unit, where that is expected.
func unitUsages(data *cldr) (usages []usage) {
	recent := data.recentlyWithdrawn()
	for code, units := range data.locales["en"].units() {
		for _, unit := range units {
			for _, text := range unitSigns[unit] {
				if !money.MustParseCurrency(code).Withdrawn() || slices.Contains(recent, code) {
					usages = append(usages, usage{text: text, code: code})
				}
			}
		}
	}
	return usages
}

// madeForTheNewCurrency are the signs that tell a currency from the one that it replaced.
var madeForTheNewCurrency = []string{"Bs.S", "MTn", "GH₵", "GH¢", "₺", "₽", "₼"}

// inheritedUsages lets a sign mean the withdrawn currency of the same country and unit, where that is
// expected. The CLDR moves a sign to the successor, so it no longer says that TRL was written "TL".
func inheritedUsages(data *cldr, current []usage) (usages []usage) {
	units := data.locales["en"].units()
	for _, code := range data.recentlyWithdrawn() {
		for _, u := range current {
			hasSameUnit := slices.ContainsFunc(units[code], func(unit string) bool { return slices.Contains(units[u.code], unit) })
			if u.code[:2] == code[:2] && hasSameUnit && !money.MustParseCurrency(u.code).Withdrawn() && !slices.Contains(madeForTheNewCurrency, u.text) {
				usages = append(usages, usage{text: u.text, code: code})
			}
		}
	}
	return usages
}
