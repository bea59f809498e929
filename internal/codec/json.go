package codec

import (
	"encoding/json"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"
)

// IsJSONNull reports whether a JSON value is null.
func IsJSONNull(data []byte) bool {
	return !isOverlong(data) && TrimSpace(Borrow(data)) == "null"
}

// isOverlong reports whether a JSON value is longer than any text in quotes may be.
func isOverlong(data []byte) bool { return len(data) > MaxLength+len(`""`) }

// JSONText returns the content of a JSON string, or any other value as it is.
// The result borrows from data, or from buf if there are escapes to undo and
// that is large enough.
func JSONText(data, buf []byte) string {
	if isOverlong(data) {
		return Borrow(data) // for the parser to refuse
	}
	value := TrimSpace(Borrow(data))
	s := Unquote(value)
	if isBare := len(s) == len(value); isBare || strings.IndexByte(s, '\\') < 0 {
		return s
	}
	for s != "" {
		if strings.HasPrefix(s, `\/`) { // as PHP writes a slash
			s = s[1:]
		}
		// The other escapes that can occur in a value are the same in JSON and in Go.
		// Any other stays, for the parser to refuse.
		if len(s) > 1 && s[0] == '\\' && strings.IndexByte("utnrf", s[1]) >= 0 {
			if r, _, rest, err := strconv.UnquoteChar(s, '"'); err == nil {
				buf, s = utf8.AppendRune(buf, r), rest
				continue
			}
		}
		buf, s = append(buf, s[0]), s[1:]
	}
	return Borrow(buf)
}

// ParamText returns the text of a form value. For a type without a hook gin trims that and reads
// it as JSON, so clients may have come to quote it.
func ParamText(param string) string {
	if len(param) > MaxLength {
		return param // for the parser to refuse
	}
	return JSONText([]byte(strings.TrimSpace(param)), nil)
}

// IsMissingParam reports whether a form value is empty or null.
func IsMissingParam(param string) bool {
	return ParamText(param) == "" || len(param) <= MaxLength && strings.TrimSpace(param) == "null"
}

// Unquote returns text without the double quotes around it, if it has them. It undoes no escapes.
func Unquote(text string) string {
	if last := len(text) - 1; last > 0 && text[0] == '"' && text[last] == '"' {
		return text[1:last]
	}
	return text
}

// WriteJSON writes a value for gqlgen, which takes no error. The library's numbers never fail to marshal,
// and gqlgen writes to a buffer.
func WriteJSON(w io.Writer, value json.Marshaler) {
	data, _ := value.MarshalJSON()
	w.Write(data)
}
