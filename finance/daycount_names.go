package finance

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/codec"
)

// A DayCount is written as its name in text formats, and as its number in binary ones and in SQL. Either reads back.

// dayCountNames has the usual name of each day count, and then its others.
var dayCountNames = [...][]string{
	Actual365:      {"Actual/365 Fixed", "Actual/365", "Actual/365F", "A/365 Fixed", "A/365F"},
	Actual360:      {"Actual/360", "A/360"},
	ActualActual:   {"Actual/Actual ISDA", "Actual/Actual"},
	Thirty360:      {"30/360", "360/360", "Bond Basis", "30/360 Bond Basis", "30A/360"},
	Thirty360US:    {"30/360 US", "30U/360", "30US/360"},
	Thirty360E:     {"30E/360", "30/360E", "Eurobond Basis", "30E/360 Eurobond Basis"},
	Thirty360EISDA: {"30E/360 ISDA", "30/360E ISDA"},
}

// maxDayCountName is more bytes than any spelling of a day count needs.
const maxDayCountName = 64

// String returns the usual name of c, such as "Actual/360".
func (c DayCount) String() string {
	if c < 0 || int(c) >= len(dayCountNames) {
		return "DayCount(" + strconv.Itoa(int(c)) + ")"
	}
	return dayCountNames[c][0]
}

// ParseDayCount returns the day count with that name: the one of [DayCount.String], that of its constant, or another
// that contracts use, such as ACT/365F or Bond Basis. Letter case and punctuation do not matter. It returns
// [dec128.ErrInvalid] for other text. That includes 30/360 ISDA, which libraries take for different rules.
func ParseDayCount(name string) (DayCount, error) {
	folded := foldDayCountName(name)
	var usual []string
	for c, names := range dayCountNames {
		if slices.ContainsFunc(names, func(known string) bool { return foldDayCountName(known) == folded }) {
			return DayCount(c), nil
		}
		usual = append(usual, names[0])
	}
	err := codec.Invalid("unknown day count %s: use one of %s", codec.Quote(name), strings.Join(usual, ", "))
	return 0, dec128.NewParseError(name, err)
}

var shortenDayCountName = strings.NewReplacer(
	"actual", "act", "thirty", "30", "/", "", " ", "", "_", "", "-", "", ".", "", "(", "", ")", "",
)

// foldDayCountName turns both Actual/360 and ACT_360 into act360.
func foldDayCountName(name string) string {
	if len(name) > maxDayCountName {
		return ""
	}
	return shortenDayCountName.Replace(strings.ToLower(name))
}

// MarshalText is for encoding/json and text encoders, such as XML and YAML. It returns the usual name, or
// [dec128.ErrInvalid] for a value that is no day count.
func (c DayCount) MarshalText() ([]byte, error) {
	if err := c.check(); err != nil {
		return nil, err
	}
	return []byte(c.String()), nil
}

// UnmarshalText is for text encoders, such as XML and YAML. It reads a name as [ParseDayCount] does, or a day count's
// number. It returns [dec128.ErrInvalid] for anything else.
func (c *DayCount) UnmarshalText(text []byte) error { return c.UnmarshalParam(codec.Borrow(text)) }

// UnmarshalParam is for gin and echo. It reads a name or a number.
func (c *DayCount) UnmarshalParam(param string) error {
	if len(param) <= codec.MaxLength {
		param = codec.TrimSpace(param)
	}
	if len(param) == 1 && param[0]-'0' <= byte(Thirty360EISDA) {
		return codec.Set(c, DayCount(param[0]-'0'), nil)
	}
	named, err := ParseDayCount(param)
	return codec.Set(c, named, err)
}

// UnmarshalJSON is for encoding/json. It reads a name or a number, and leaves c as it is for null.
func (c *DayCount) UnmarshalJSON(data []byte) error {
	if codec.IsJSONNull(data) {
		return nil
	}
	return c.UnmarshalParam(codec.JSONText(data, nil))
}

// Scan is for database/sql. It reads a name or a number.
func (c *DayCount) Scan(value any) error {
	switch v := codec.Basic(value).(type) {
	case string:
		return c.UnmarshalParam(v)
	case int64, uint64, float64:
		return c.UnmarshalParam(fmt.Sprint(v))
	}
	return codec.Invalid("a %T is neither the name nor the number of a day count", value)
}

// UnmarshalMapstructure is for mapstructure 2.5 and viper. It reads a name or a number.
func (c *DayCount) UnmarshalMapstructure(value any) error { return c.Scan(value) }

// MarshalMsgpack is for vmihailenco/msgpack, which would otherwise write the text. It writes the number.
func (c DayCount) MarshalMsgpack() ([]byte, error) { return []byte{byte(c)}, c.check() }

// UnmarshalMsgpack is for vmihailenco/msgpack. It reads the number, which is one byte.
func (c *DayCount) UnmarshalMsgpack(data []byte) error {
	if len(data) != 1 {
		return codec.Invalid("msgpack holds a day count as a number from 0 to %d", Thirty360EISDA)
	}
	return c.Scan(data[0])
}

// JSONSchemaAlias is for invopop/jsonschema. It says that the JSON is a string.
func (DayCount) JSONSchemaAlias() any { return "" }
