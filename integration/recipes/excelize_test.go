package recipes

import (
	"errors"
	"fmt"
	"log"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/xuri/excelize/v2"
)

func setNumber(f *excelize.File, sheet, cell string, d dec128.Decimal) error {
	if _, err := d.RoundSignificant(15, dec128.Exact); err != nil { // a spreadsheet's numbers are floats
		return fmt.Errorf("%s: %v has more than 15 digits: %w", cell, d, err)
	}
	return f.SetCellDefault(sheet, cell, d.String())
}

func getNumber(f *excelize.File, sheet, cell string) (dec128.Decimal, error) {
	text, err := f.GetCellValue(sheet, cell, excelize.Options{RawCellValue: true})
	if err != nil {
		return dec128.Zero, err
	}
	d, err := dec128.Parse(text)
	if err != nil {
		return dec128.Zero, err
	}
	return d.RoundSignificant(15, dec128.ToNearestEven) // a file may hold 0.30000000000000004
}

func Example_excelize() {
	const sheet = "Sheet1"
	f := excelize.NewFile()
	if err := errors.Join(
		setNumber(f, sheet, "A1", dec128.MustParse("19.90")), setNumber(f, sheet, "A2", dec128.MustParse("-1234567890123.45")),
		f.SetCellValue(sheet, "A3", dec128.MustParse("5")), f.SetCellValue(sheet, "B1", 0.30000000000000004),
	); err != nil {
		log.Fatal(err)
	}
	saved, err := f.WriteToBuffer()
	if err != nil {
		log.Fatal(err)
	}
	if f, err = excelize.OpenReader(strings.NewReader(saved.String())); err != nil {
		log.Fatal(err)
	}
	for _, cell := range []string{"A1", "A2", "B1"} {
		fmt.Println(getNumber(f, sheet, cell))
	}
	f.SetCellFormula(sheet, "C1", "SUM(A1:A1,A3:A3)") // A3 is text, and does not count
	fmt.Println(f.CalcCellValue(sheet, "C1"))
	fmt.Println(setNumber(f, sheet, "A4", dec128.MustParse("12345678901234.56")))
	// Output:
	// 19.90 <nil>
	// -1234567890123.45 <nil>
	// 0.300000000000000 <nil>
	// 19.9 <nil>
	// A4: 12345678901234.56 has more than 15 digits: inexact decimal
}
