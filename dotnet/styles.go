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

// The styles that .NET does not have. With either flag, a dash straight after the
// decimal separator stands for no cents: "35,-" is 35 in de-DE, where .NET reads -35.
const (
	// StrictGrouping allows group separators only where the culture puts them.
	// Where a culture's number and currency separators clash, it lets the
	// presence of the currency sign decide between them.
	StrictGrouping NumberStyles = 1 << 30
	// AllowLookalikes takes any of the three spaces (U+0020, U+00A0, U+202F), two
	// apostrophes (U+0027, U+2019) or two minus signs (U+002D, U+2212) for another.
	AllowLookalikes NumberStyles = 1 << 31

	// Written reads what a culture prints, and the slips that people make in typing it.
	// Package locale reads far more: any currency, any digits, and columns of unknown origin.
	Written = Any | StrictGrouping | AllowLookalikes

	// byPeople has the flags which say that people wrote the text.
	byPeople = StrictGrouping | AllowLookalikes
)

func (s NumberStyles) has(flag NumberStyles) bool { return s&flag != 0 }
