// Package decimals recognizes the decimal types of this library and of shopspring's.
package decimals

import (
	"go/types"
	"iter"
	"strings"
)

// The import paths.
const (
	Module     = "github.com/decimal/decimal"
	Dec128     = Module + "/dec128"
	Money      = Module + "/money"
	Dotnet     = Module + "/dotnet"
	Locale     = Module + "/locale"
	Compat     = Module + "/compat/decimal"
	Shopspring = "github.com/shopspring/decimal"
)

// IsLibrary reports whether path is shopspring's package, or one of this library's own.
func IsLibrary(path string) bool {
	rest, ours := strings.CutPrefix(path, Module+"/")
	switch rest {
	case "dec128", "compat/decimal", "columns", "decmath", "stats", "dotnet", "money", "locale", "finance", "internal/codec":
		return ours
	}
	return path == Shopspring
}

// PathOf returns the path of the package that declares obj, or "".
func PathOf(obj types.Object) string {
	if obj == nil || obj.Pkg() == nil {
		return ""
	}
	return obj.Pkg().Path()
}

// IsStruct reports whether t is a struct.
func IsStruct(t types.Type) bool { return Fields(t) != noFields }

var noFields = types.NewStruct(nil, nil)

// Fields returns the fields of t, and none if it is no struct.
func Fields(t types.Type) *types.Struct {
	if t != nil {
		if fields, ok := t.Underlying().(*types.Struct); ok {
			return fields
		}
	}
	return noFields
}

// IsBare reports whether t is a Decimal, or is defined as one.
func IsBare(t types.Type) bool { return endsInField(t, Dec128, "hi") || IsUnbounded(t) }

// IsUnbounded is IsBare for shopspring's Decimal, and for that of compat/decimal.
func IsUnbounded(t types.Type) bool { return endsInField(t, Shopspring, "exp") || IsDropIn(t) }

// IsDropIn is IsBare for the Decimal of compat/decimal, which a replace line gives shopspring's path.
func IsDropIn(t types.Type) bool {
	return endsInField(t, Compat, "form") || endsInField(t, Shopspring, "form")
}

func endsInField(t types.Type, path, name string) bool {
	fields := Fields(t)
	last := fields.NumFields() - 1
	return last >= 0 && fields.Field(last).Name() == name && PathOf(fields.Field(last)) == path
}

// IsNumber reports whether t is bare, or a struct that only embeds a number, as
// dec128.Number does.
func IsNumber(t types.Type) bool {
	fields := Fields(t)
	return IsBare(t) || fields.NumFields() == 1 && fields.Field(0).Embedded() && IsNumber(fields.Field(0).Type())
}

// IsNullable reports whether t is a number and a flag Valid, as NullDecimal is, or only embeds that.
func IsNullable(t types.Type) bool {
	fields := Fields(t)
	return fields.NumFields() == 2 && IsNumber(fields.Field(0).Type()) && fields.Field(1).Name() == "Valid" ||
		fields.NumFields() == 1 && fields.Field(0).Embedded() && IsNullable(fields.Field(0).Type())
}

// IsMoney reports whether t is a value of package money, or is defined as one. All their fields are private.
func IsMoney(t types.Type) bool { return hasFieldsOf(t, Money) && !IsContext(t) }

// IsContext reports whether t is one of the library's contexts.
func IsContext(t types.Type) bool {
	return IsNamed(t, Dec128, "Context") || IsNamed(t, Money, "Context") || IsNamed(t, Dotnet, "Context")
}

// IsNamed reports whether t is the type of that name in that package.
func IsNamed(t types.Type, path, name string) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Name() == name && PathOf(named.Obj()) == path
}

// IsLocale reports whether t is a Locale, or is defined as one.
func IsLocale(t types.Type) bool { return hasFieldsOf(t, Locale) }

func hasFieldsOf(t types.Type, path string) bool {
	fields := Fields(t)
	return fields.NumFields() > 0 && PathOf(fields.Field(0)) == path
}

// Held returns the first bare decimal that a value of type t holds by value, or nil.
func Held(t types.Type) types.Type {
	if t == nil || IsBare(t) {
		return t
	}
	switch t := t.Underlying().(type) {
	case *types.Array:
		return Held(t.Elem())
	case *types.Struct:
		for field := range t.Fields() {
			if held := Held(field.Type()); held != nil {
				return held
			}
		}
	}
	return nil
}

// Pointee returns what t points to, through any number of pointers, or else t.
func Pointee(t types.Type) types.Type {
	for depth := 0; t != nil && depth < 8; depth++ { // type P *P has no end
		pointer, ok := t.Underlying().(*types.Pointer)
		if !ok {
			break
		}
		t = pointer.Elem()
	}
	return t
}

// Row returns the type of one row, from that of a row or a slice, or a pointer to those.
func Row(t types.Type) types.Type {
	if t = Pointee(t); t != nil {
		if rows, ok := t.Underlying().(*types.Slice); ok {
			return Pointee(rows.Elem())
		}
	}
	return t
}

// Method returns the exported method of that name of a variable of type t, or nil.
func Method(t types.Type, name string) *types.Func {
	found, _, _ := types.LookupFieldOrMethod(t, true, nil, name)
	method, _ := found.(*types.Func)
	return method
}

// Hooked returns the types within t that have one of those methods, each with the first that it has.
// It walks t as an encoder does: into elements and exported fields, but not into a type that it yields.
func Hooked(t types.Type, hooks ...string) iter.Seq2[types.Type, *types.Func] {
	return func(yield func(types.Type, *types.Func) bool) {
		seen := make(map[types.Type]bool)
		var walk func(types.Type) (goesOn bool)
		walk = func(t types.Type) bool {
			if t == nil || seen[t] {
				return true
			}
			seen[t] = true
			if container, ok := t.Underlying().(interface{ Elem() types.Type }); ok {
				return walk(container.Elem())
			}
			if hook := FirstMethod(t, hooks...); hook != nil {
				return yield(t, hook)
			}
			for field := range Fields(t).Fields() {
				if (field.Exported() || field.Embedded()) && !walk(field.Type()) {
					return false
				}
			}
			return true
		}
		walk(t)
	}
}

// FirstMethod returns the method that a library calls, of those that it looks for in that order, or nil.
func FirstMethod(t types.Type, names ...string) *types.Func {
	for _, name := range names {
		if method := Method(t, name); method != nil {
			return method
		}
	}
	return nil
}

// TypeName returns t as a program would write it.
func TypeName(t types.Type) string { return types.TypeString(t, (*types.Package).Name) }
