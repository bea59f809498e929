package main

import (
	"database/sql"
	"fmt"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/decimal/decimal/money"
)

func newDB(t *testing.T) *sql.DB {
	db, err := open(filepath.Join(t.TempDir(), "orders.db"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { db.Close() })
	return db
}

func post(db *sql.DB, query, body string) *httptest.ResponseRecorder {
	response := httptest.NewRecorder()
	placeOrder(db)(response, httptest.NewRequest("POST", "/orders"+query, strings.NewReader(body)))
	return response
}

func TestOrder(t *testing.T) {
	db := newDB(t)
	response := post(db, "?locale=de-DE", `{"lines": [
		{"item": "Desk", "quantity": 3, "price": "349.99 EUR"},
		{"item": "Coffee, kg", "quantity": 0.750, "price": "23.90 EUR"}]}`)
	// 1049.97 + 17.93 is 1067.90, and 19% of that is 202.90. The space before € is a no-break one.
	if got := response.Body.String(); got != "Order 1: 1.270,80\u00a0€\n" {
		t.Errorf("answered %d %q", response.Code, got)
	}
	var total money.Amount
	err := db.QueryRow(`SELECT total FROM orders`).Scan(&total)
	if err != nil || !total.Equal(money.MustParse("1270.80 EUR")) {
		t.Errorf("stored %v, %v", total, err)
	}
}

func oneLine(quantity, price string) string {
	return fmt.Sprintf(`{"lines": [{"item": "Pen", "quantity": %s, "price": %s}]}`, quantity, price)
}

func TestTotals(t *testing.T) {
	for _, c := range []struct{ query, quantity, price, want string }{
		{"", `1`, `"0.50 USD"`, "$0.60"},             // the tax is a tie, 0.095
		{"?locale=ja", `3`, `"333.5 JPY"`, "￥1,191"}, // 1001 and 190
		{"?locale=en_IN", `"1000"`, `{"amount": "1000", "currency": "inr"}`, "₹11,90,000.00"},
		{"", `999999.999`, `"999999999.9999 USD"`, "$1,189,999,998,809,881.00"}, // 999999998999900.00 and 189999999809981.00
	} {
		response := post(newDB(t), c.query, oneLine(c.quantity, c.price))
		if got := response.Body.String(); response.Code != http.StatusCreated || got != "Order 1: "+c.want+"\n" {
			t.Errorf("%v: answered %d %q", c, response.Code, got)
		}
	}
}

func TestLinesKeepTheirDigits(t *testing.T) {
	db := newDB(t)
	post(db, "", oneLine(`0.750`, `"123456789.1230 USD"`))
	var line Line
	err := db.QueryRow(`SELECT item, quantity, price FROM lines WHERE order_id = 1`).Scan(&line.Item, &line.Quantity, &line.Price)
	if got := fmt.Sprint(line); err != nil || got != "{Pen 0.750 123456789.1230 USD}" {
		t.Errorf("read %s, %v", got, err)
	}
}

func TestBadOrdersAreRefusedAndNotStored(t *testing.T) {
	db, good := newDB(t), oneLine(`1`, `"5 USD"`)
	for _, c := range []struct{ query, body, want string }{
		{"?locale=xx", good, `"xx"`},
		{"", ``, "reading the order: EOF"},
		{"", good + good, "more after the order"},
		{"", strings.Repeat(" ", 1<<20) + good, "too large"},
		{"", `{"discount": 5}`, `unknown field "discount"`},
		{"", `null`, "no lines"},
		{"", `{"lines": [{"quantity": 1, "price": "5 USD"}]}`, "line 1: the item"},
		{"", oneLine(`null`, `"5 USD"`), "NULL is not a decimal"},
		{"", oneLine(`-1`, `"5 USD"`), "line 1: the quantity"},
		{"", oneLine(`0.0001`, `"5 USD"`), "line 1: the quantity"},
		{"", oneLine(`1e6`, `"5 USD"`), "line 1: the quantity"},
		{"", oneLine(`1e99`, `"5 USD"`), "overflow"},
		{"", oneLine(`"1,5"`, `"5 USD"`), `"1,5"`},
		{"", oneLine(`1`, `null`), "line 1: the price"},
		{"", oneLine(`1`, `"-5 USD"`), "line 1: the price"},
		{"", oneLine(`1`, `"1e9 USD"`), "line 1: the price"},
		{"", oneLine(`1`, `"5.00001 USD"`), "line 1: the price"},
		{"", oneLine(`1`, `5`), "currency"},
		{"", oneLine(`1`, `"5 UDS"`), `unknown currency "UDS"`},
		{"", oneLine(`1`, `"5 XAU"`), "minor unit"},
		{"", oneLine(`1`, `"5 USD"}, {"item": "Ink", "quantity": 1, "price": "5 EUR"`), "Add(5.00 USD, 5.00 EUR): currency mismatch"},
	} {
		if response := post(db, c.query, c.body); response.Code != http.StatusBadRequest || !strings.Contains(response.Body.String(), c.want) {
			t.Errorf("%.80s: answered %d %s", c.body, response.Code, response.Body)
		}
	}
	checkOrders(t, db, 0)
}

func TestAFailedLineTakesItsOrderBack(t *testing.T) {
	db := newDB(t)
	if _, err := db.Exec(`DROP TABLE lines`); err != nil {
		t.Fatal(err)
	}
	if response := post(db, "", oneLine(`1`, `"5 USD"`)); response.Code != http.StatusInternalServerError {
		t.Errorf("answered %d %s", response.Code, response.Body)
	}
	checkOrders(t, db, 0)
}

func TestOrdersAtOnce(t *testing.T) {
	db := newDB(t)
	var clients sync.WaitGroup
	for range 20 {
		clients.Go(func() { post(db, "", oneLine(`1`, `"5 USD"`)) })
	}
	clients.Wait()
	checkOrders(t, db, 20)
}

func checkOrders(t *testing.T, db *sql.DB, want int) {
	t.Helper()
	var got int
	if err := db.QueryRow(`SELECT count(*) FROM orders`).Scan(&got); err != nil || got != want {
		t.Errorf("%d orders are stored, and not %d: %v", got, want, err)
	}
}
