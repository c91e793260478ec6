package quad

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/source"
)

// A place is a variable, a field or an element whose operands have been
// evaluated, but not yet checked.
type place struct {
	variable *Value // or field; nil for an element
	holder   *Value // the object or array; nil for a variable
	indexes  []*Value
	at       source.Span
}

// place evaluates the operands of e. next, if not nil, runs before the place is used.
func (g *generator) place(e, next ir.Expr) place {
	p := place{at: e.Span()}
	switch e := e.(type) {
	case *ir.VarRef:
		p.variable = g.variables[e.Var]
	case *ir.Field:
		p.variable, p.holder = g.variables[e.Var], g.values([]ir.Expr{e.Object}, next)[0]
	case *ir.Index:
		operands := g.values(append([]ir.Expr{e.Array}, e.Indexes...), next)
		p.holder, p.indexes = operands[0], operands[1:]
	}
	return p
}

func (g *generator) load(p place) *Value {
	switch {
	case p.holder == nil:
		return p.variable
	case p.variable != nil:
		return g.compute(GetField, p.holder, p.variable, p.variable.Type, p.at)
	}
	row, index := g.innermostRow(p)
	return g.compute(GetElement, row, index, row.Type.Elem, p.at)
}

func (g *generator) store(p place, value *Value) {
	switch {
	case p.holder == nil:
		g.emit(Move, value, nil, p.variable, p.at)
	case p.variable != nil:
		g.emit(SetField, value, p.variable, p.holder, p.at)
	default:
		row, index := g.innermostRow(p)
		g.emit(SetElement, value, index, row, p.at)
	}
}

// innermostRow applies every index of an element but the last.
func (g *generator) innermostRow(p place) (row, lastIndex *Value) {
	row, last := p.holder, len(p.indexes)-1
	for _, index := range p.indexes[:last] {
		row = g.compute(GetElement, row, index, row.Type.Elem.ArrayOf(row.Type.Rank-1), p.at)
	}
	return row, p.indexes[last]
}

// step emits ++ or --, and returns the old value or the new one.
func (g *generator) step(e *ir.Step, wantOld bool) *Value {
	op := operatorOp(ir.Add)
	if e.Delta < 0 {
		op = operatorOp(ir.Sub)
	}
	p := g.place(e.Place, nil)
	old := g.load(p)
	if wantOld {
		old = g.temporary(old, e.At)
	}
	changed := g.compute(op, old, g.number(old.Type, 1), old.Type, e.At)
	g.store(p, changed)
	if wantOld {
		return old
	}
	return changed
}
