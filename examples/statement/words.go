package main

import (
	"slices"
	"strings"
)

// These are the words that banks use, in lower case. The lists are model-written: add those of your bank.
var (
	debitWords = setOf(`- d s dr db dt dbt dbit debit debits debet débit débito debito withdrawal withdrawals expense out outgoing outflow
		af soll belastung lastschrift ausgang ausgabe cargo debe gasto retiro egreso saída saida dare addebito uscita
		dépense retrait uttag udgift obciążenie wydatek výdaj terhelés borç gider meno deebet debetas debets χρέωση дебет
		списание расход витрати חובה مدين 支出 借 借方 出金 支払 출금 지출`)
	creditWords = setOf(`+ c h k cr ct cdt crdt credit credits kredit kredyt crédit crédito credito deposit deposits income in incoming
		inflow bij haben gutschrift eingang einnahme abono haber ingreso depósito entrada avere accredito entrata recette
		dépôt insättning indtægt uznanie wpływ příjem jóváírás alacak gelir tulo kreedit kreditas kredīts πίστωση кредит
		зачисление приход пополнение надходження זכות دائن 收入 存入 贷 貸 贷方 貸方 入金 収入 입금 수입`)

	// The names of columns: one that says debit or credit; one that may; and one where a debit is a kind of card.
	directionNames = setOf(`dc cd dk sh drcr crdr dbcr cdtdbtind debitcredit creditdebit sollhaben afbij 借贷标志 收支 入出金区分`)
	typeWords      = setOf(`type typ tipo art sign signe signo segno sens direction indicator ind flag kennzeichen kz`)
	paymentWords   = setOf(`card karte carte tarjeta cartão carta method funding`)

	currencyWords = setOf(`currency ccy curr cur währung waehrung devise monnaie divisa moneda moeda valuta munt muntsoort waluta měna mena
		pénznem devizanem valuutta döviz валюта 币种 货币 幣別 通貨 통화`)

	// These begin the words for the currency in which a payment was made, and not booked.
	foreignWords = setOf(`orig orygin foreign local fx instructed exchange ursprung fremd oorspr vreemd étrang extranj estrang ester původ
		ursprungl`)

	totalWords = setOf(`total totals totale totales totaal totalt totaux subtotal subtotals brought carried vortrag sum summa gesamt razem
		suma celkem összesen yhteensä toplam итого всего`)
	balanceWords   = setOf(`balance saldo solde sold kontostand zůstatek egyenleg bakiye behållning остаток залишок`)
	summaryEndings = strings.Fields(`saldo saldovortrag summe egyenleg 合計 合计 小計 小计 总计 總計 余额 餘額 残高 합계 잔액`)

	// These stand beside a word for a balance or a total.
	qualifiers = setOf(`opening closing beginning starting ending start end previous prior initial final available current ledger running
		daily statement account book forward fwd b c f grand sub net debit debits credit credits deposits withdrawals
		amount alter neuer soll haben ancien nouveau précédent créditeur débiteur général sous anterior inicial atual
		actual disponible do dia iniziale finale contabile disponibile oud nieuw vorig początkowe końcowe ingående utgående
		počáteční konečný nyitó záró awal akhir входящий исходящий на начало конец периода`)
	beforeDate   = setOf(`as on at per am vom zum au al em op`)
	pendingWords = setOf(`pending vorgemerkt offen attente pendiente pendente reserverat reservert blokada`)
)

type set map[string]bool

func setOf(words string) set {
	s := make(set)
	for word := range strings.FieldsSeq(words) {
		s[word] = true
	}
	return s
}

func (s set) hasAny(words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return s[word] })
}

// beginAny reports whether a member of s begins one of the words.
func (s set) beginAny(words []string) bool {
	for prefix := range s {
		if slices.ContainsFunc(words, func(word string) bool { return strings.HasPrefix(word, prefix) }) {
			return true
		}
	}
	return false
}
