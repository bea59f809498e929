package main

import "testing"

const inDoubt = "it could be a balance or a total"

var summaries = []sheet{
	{header + "2026-03-01,Beginning balance as of 03/01/2026,1000.00\n" + rows + "2026-03-31,Ending Balance:,915.80\n", "Amount", "-84.20"},
	{header + "01.03.2026,Anfangssaldo,1000.00\n" + rows + "31.03.2026,Neuer Kontostand,915.80\n", "Amount", "-84.20"},
	{header + "2026-03-01,SALDO ANTERIOR,1000.00\n" + rows + "2026-03-31,期末余额,915.80\n", "Amount", "-84.20"},
	{header + "2026-03-01,Balance b/f,1000.00\n" + rows + ",Subtotal,-84.20\n" + rows + "Grand total,,-168.40\n", "Amount", "-168.40"},
	{header + rows + ",,-84.20\n2026-04-01,a,1.00\n2026-04-02,b,2.00\n,,3.00\n,,-81.20\n", "Amount", "-81.20"},
	{header + "2026-03-01,Brought forward,10.00\n" + rows + "2026-03-31,Closing balance (EUR),-74.20\n", "Amount", "-84.20"},
	{header + rows + "Total for March,,84.20\n", "Amount", "-84.20"},
	{header + rows + "2026-03-31,Total,-84.20\n", "Amount", "-84.20"},
	{header + rows + ",Kokku,-84.20\n", "Amount", "-84.20"},
	{header + rows + ",Closing balance,915.80\n", "Amount", "-84.20"},
	{header + rows + "2026-03-31,Sum,-84.20\n", "Amount", "-84.20"},
	{header + rows + "2026-03-06,Subtotal,-84.20\n" + rows, "Amount", "-168.40"},
	{header + "2026-03-01,Opening balance,1000.00\n" + rows + ",,915.80\n", "Amount", "-84.20"},
	{header + "2026-03-02,x,54.20-\n2026-03-03,y,30.00-\n,,84.20-\n", "Amount", "-84.20"},
	{header + rows + "2026-03-31,Closing balance,15.80\n2026-04-01,Opening balance,15.80\n" + rows, "Amount", "-168.40"},
	{"Note,Amount\nx,5\ny,6\nTotal,11\n", "Amount", "11"},
	{"Date,Text,Amount,Currency\n2026-03-02,x,-5,EUR\n2026-03-03,y,-6,EUR\n,,-11,EUR\n", "Amount", "-11"},

	// Payments that sound or look like one
	{header + "2026-03-01,New Balance,-90.00\n" + rows + "2026-03-06,NEW BALANCE,-10.00\n", "Amount", "-184.20"},
	{header + rows + "2026-03-06,TOTAL 4711,-60.00\n2026-03-07,Balance transfer,-1.00\n2026-03-08,Total,-50.00\n", "Amount", "-195.20"},
	{header + "2026-03-01,Gym,-30.00\n2026-03-02,Total Fitness,-30.00\n", "Amount", "-60.00"},
	{header + rows + "2026-03-06,Final balance payment,-10.00\n" + rows, "Amount", "-178.40"},
	{header + rows + "2026-03-06,Books,-84.20\n", "Amount", "-168.40"},
	{header + rows + ",Same day,-1.00\nPending,Cafe,-2.00\n2026-03-07,,-3.00\n", "Amount", "-90.20"},
	{"Amount\n1\n2\n3\n", "Amount", "6"},
	{"Note,Amount\nx,5\n,7\ny,1\n", "Amount", "13"},
	{header + rows + "2026-03-06,Balance,0.00\n" + rows, "Amount", "-168.40"},
	{header + "2026-03-01,Tea,1.00\n2026-03-02,Milk,2.00\n2026-03-03,Jam,4.00\n2026-03-04,Wine,7.00\n", "Amount", "14.00"},
	{header + rows + "2026-03-06,Tea,-1.10\n2026-03-07,Wine,-85.30\n2026-03-08,Jam,-1.00\n", "Amount", "-171.60"},
	{header + rows + "2026-03-06,Monthly,-5.00\n2026-03-07,Monthly gym total,-1.00\n", "Amount", "-90.20"},
	{"Date,Value date,Text,Amount\n2026-03-02,2026-03-02,x,-5\n2026-03-03,2026-03-03,y,-6\n,2026-03-04,z,-11\n2026-03-05,2026-03-05,w,-1\n", "Amount", "-23"},

	// Either
	{header + "2026-03-01,Gym,-30.00\n2026-03-31,Total,-30.00\n", "Amount", "error: line 3: " + inDoubt},
	{header + rows + "2026-03-31,Closing balance March,915.80\n", "Amount", "error: line 4: " + inDoubt},
	{header + rows + "2026-03-31,Closing balance March,-84.20\n" + rows, "Amount", "error: line 4: " + inDoubt},
	{header + rows + ",New Balance,-1.00\n" + rows, "Amount", "error: line 4: " + inDoubt},
	{header + rows + ",Kokku,-84.20\n" + rows, "Amount", "error: line 4: " + inDoubt},
	{header + ",,1000.00\n" + rows, "Amount", "error: line 2: " + inDoubt + ": -skip 2…-keep 2"},
	{header + ",,1000.00\n" + rows, "-skip 2 Amount", "-84.20"},
	{header + ",,1000.00\n" + rows, "-keep 2 Amount", "915.80"},
	{header + "Algjääk,,1000.00\n" + rows, "Amount", "error: line 2: " + inDoubt},
	{header + rows + "2026-03-31,Saldo,915.80\n", "Amount", "error: line 4: " + inDoubt},
	{header + rows + "2026-03-31,,-84.20\n", "Amount", "error: line 4: " + inDoubt},
	{header + "2026-03-01,Opening balance March,1000.00\n" + rows, "Amount", "error: line 2: " + inDoubt},
	{header + "2026-03-01,Previous Balance,1000.00\n" + rows + "2026-03-31,New Balance,915.80\n", "Amount", "error: line 5: " + inDoubt},
	{header + "2026-03-01,Algjääk,1000.00\n" + rows + "2026-03-31,Lõppjääk,915.80\n", "Amount", "error: line 5: " + inDoubt},
	{header + rows + "2026-03-06,Statement balance,200.00\n" + rows, "Amount", "error: line 4: " + inDoubt},
	{header + "2026-03-01,Cafe,-3.00\n,Cafe,-3.00\n", "Amount", "error: line 3: " + inDoubt},
	{"Note,Amount\nx,5\nTotal,7\n", "Amount", "error: line 3: " + inDoubt},
	{"Note,Amount\nx,5\ny,6\n,11\n", "Amount", "error: line 4: " + inDoubt},
}

