package main

import "testing"

const (
	header = "Date,Text,Amount\n"
	rows   = "2026-03-02,Groceries,-54.20\n2026-03-05,Gym,-30.00\n"
)

var layouts = []sheet{
	{"Date;Amount\n1.3.;1.234,50\n2.3.;-4,-\n", "Amount", "1230.50"},
	{"\ufeffAMOUNT\tNote\r\n1 234.50\t\r\n\t\r\n\r\n(4.00)\tx", "Amount", "1230.50"},
	{"Note| amount \rx|1234.50 CR\ry|-\rz|4 DR\r", "Amount", "1230.50"},
	{"Account \"Main\", March\n\n;;\nA;B;Amount\n;;\nx;y;1234,50\nx;y;-4\n", "Amount", "1230.50"},
	{"sep=;\nNote;Amount\nx;=\"1234.50\"\n12\" pizza;'-4\n", "Amount", "1230.50"},
	{"Note, Amount\n\"two\nlines\", \"1,234.50\",\nx, -4,\n", "Amount", "1230.50"},
	{"Amount\n1234,50\n-4\n", "Amount", "1230.50"},
	{"Note,Amount\nsome text with a stray \x00,1230.50\n", "Amount", "1230.50"},
	{"Amount,915.80\n\n" + header + rows, "Amount", "-84.20"},
	{"Item,2025,2026\nRent,5,7\nFood,1,2\n", "2026", "9"},
	{"日付,金額（円）\n2026年3月2日,500\n", "金額(円)", "500"},
	{"Amount\n", "Amount", "0"},
	{"", "Amount", "error: it has no rows"},
	{"Amount,amount\n1,2\n", "Amount", "error: line 1: two columns are named…number"},
	{"Amount,amount\n1.5,3\n", "2", "3"},
	{"Title\n\nNote,Amount\n\"a\nb\",1.5\n\nx,abc\n", "Amount", `error: line 7: parsing "abc"…-skip 7`},
	{"Note,Amount\nx,$5\ny,€5\n", "Amount", "error: line 3: …the column mixes currencies"},
	{"Amount\n1e28\n0.1\n", "Amount", "error: line 3: the total does not fit"},

	// No column of that name
	{"Konto;17\n\nDatum;Text;Betrag (EUR);Saldo\n2.3.2026;x;1,00;2,00\n", "Betrg", `error: …the nearest is "Betrag (EUR)", of ["Datum" "Text" "Betrag (EUR)" "Saldo"]`},
	{rows, "Amount", "error: …no header: give the column's number"},

	// Columns by their numbers
	{header + rows, "3", "-84.20"},
	{"My account\n" + rows, "3", "-84.20"},
	{"Account,,17\n" + header + rows, "3", "-84.20"},
	{"02.03.2026;Miete, März;-900,00\n03.03.2026;Gehalt;2.500,00\n", "3", "1600.00"},
	{"03/02/2026,-54.20,REF;12\n03/05/2026,-30.00,REF;13\n", "2", "-84.20"},
	{"2026-03-01,x,n/a\n" + rows, "3", "error: line 1: "},
	{"a,2\nb,3\n", "2", "error: line 1: …-header 1 or -header 0"},
	{"a,2\nb,3\n", "-header 0 2", "5"},
	{"1234,50\n12,30\n", "1", "error: line 1: the amount could be 1234 or 1234,50…-separator"},
	{"1234,50\n12,30\n", "-separator ; 1", "1246.80"},
	{rows, "4", "error: there is no column 4; the table has 3"},
	{rows, "0", "error: there is no column 0"},

	// Quotes
	{header + "2026-03-02,Monitor 27\",-199.00\n" + rows, "Amount", "-283.20"},
	{header + "2026-03-02,\"Joe \"The Cook\" Ltd\",-1.00\n" + rows, "Amount", "-85.20"},
	{header + "2026-03-02,\"Joe\" Ltd,-1.00\n" + rows, "Amount", "error: line 2: a quote is not closed"},
	{header + rows + "2026-03-06,\"Cafe,-3.40\n", "Amount", "error: line 4: "},
	{header + "2026-03-02,\"Cafe,-3.40\n2026-03-03,Books, paper\",-20.00\n", "Amount", "error: line 2: a quote is not closed"},
	{"Date,Amount,\"Text\n2026-03-02,-5,x\"\n2026-03-03,-6,y\n", "Amount", "error: line 1: a quote is not closed"},
	{"Amount,Note\n5,\"x\n6,y\n", "Amount", "error: line 2: a quote is not closed…-keep 2"},
	{"Amount,Note\n5,\"x\n6,y\"\n", "-keep 2 Amount", "5"},
	{"Date,Amount,Text\n2026-03-02,-5,\"Shop\nMain Street, Town\n2026-03-01\"\n", "Amount", "-5"},
	{"\"Text\" ;\"Amount\" \n\"a; b\" ;\"1,50\" \n\"c\"  ;\"2,00\" ", "Amount", "3.50"},

	// Headings, footers and more headers
	{header + "March\n" + rows + "April\n" + rows, "Amount", "-168.40"},
	{header + rows + "Transactions,2\nEnd of statement,,\nCreated,,31 March 2026\n", "Amount", "-84.20"},
	{header + rows + "Closing balance,915.80\n", "Amount", "-84.20"},
	{header + rows + "\nPage 1 of 1\n31.03.2026 12:00\n", "Amount", "-84.20"},
	{header + rows + "Saldo Awal,10.00\nDebet,84.20\n", "Amount", "-84.20"},
	{header + rows + "\n,,#Saldo końcowe\n", "Amount", "-84.20"},
	{header + rows + "\nCredit limit,5000.00\n", "Amount", "-84.20"},
	{header + rows + "Credit limit,,5000.00\n", "Amount", "error: line 4: …-skip 4"},
	{"Date,Amount,Text\n2026-03-02,-5.00,x\nTransactions,1\n", "Amount", "-5.00"},
	{"Amount,Note\n5,x\n6,y\nMade by our bank\n", "Amount", "11"},
	{header + rows + "\ufeff" + header + rows, "Amount", "-168.40"},
	{header + rows + "Date,Amount,Balance\n2026-04-01,-1.00,99.00\n", "Amount", "error: line 4: another table starts here"},
	{header + rows + "\nDate,Rate,Balance\n2026-04-01,1.5,99.00\n", "Amount", "error: line 5: "},
	{header + rows + "\nDate,Rate,Balance\n2026-04-01,1.5,99.00\n", "-skip 5-6 Amount", "-84.20"},
}

