package decimal

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/audit"
	"github.com/decimal/decimal/internal/codec"
	"github.com/decimal/decimal/internal/input"
)

// These functions audit what is read, as audit.go explains. Input that both libraries refuse is no difference.

const adviceOnInput = "Round or refuse such input before it is read, or keep this value on shopspring."

// auditWhole audits the outcome of reading a number that shopspring takes whole, with that exponent.
func (d Decimal) auditWhole(number string, exponent int64, err error) {
	if err == nil {
		d.standsAt(audit.Exactly(exponent))
	} else if errors.Is(err, dec128.ErrOverflow) || errors.Is(err, dec128.ErrInexact) {
		auditFailure(err, "shopspring reads "+abbreviated(number)+" in full.", adviceOnInput)
	}
}

// auditRead is auditWhole for a decoder, which MaxDecodeExponent limits.
func (d Decimal) auditRead(number string, exponent int64, err error) {
	audit.Used()
	if checkExponent(exponent) == nil {
		d.auditWhole(number, exponent, err)
	} else if err == nil {
		auditAccepted("an exponent beyond MaxDecodeExponent")
	}
}

// auditParse is auditRead for any text.
func (d Decimal) auditParse(text string, err error) {
	audit.Used()
	if len(text) > input.MaxLength {
		auditOversized(err)
	} else if strings.TrimSpace(text) == text { // shopspring refuses white space, whatever else is wrong
		d.auditRead(text, writtenExponent(text), err)
	}
}

func auditOversized(err error) {
	auditFailure(err, "shopspring may read it, since it has no limit on the length.", adviceOnInput)
}

// auditFloat is auditWhole for the shortest text of a float.
func (d Decimal) auditFloat(f float64, bitSize int, err error) {
	if text := strconv.FormatFloat(f, 'e', -1, bitSize); !math.IsNaN(f) && !math.IsInf(f, 0) {
		d.auditWhole(text, writtenExponent(text), err)
	}
}

// auditBigFloat audits the outcome of NewFromBigFloat. shopspring reads the shortest text of the float.
func (d Decimal) auditBigFloat(f *big.Float, err error) {
	// A decimal exponent is above a quarter of the binary one, less the digits. Text would take long beyond the limit.
	if f != nil && !f.IsInf() && int64(max(f.MantExp(nil), -f.MantExp(nil)))/4 <= int64(MaxDecodeExponent)+int64(f.Prec()) {
		d.auditParse(f.Text('g', -1), err)
	}
}

// auditAccepted reports input that only this library reads.
func auditAccepted(what string) {
	auditDifference(audit.Failure, "read "+what, "shopspring returns an error.", "Check that nothing counts on that error.")
}

// auditKept reports a failed decode into a target that is set, since only this library leaves that alone.
func auditKept(isSet bool, err error) {
	if err != nil && isSet {
		auditDifference(audit.Failure, "may differ: it failed, and left its target as it was",
			"shopspring fails too, and may change the target: it sets it to zero, or clears Valid.",
			"Do not read the target after an error, or decode into a new variable.")
	}
}

// auditScan audits the outcome of scanning a value. Text and floats have been audited as they were read.
func (d Decimal) auditScan(value any, err error) {
	audit.Used()
	switch v := value.(type) {
	case nil, string, []byte, float32, float64, int, int8, int16, int32, int64, uint, uint8, uint16, uint32, uint64, Decimal:
	case big.Int:
		d.auditScan(&v, err)
	case *big.Int:
		d.auditWhole(v.String(), 0, err)
	default:
		if theirs, ok := value.(interface{ Exponent() int32 }); ok && isShopsprings(value) {
			d.auditWhole(fmt.Sprint(value), int64(theirs.Exponent()), err)
		} else if err == nil {
			auditAccepted(fmt.Sprintf("a %T", value))
		}
	}
}

func isShopsprings(value any) bool {
	t := reflect.TypeOf(value)
	return t.Name() == "Decimal" && t.PkgPath() == "github.com/shopspring/decimal"
}

// auditBSON audits the outcome of reading a BSON value that is not null.
func (d Decimal) auditBSON(v codec.BSON, err error) {
	if stored, ok := v.Decimal128(); ok && stored.IsOrdinary() {
		coefficient, exponent := stored.Parts()
		d.auditRead(fmt.Sprintf("%s%ve%d", "-"[:stored.Hi>>63], coefficient, exponent), int64(exponent), err)
	} else if text, ok := v.Text(); ok {
		d.auditParse(string(text), err)
	} else if f, ok := v.Float(); ok {
		d.auditFloat(f, 64, err)
	}
	auditKept(d != Decimal{}, err)
}

// auditTOML audits the outcome of reading a float for BurntSushi/toml, which gives shopspring six places of it.
func (d Decimal) auditTOML(f float64, err error) {
	text := strconv.FormatFloat(f, 'f', 6, 64)
	if theirs, ok := new(big.Rat).SetString(text); ok && err != nil {
		auditFailure(err, "shopspring is given "+text+".", "Put the number in quotes.")
	} else if ok && theirs.Cmp(d.standsAtPlaces(6).Rat()) != 0 {
		auditDifference(audit.Digits, "read "+d.dec().String(), "shopspring is given "+text+".", "Check that the further places are meant.")
	}
}

// auditParam reports a form value on which gin, which gives shopspring JSON, or echo, which gives it text, may disagree.
func auditParam(param string, err error) {
	var number json.Number
	if isPlain := json.Unmarshal([]byte(param), &number) == nil && string(number) == param; !isPlain && (err == nil || param == "null") {
		auditDifference(audit.Failure, fmt.Sprintf("may differ on %q", abbreviated(param)),
			"shopspring is given it as JSON by gin, and as plain text by echo.", "Check what the form should accept.")
	}
}
