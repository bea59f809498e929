package model

// InRuntime returns a op b for one of + - * / %, with the scale that the .NET runtime gives a zero. The table
// in docs/dotnet.md has the rules.
func InRuntime(op byte, a, b Value) (Value, error) {
	v, err := map[byte]func(a, b Value) (Value, error){'+': Add, '-': Sub, '*': Mul, '/': Div, '%': Rem}[op](a, b)
	if err != nil || v.Units.Sign() != 0 {
		return v, err
	}
	s, t := a.Scale, b.Scale
	aIsZero, areSmall := a.Units.Sign() == 0, a.Units.BitLen() <= 32 && b.Units.BitLen() <= 32
	switch {
	case op == '*' && areSmall && s+t <= 47:
		v.Scale = min(s+t, 28)
	case op == '*' && !areSmall && !aIsZero && b.Units.Sign() != 0:
		v.Scale = 28
	case op == '/' && aIsZero:
		v.Scale = max(0, s-t)
	case op == '*' || op == '/':
		v.Scale = 0
	case op == '%' && aIsZero:
		v.Scale = s
	default:
		v.Scale = max(s, t)
	}
	return v, nil
}