var widths = []sheet{
	{"Date,Text,Amount,Balance\n2026-03-02,x,-54.20,945.80,\n2026-03-05,y,-30.00,915.80,\n", "Amount", "-84.20"},
	{"Date,Text,Amount,\n" + rows, "Amount", "-84.20"},
	{"Date,Amount,Ref,Note\n20260302,-54.20,a,b\n20260305,-30.00\n", "Amount", "-84.20"},
	{"Date,Ref,Amount,Note\n2026-03-02,17,-54.20\n2026-03-05,18,-30.00\n", "Amount", "-84.20"},
	{header + rows + "2026-03-06,Rent, March,-900.00\n", "Amount", "-984.20"},
	{"Date,Text,D/C,Amount\n2026-03-06,Rent, March,D,900.00\n2026-03-07,Pay,C,1000.00\n", "Amount", "100.00"},
	{"Date,Amount,Text\n2026-03-06,-900.00,Rent, March\n2026-03-07,-1.00,x\n", "Amount", "-901.00"},
	{header + rows + "2026-03-06,Rent, 3,-900.00\n", "Amount", "error: line 4: it has 4 fields where the table has 3…-keep 4…-skip 4"},
	{header + rows + "2026-03-06,Rent,-900,50\n", "Amount", "error: line 4: the amount could be -900 or -900,50"},
	{header + rows + "2026-03-06,Rent,,500.00\n", "Amount", "error: line 4: "},
	{header + rows + "2026-03-06,Rent\n", "Amount", "error: line 4: it has 2 fields"},
	{header + rows + "Rent,-900.00\n", "Amount", "error: line 4: it has 2 fields"},
	{header + rows + "2026-03-06;Rent;-900.00\n", "Amount", "error: line 4: it has 1 fields"},
	{"Date,Text,Amount,Balance\n2026-03-02,x,-54.20,945.80\n2026-03-05,-30.00,915.80\n", "Amount", "error: line 3: it has 3 fields"},
	{"Date,Text,Amount,Balance\n2026-03-05,-30.00,915.80\n", "Amount", "error: line 2: it has 3 fields"},
	{"Note,Amount\nx,1,234.50\n", "Amount", "error: line 2: the amount could be"},
	{"Amount,Note\n5,x\n1,234.50,\n", "Amount", "error: line 3: the amount could be"},
	{"Amount,Note\n1,234.50,\n2,345.00,\n", "Amount", "error: line 2: the amount could be"},
	{"Note,Amount\nx,5\ny;6\n", "Amount", "error: line 3: it has 1 fields"},
	{"Note,Amount\nx,5\ny;6\n", "-skip 3 Amount", "5"},
}

func TestLayouts(t *testing.T) { expect(t, layouts) }

func TestRowsOfAnotherWidth(t *testing.T) { expect(t, widths) }
