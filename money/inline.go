package money

// These get a body inlined, together with the fast paths of dec128's operators. The file of this name in dec128 has the rules.

func inlineResult(body func() (Amount, error)) (Amount, error) { return body() }
func inlineStep(body func() Amount) Amount                     { return body() }