// marked returns a file with a debit of 9.00 and a credit of 25.00.
func marked(name, debit, credit string) string {
	return "Date;Text;" + name + ";Amount\n2026-03-02;Rent;" + debit + ";9.00\n2026-03-03;Pay;" + credit + ";25.00\n"
}

var directions = []sheet{
	{"Date,Type,D/C,Amount\n2026-03-02,debit,D,9.00\n2026-03-03,credit,C,25.00\n", "Amount", "16.00"},
	{"Date,Debit/Credit,Amount\n2026-03-02,D,9.00\n2026-03-03,D,25.00\n", "Amount", "-34.00"},
	{"Date,Type,Amount\n2026-03-02,debit,9.00\n2026-03-03,credit,-25.00\n2026-03-04,debit,0.00\n", "Amount", "-16.00"},
	{"Date,Type,Amount\n2026-03-02,debit,-9.00\n2026-03-03,credit,-25.00\n2026-03-04,credit,50.00\n", "Amount", "16.00"},
	{"Date,Kind,Amount\n2026-03-02,D,9.00\n2026-03-03,C,25.00\n2026-03-04,X,1.00\n", "Amount", "error: line 4: …is neither"},
	{"Date,Amount,Left\n2026-03-02,9.00,91.00\n2026-03-03,25.00,66.00\n2026-03-04,1.00,65.00\n", "Amount", "35.00"},
	{marked("Transaction Type", "debit", "credit"), "Amount", "16.00"},
	{marked("Soll/Haben", "S", "H"), "Amount", "16.00"},
	{marked("", "S", "H"), "Amount", "16.00"},
	{marked("CdtDbtInd", "DBIT", "CRDT"), "Amount", "16.00"},
	{marked("Dr / Cr", "Dr.", "Cr."), "Amount", "16.00"},
	{marked("Sens", "Débit", "Crédit"), "Amount", "16.00"},
	{marked("Sign", "-", "+"), "Amount", "16.00"},
	{marked("Тип", "Списание", "Зачисление"), "Amount", "16.00"},
	{marked("收/支", "支出", "收入"), "Amount", "16.00"},
	{marked("Direction", "OUT", "IN"), "Amount", "16.00"},
	{marked("D/C", "D", "D"), "Amount", "-34.00"},
	{marked("Type", "Debit", "Credit") + "2026-03-31;Closing balance;;16.00\n", "Amount", "16.00"},
	{"2026-03-02,9.00,D\n2026-03-03,25.00,C\n", "2", "16.00"},

	// Columns that say nothing of signs
	{marked("Size", "S", "S"), "Amount", "34.00"},
	{marked("Note", "-", "-"), "Amount", "34.00"},
	{marked("Paid by", "Debit card", "Credit card"), "Amount", "34.00"},
	{"Payee,Amount\nDB,9.00\nCafe,1.00\nHotel,5.00\n", "Amount", "15.00"},
	{marked("Category", "Food", "Rent"), "Amount", "34.00"},
	{"Date,Type,Debit,Credit\n2026-03-02,DEBIT,9.00,\n2026-03-03,CREDIT,,25.00\n", "Debit", "9.00"},

	// Amounts that have their own signs
	{"Type,Amount\nDEBIT,-9.00\nCREDIT,25.00\n", "Amount", "16.00"},
	{"Type,Amount\nDEBIT,9.00\nCREDIT,-25.00\n", "Amount", "-16.00"},
	{"Type,Amount\nDEBIT,-9.00\nDEBIT,-2.00\nDEBIT,1.00\nCREDIT,25.00\n", "Amount", "15.00"},
	{"Type,Amount\nDEBIT,-9.00\nFEE,-1.00\n", "Amount", "-10.00"},

	// Doubts
	{"Type,Amount\nDEBIT,9.00\nDEBIT,-2.00\nCREDIT,25.00\n", "Amount", "error: line 3: this amount is negative…-debit"},
	{"Type,Amount\nDEBIT,9.00\nDEBIT,-2.00\nCREDIT,25.00\n", "-debit type=debit Amount", "18.00"},
	{marked("Type", "Debit", "Interest"), "Amount", `error: line 3: column 3, "Type" seems to say debit or credit, and "Interest" is neither…-debit`},
	{marked("Type", "ACH debit", "Wire credit"), "Amount", "error: line 2: …-debit"},
	{marked("Debit/Credit", "1", "2"), "Amount", "error: line 2: …-debit"},
	{marked("Buy/Sell", "Buy", "Sell"), "Amount", "error: line 2: …-debit"},
	{marked("Grade", "D", "C"), "Amount", "error: …may say debit or credit…-debit"},
	{marked("Card type", "Debit", "Credit"), "Amount", "error: …may say debit or credit"},
	{marked("Grade", "D", "C"), "-debit none Amount", "34.00"},
	{marked("Art", "Gider kaydı", "x"), "-debit 3=other,gider_kaydı Amount", "16.00"},
	{marked("Art", "a", "b"), "-debit Art=z Amount", `error: -debit: no row has "z"`},
	{marked("Art", "a", "b"), "-debit Kind=a Amount", "error: -debit: no column is named"},
	{marked("Art", "a", "b"), "-debit a Amount", "error: give -debit"},
	{"Type,D/C,Amount\nDebit,C,1.00\nCredit,D,3.00\n", "Amount", "error: …disagree"},
	{"K,Amount,B\nx,5.00,95.00\nx,9.00,86.00\ny,25.00,111.00\n", "Amount", "error: the balance in column 3…-debit"},
	{"K,Amount,B\ny,25.00,111.00\nx,9.00,86.00\nx,5.00,95.00\n", "Amount", "error: the balance in column 3…-debit"},
	{"K,Amount,B\nx,5.00,5.00\nx,9.00,14.00\ny,25.00,39.00\n", "Amount", "39.00"},
}

