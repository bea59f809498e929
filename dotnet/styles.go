package dotnet

// NumberStyles says what [Parse] accepts beside digits. The values are those of
// System.Globalization.NumberStyles.
type NumberStyles uint32

// The flags of .NET that apply to decimals.
const (
	AllowLeadingWhite   NumberStyles = 1 << iota // ASCII white space before the number
	AllowTrailingWhite                           // ASCII white space after it
	AllowLeadingSign                             // -1
	AllowTrailingSign                            // 1-
	AllowParentheses                             // (1), which is negative
	AllowDecimalPoint                            // 1.5
	AllowThousands                               // group separators, anywhere between the first digit and the point
	AllowExponent                                // 1e3
	AllowCurrencySymbol                          // the culture's, before or after the number
)

// The named combinations of .NET. Number is what decimal.Parse uses by default.
const (
	None     NumberStyles = 0
	Integer               = AllowLeadingWhite | AllowTrailingWhite | AllowLeadingSign
	Number                = Integer | AllowTrailingSign | AllowDecimalPoint | AllowThousands
	Float                 = Integer | AllowDecimalPoint | AllowExponent
	Currency              = Number | AllowParentheses | AllowCurrencySymbol
	Any                   = Currency | AllowExponent
)

func (s NumberStyles) has(flag NumberStyles) bool { return s&flag != 0 }
