package dependency

import "encoding"

func Decode(into encoding.TextUnmarshaler, text string) { into.UnmarshalText([]byte(text)) }
