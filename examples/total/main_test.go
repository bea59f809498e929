package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// totalOf returns the output, or the error. The last argument is the column.
func totalOf(path string, arguments ...string) string {
	var out strings.Builder
	last := len(arguments) - 1
	if err := run(append(arguments[:last:last], path, arguments[last]), &out); err != nil {
		return out.String() + "error: " + err.Error()
	}
	return strings.TrimSuffix(out.String(), "\n")
}

func fileWith(t testing.TB, content string) string {
	path := filepath.Join(t.TempDir(), "file.csv")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// expect takes the start of an error, and all of any other output.
func expect(t *testing.T, name, got, want string) {
	t.Helper()
	if got != want && !(strings.HasPrefix(want, "error: ") && strings.HasPrefix(got, want)) {
		t.Errorf("%q:\n got %s\nwant %s", name, got, want)
	}
}

func TestSamples(t *testing.T) {
	for _, c := range [][3]string{
		{"title.csv", "betrag", "1819.50"},
		{"marks.csv", "-by Type Amount", "total for \"\": 30.25\ntotal for \"CR\": 55.50"},
		{"total-row.csv", "Amount", "error: line 5 is the sum of the lines above it: -skip 5"},
		{"total-row.csv", "-skip 5 Amount", "-85.00"},
		{"total-row.csv", "-keep 5 Amount", "-170.00"},
		{"payment-named-total.csv", "Betrag", "1315.80"},
		{"shifted.csv", "Amount", "error: line 2 has 5 fields, and the header has 4: -skip 2"},
		{"formula.csv", "-by Currency Amount", "total for \"EUR\": -5.00\n" + `total for "x\n=PI()": -7.00`},
		{"empty.csv", "Debit", `error: line 1: the column "Debit" has no amount`},
		{"empty.csv", "Credit", "9.00"},
		{"absent.csv", "Amount", "error: open"},
	} {
		expect(t, c[0], totalOf("testdata/"+c[0], strings.Fields(c[1])...), c[2])
	}
}

func TestFiles(t *testing.T) {
	for _, c := range [][3]string{
		// The header and the separator.
		{"a\t N \n\t1,5\nx\t2\n", "n", "3.5"},
		{"a|n\r1|2\r\r | \r3|4", "n", "6"},
		{"n\n1,234.50\n2\n", "n", "1236.50"},
		{"\"Account\" 12\nsep=;\n\"a, b\";\"n\"\r\nx;\"1,5\"\r\n", "n", "1.5"},
		{"a, n\nx, \"1,234.50\"\n", "n", "1234.50"},
		{"n\na,n\nx,1\n", "-skip 1 n", "1"},
		{"n,N\n1,2\n", "n", `error: line 1, the header, must have exactly one column "n"`},
		{"a,n\n1,2\n", "-by b n", `error: line 1, the header, must have exactly one column "b"`},
		{"a,b\n1,2\n", "n", `error: no line has a column "n"`},
		{"", "n", `error: no line has a column "n"`},
		// Rows.
		{"a,n\n12\" pizza,1\n\"two\nlines\",2\nx,=\"4\"\n", "n", "7"},
		{"n,a\n1,\"open\n2,b\n", "n", "error: line 2 has a quote that is not closed"},
		{"a,n\nx,1\nEnd\n", "n", "error: line 3 has 1 fields"},
		{"a,n\nx,1\nx,five\n", "n", `error: line 3: parsing "five"`},
		{"a,n\nx,1\nx,2\nx,4\nx,8\nx,16\n", "-skip 2,4-5 n", "18"},
		{"a,n\nx,-\n", "n", "error: line 1: the column"},
		// Totals among the rows.
		{"a,n\nx,5\ny,5\nz,0\n", "n", "10"},
		{"a,n\nx,5\ny,-5\nz,0\n", "n", "0"},
		{"a,n\nx,5\n,5\n", "n", "error: line 3 is the sum"},
		{"a,n\nx,1\nx,2\nx,3\nx,10\nx,20\nx,30\n", "-skip 4 n", "error: line 7 is the sum"},
		{"a,n\nE,1\nU,10\nE,2\nE,3\n", "-by a n", "error: line 5 is the sum"},
		{"a,n\nE,1\nU,10\n,11\n", "-by a n", "error: line 4 is the sum"},
		// Amounts.
		{"n\n1.500\n", "n", "error: line 2: "},
		{"n\n1.500\n", "-locale de-DE n", "1500"},
		{"a;n\nx;1.500\ny;2,5\n", "-by a n", "total for \"x\": 1500\ntotal for \"y\": 2.5"},
		{"a,n\nE,€5\nU,$7\n", "-by a n", "total for \"E\": 5\ntotal for \"U\": 7"},
		{"a,n\nE,€5\nU,$7\n", "n", "error: line 3: "},
		{"n\n1e28\n0.01\n", "n", "error: line 3: the total does not fit"},
		{"a,n\nIDR,900000000000\nETH,1e-18\n", "-by a n", "total for \"IDR\": 900000000000\ntotal for \"ETH\": 0.000000000000000001"},
		{"a|n\nx,=A1;=B1|5\n", "-by a n", `total for "x\x2c=A1\x3b=B1": 5`},
		// Encodings.
		{"\ufeffn,a\n5,\ufffd\n", "n", "5"},
		{"\xff\xfen\x00\n\x005\x00", "n", "5"},
		{"n\n\x805\n", "-encoding windows-1252 n", "5"},
		{"n\n\x805\n", "n", "error: line 2 is not valid text: -encoding"},
		{"\ufeffn\n\x805\n", "n", "error: line 2 is not valid text"},
		{"n\x00\n\x005\x00", "n", "error: line 1 is not valid text"},
		{"n\n5\x81\n", "-encoding shift_jis n", "error: line 2 is not valid text"},
		{"n\n5\n", "-encoding klingon n", `error: -encoding "klingon" is unknown`},
		// Limits.
		{"n\n" + strings.Repeat(",", maxLineBytes+1), "n", "error: line 2: the limits are"},
		{strings.Repeat("\n", maxLines+1), "n", "error: line 4000001: the limits are"},
	} {
		expect(t, c[0][:min(len(c[0]), 80)], totalOf(fileWith(t, c[0]), strings.Fields(c[1])...), c[2])
	}
}

func BenchmarkRows(b *testing.B) {
	for _, rows := range []int{100_000, 1_000_000} {
		path := fileWith(b, "Date,Text,Amount\n2026-05-01,Opening,0.01\n"+strings.Repeat("2026-05-02,Power,-81.00\n", rows))
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			for b.Loop() {
				if err := run([]string{path, "Amount"}, io.Discard); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
