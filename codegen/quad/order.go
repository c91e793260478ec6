package quad

import "github.com/aula/aula/check/ir"

// effects is the set of scopes whose variables an expression may change.
type effects uint8

func changes(scope Scope) effects { return 1 << scope }

// values evaluates operands that a row uses only after all of them, and then
// next, which may be nil, have run. A variable that may change in the meantime
// is copied, so that x + f() sees the x from before the call.
func (g *generator) values(operands []ir.Expr, next ir.Expr) []*Value {
	later := make([]effects, len(operands))
	ahead := g.effectsOf(next)
	for i := len(operands) - 1; i >= 0; i-- {
		later[i] = ahead
		if i > 0 {
			ahead |= g.effectsOf(operands[i])
		}
	}
	values := make([]*Value, len(operands))
	for i, operand := range operands {
		values[i] = g.value(operand)
		if values[i].Var != nil && later[i]&changes(values[i].Scope) != 0 {
			values[i] = g.temporary(values[i], operand.Span())
		}
	}
	return values
}

// effectsOf remembers its answers, so that nested operands are walked once.
func (g *generator) effectsOf(e ir.Expr) effects {
	var found effects
	switch e := e.(type) {
	case nil, *ir.Const, *ir.VarRef, *ir.Self:
		return 0
	case *ir.Call, *ir.New:
		found = changes(Global)
	case *ir.Step:
		if variable, ok := e.Place.(*ir.VarRef); ok {
			found = changes(g.variables[variable.Var].Scope)
		}
	}
	if known, ok := g.effects[e]; ok {
		return known
	}
	ir.Operands(e, func(operand *ir.Expr) { found |= g.effectsOf(*operand) })
	g.effects[e] = found
	return found
}
