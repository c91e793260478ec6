package codegen

import (
	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/source"
)

// A place is a variable, a field or an element, with the operands that select it.
type place struct {
	expr     ir.Expr
	local    *local  // if it is a Go local
	operands []value // the object, or the array and the indexes
	checkAt  source.Span
}

func (w *writer) place(expr ir.Expr) place {
	p := place{expr: expr}
	switch e := expr.(type) {
	case *ir.VarRef:
		p.local = w.variables[e.Var]
	case *ir.Field:
		if _, own := e.Object.(*ir.Self); own && w.variables[e.Var] != nil {
			p.local = w.variables[e.Var]
			break
		}
		if p.operands = []value{w.expr(e.Object)}; !isSet(e.Object) {
			p.checkAt = e.At
		}
	case *ir.Index:
		p.operands, p.checkAt = append([]value{w.expr(e.Array)}, w.exprs(e.Indexes)...), e.At
		// Go checks one index before it evaluates the next.
		w.spillActing(p.operands[2:], checksLate)
		for i, index := range p.operands {
			if index.constant != nil && index.constant.Int < 0 {
				p.operands[i] = w.spill(index) // Go would refuse the constant
			}
		}
	}
	return p
}

// placeCode returns the place in Go, once its operands are in order.
func (w *writer) placeCode(p place) jen.Code {
	if p.local != nil {
		return jen.Id(p.local.name)
	}
	switch e := p.expr.(type) {
	case *ir.Field:
		return jen.Add(p.operands[0].within(operandPrecedence)).Dot(w.names.field(e.Object.Type().Class, e.Var))
	case *ir.Index:
		code := jen.Add(p.operands[0].within(operandPrecedence))
		for _, index := range p.operands[1:] {
			code.Index(index.code)
		}
		return code
	}
	return jen.Id(w.names.global(p.expr.(*ir.VarRef).Var))
}

func (w *writer) read(e ir.Expr) value { return w.readPlace(w.place(e)) }

func (w *writer) readPlace(p place) value {
	v := w.inOrder(p.checkAt, p.operands)
	v.code, v.t = w.placeCode(p), p.expr.Type()
	switch {
	case p.local != nil:
		p.local.read, v.localsRead = true, p.local.bit
	case p.checkAt != safe:
		v.flags |= reads | readsLate | acts | checksLate
	default:
		v.flags |= reads | readsLate
	}
	return v
}

func stepOperator(delta int) string {
	if delta < 0 {
		return "--"
	}
	return "++"
}

// step translates ++ or -- inside an expression, where Go allows neither.
func (w *writer) step(e *ir.Step) value {
	p := w.place(e.Place)
	w.spillActing(p.operands, acts) // they are used twice
	if _, isNew := objectOf(e.Place).(*ir.New); isNew {
		p.operands[0] = w.spill(p.operands[0])
	}
	current := w.readPlace(p)
	change := w.line(w.blame(current), jen.Add(current.code).Op(stepOperator(e.Delta)))
	changes := current.effects
	if p.local != nil {
		changes.localsWritten = p.local.bit
	} else {
		changes.flags |= writes | acts
	}
	if e.Prefix {
		current.setup, current.setupEffects = append(current.setup, change...), current.setupEffects.with(changes)
		return current
	}
	old := w.spill(current)
	old.setup, old.setupEffects = append(old.setup, change...), old.setupEffects.with(changes)
	return old
}

// variableOf returns the variable or the field that e names, or nil.
func variableOf(e ir.Expr) *ir.Var {
	switch e := e.(type) {
	case *ir.VarRef:
		return e.Var
	case *ir.Field:
		return e.Var
	}
	return nil
}

func objectOf(place ir.Expr) ir.Expr {
	if field, ok := place.(*ir.Field); ok {
		return field.Object
	}
	return nil
}

// assignment returns a value whose code is a whole Go assignment.
func (w *writer) assignment(s *ir.Assign) value {
	if update, ok := w.update(s); ok {
		return update
	}
	p := w.place(s.Place)
	var stored value
	if pieces := s.AppendedPieces(); pieces != nil {
		stored = w.appended(pieces)
	} else {
		stored = w.expr(s.Value)
	}
	// Go evaluates the right side before anything on the left that is no call.
	if stored.has(checksLate) {
		stored.flags |= actsInCalls
	}
	operands := append(p.operands, stored)
	whole := w.inOrder(p.checkAt, operands)
	p.operands = operands[:len(p.operands)]
	whole.code = jen.Add(w.placeCode(p)).Op("=").Add(operands[len(p.operands)].code)
	return whole
}

// update translates x = x op e as x op= e, x++ or x--, if that means the same.
func (w *writer) update(s *ir.Assign) (value, bool) {
	operation, ok := s.Value.(*ir.Binary)
	if !ok || !operation.T.IsNumber() || !ir.SamePlace(s.Place, operation.X) || !sameLine(s.Place.Span(), operation.X.Span()) {
		return value{}, false
	}
	isSum := operation.Op == ir.Add || operation.Op == ir.Sub
	if !isSum && (operation.Op != ir.Mul || operation.T.IsReal()) {
		return value{}, false
	}
	operands := []value{w.read(operation.X), w.expr(operation.Y)}
	whole := w.inOrder(safe, operands)
	if len(operands[0].setup) > 0 {
		return value{}, false
	}
	symbol := operation.Op.String()
	if step := operands[1].constant; isSum && step != nil && (step.Int == 1 || step.Real == 1) {
		whole.code = jen.Add(operands[0].code).Op(symbol + symbol)
	} else {
		whole.code = jen.Add(operands[0].code).Op(symbol + "=").Add(operands[1].code)
	}
	return whole, true
}

// appended translates s + a + b… as appends, which extend s where it lies.
func (w *writer) appended(pieces []ir.Expr) value {
	const fewPieces = 6
	sum := w.expr(pieces[0])
	if len(pieces) > 1+fewPieces {
		return w.callRuntime(safe, sys("Append"), sum, w.concatenation(w.exprs(pieces[1:])))
	}
	for _, piece := range pieces[1:] {
		if toText, ok := piece.(*ir.Convert); ok && toText.X.Type() == ir.Int32 {
			sum = w.callRuntime(safe, sys("AppendInt"), sum, w.asNumber(w.expr(toText.X), ir.Int64))
		} else {
			sum = w.callRuntime(safe, sys("Append"), sum, w.expr(piece))
		}
		sum.t = ir.String
	}
	return sum
}