var currencies = []sheet{
	{"Date,Currency,Amount\n2026-03-02,$,5.00\n2026-03-03,USD,6.00\n", "-locale en-CA Amount", "5.00 CAD and 6.00 USD"},
	{"Currency,Amount,Unit\nEUR,5.00,USD\nGBP,6.00,CHF\n", "Amount", "error: …several currencies"},
	{"Currency,Fee,Text,Amount\nEUR,1.00,x,5.00\nGBP,2.00,y,6.00\n", "Amount", "error: …several currencies"},
	{"Fee,Currency,Text,Amount\n1.00,EUR,x,5.00\n2.00,GBP,y,6.00\n", "Amount", "error: …several currencies"},
	{"Currency,Amount\neur,1.50\n$,2.00\n€,3.00\n", "Amount", "4.50 EUR and 2.00 USD"},
	{"2026-03-02,1.50,EUR\n2026-03-03,2.00,USD\n", "2", "1.50 EUR and 2.00 USD"},
	{"Währung;Text;Betrag\nEUR;x;1,50\nCHF;y;2,00\n", "Betrag", "1.50 EUR and 2.00 CHF"},
	{"Amount,Currency\n27.50,GBP\n2750,GBp\n0.1,BTC\n", "Amount", "27.50 GBP and 2750 GBp and 0.1 BTC"},
	{"Amount,Currency\n1.50,EUR\n0.00,\n2.00,eur\n", "Amount", "3.50"},
	{"Valuta;Betrag\n02.03.2026;1,50\n03.03.2026;2,00\n", "Betrag", "3.50"},
	{"Amount ($),Currency\n1.50,840\n2.00,124\n", "Amount_($)", "1.50 840 and 2.00 124"},
	{"Amount,Text\n1.50,all\n2.00,top\n", "Amount", "3.50"},

	// A second currency, of the payment abroad
	{"Amount,Currency,Local amount,Local currency\n1.50,GBP,2.00,USD\n3.00,GBP,3.00,GBP\n", "Amount", "4.50"},
	{"Amount,Currency,Local amount,Local currency\n1.50,GBP,2.00,USD\n3.00,GBP,3.00,GBP\n", "Local_amount", "2.00 USD and 3.00 GBP"},
	{"Amount,Original Currency\n1.50,USD\n3.00,\n", "Amount", "4.50"},
	{"Betrag;Originalwährung\n1,50;USD\n3,00;CHF\n", "Betrag", "4.50"},
	{"Amount,Transaction Currency,Transaction Amount\n1.50,USD,2.00\n3.00,EUR,3.00\n", "Amount", "4.50"},
	{"Amount (EUR),Currency\n1.50,USD\n3.00,CHF\n", "Amount_(EUR)", "4.50"},
	{"Kwota;Waluta;Kwota transakcji;Waluta transakcji\n1,50;PLN;2,00;USD\n3,00;PLN;3,00;PLN\n", "Kwota", "4.50"},
	{"Card currency,Card amount,Billing currency,Billing amount\nUSD,2.00,EUR,1.50\nCHF,3.00,EUR,3.10\n", "Card_amount", "2.00 USD and 3.00 CHF"},

	// Doubts
	{"Amount,Currency,Booked\n2.00,USD,1.50\n3.00,CHF,3.10\n", "Booked", "error: …-currency 2 totals each, and -currency none"},
	{"Amount,Currency,Booked\n2.00,USD,1.50\n3.00,CHF,3.10\n", "-currency none Booked", "4.60"},
	{"Amount,Fee,Currency\n2.00,0.10,USD\n3.00,0.00,CHF\n", "-currency currency Amount", "2.00 USD and 3.00 CHF"},
	{"Amount,Currency,Original amount\n1.50,USD,2.00\n3.00,EUR,3.00\n", "Amount", "error: …-currency"},
	{"Amount,Currency\n2.00,USD\n3.00,\n", "Amount", "error: line 3: it has no currency…-currency none"},

	// Thousands that the locale would take for a fraction
	{"Amount;Currency\n250,000;VND\n", "-locale vi-VN Amount", "error: line 2: …another -locale, or -keep 2"},
	{"Amount;Currency\n250,000;VND\n", "-locale en-US Amount", "250000"},
	{"Amount;Currency\n250.000;VND\n", "-locale vi-VN Amount", "250000"},
	{"Amount;Currency\n250,000;VND\n", "-locale vi-VN -keep 2 Amount", "250.000"},
	{"Amount;Currency\n1,859;EUR\n-7,490;HUF\n", "-locale hu-HU Amount", "error: line 3: …-locale"},
	{"Amount;Currency\n1,859;EUR\n1250,000;VND\n0,125;BTC\n2,500;KWD\n", "-locale de-DE Amount", "1.859 EUR and 1250.000 VND and 0.125 BTC and 2.500 KWD"},
	{"Text;Amount (CLP)\nx;12,990\n", "-locale es-CL 2", "error: line 2: …-locale"},
	{"Text;Amount ₫\nx;250,500\n", "-locale vi-VN 2", "error: line 2: …-locale"},
	{"Text;Amount\nx;1,859\n", "-locale de-DE 2", "1.859"},
}

func TestBalancesAndTotals(t *testing.T) { expect(t, summaries) }

func TestDebitsAndCredits(t *testing.T) { expect(t, directions) }

func TestCurrencies(t *testing.T) { expect(t, currencies) }
