package main

import "strings"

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
