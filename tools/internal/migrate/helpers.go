package migrate

import (
	"fmt"
	"strings"
)

// A helper is a function that the migrated program calls.
type helper interface {
	name() string
	// source returns its declaration. The function use gives the name of a helper, its own too.
	source(use func(helper) string, imports importNames) string
}

// importNames are the names of the two packages in the file of the helpers.
type importNames struct{ ours, theirs string }

// A conversion turns one value into that of the other library.
type conversion struct {
	typeName string
	inward   bool
}

func (c conversion) name() string {
	name := "toShopspring"
	if c.inward {
		name = "fromShopspring"
	}
	return name + strings.TrimSuffix(c.typeName, "Decimal")
}

func (c conversion) packages(imports importNames) (from, to string) {
	if c.inward {
		return imports.theirs, imports.ours
	}
	return imports.ours, imports.theirs
}

func (c conversion) source(use func(helper) string, imports importNames) string {
	from, to := c.packages(imports)
	comment, value := "keeps the value and the scale.", to+".NewFromBigInt(d.Coefficient(), d.Exponent())"
	if c.inward {
		comment = "keeps the value and the scale. Like any result, one with too many\n// digits is rounded, and one that is too large panics."
	}
	if c.typeName != "Decimal" {
		bare := use(conversion{"Decimal", c.inward})
		comment, value = "is "+bare+" for a value that may be missing.", fmt.Sprintf("%s.%s{Decimal: %s(d.Decimal), Valid: d.Valid}", to, c.typeName, bare)
	}
	return fmt.Sprintf("// %[1]s %[2]s\nfunc %[1]s(d %[3]s.%[5]s) %[4]s.%[5]s {\nreturn %[6]s\n}", use(c), comment, from, to, c.typeName, value)
}

// A tupleConversion converts some of the results of a call. It has nil for the others.
type tupleConversion []*conversion

// name is fromShopspring1of2, for a decimal and an error.
func (t tupleConversion) name() string {
	var name, last string
	for i, c := range t {
		switch {
		case c == nil:
			continue
		case name == "":
			name = c.name()
		case c.name() == last:
			name += "And"
		default:
			name += "And" + strings.ToUpper(c.name()[:1]) + c.name()[1:]
		}
		name, last = fmt.Sprint(name, i+1), c.name()
	}
	return fmt.Sprint(name, "of", len(t))
}

func (t tupleConversion) source(use func(helper) string, imports importNames) string {
	var generic, parameters, results, values []string
	for i, c := range t {
		variable, in := fmt.Sprint("v", i+1), fmt.Sprint("T", i+1)
		value, out := variable, in
		if c == nil {
			generic = append(generic, in)
		} else {
			from, to := c.packages(imports)
			value, in, out = use(c)+"("+variable+")", from+"."+c.typeName, to+"."+c.typeName
		}
		parameters, results, values = append(parameters, variable+" "+in), append(results, out), append(values, value)
	}
	list := func(items []string) string { return strings.Join(items, ", ") }
	name := use(t)
	if generic != nil {
		name += "[" + list(generic) + " any]"
	}
	return fmt.Sprintf("// %s converts among the results of a call.\nfunc %s(%s) (%s) {\nreturn %s\n}", use(t), name, list(parameters), list(results), list(values))
}

// An interfaceConversion converts the decimal in an interface, if there is one.
type interfaceConversion struct{}

func (interfaceConversion) name() string { return "fromShopspringAny" }

func (i interfaceConversion) source(use func(helper) string, imports importNames) string {
	return fmt.Sprintf(`// %[1]s converts a decimal that a dependency put into an interface.
func %[1]s(v any) any {
switch d := v.(type) {
case %[2]s.Decimal:
return %[3]s(d)
case %[2]s.NullDecimal:
return %[4]s(d)
}
return v
}`, use(i), imports.theirs, use(conversion{"Decimal", true}), use(conversion{"NullDecimal", true}))
}

// A sharing copies the setting of that name.
type sharing string

func (s sharing) name() string { return "share" + string(s) }

func (s sharing) source(use func(helper) string, imports importNames) string {
	return fmt.Sprintf("// %[1]s passes the setting on to the dependencies.\nfunc %[1]s() {\n%[2]s.%[4]s = %[3]s.%[4]s\n}", use(s), imports.theirs, imports.ours, s)
}
