package quad

import "github.com/aula/aula/check/ir"

// effects is the set of scopes whose variables an expression may change.
type effects uint8

func changes(scope Scope) effects { return 1 << scope }

// values evaluates operands that a row uses only after all of them, and then
// next, which may be nil, have run. A variable that may change in the meantime
// is copied, so that x + f() sees the x from before the call.
func (g *generator) values(operands []ir.Expr, next ir.Expr) []*Value {
	var later []effects // found only if a variable needs it
	values := make([]*Value, len(operands))
	for i, operand := range operands {
		if values[i] = g.value(operand); values[i].Var == nil {
			continue
		}
		if later == nil {
			later = g.effectsAfterEach(operands, next)
		}
		if later[i]&changes(values[i].Scope) != 0 {
			values[i] = g.temporary(values[i], operand.Span())
		}
	}
	return values
}

func (g *generator) effectsAfterEach(operands []ir.Expr, next ir.Expr) []effects {
	later := make([]effects, len(operands))
	later[len(later)-1] = g.effectsOf(next)
	for i := len(later) - 1; i > 0; i-- {
		later[i-1] = later[i] | g.effectsOf(operands[i])
	}
	return later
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
