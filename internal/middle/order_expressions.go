package middle

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/source"
	"github.com/aula/aula/internal/middle/effects"
)

func (o *orderer) expr(expr ir.Expr) operand {
	switch e := expr.(type) {
	case *ir.Step:
		return o.step(e)
	case *ir.Sequence:
		before := o.effects.Stmts(e.Setup...)
		setup := o.statements(e.Setup)
		x := o.expr(e.Value)
		x.setup, x.setupEffects = append(setup, x.setup...), x.setupEffects.With(before)
		return x
	case *ir.Binary:
		if e.Op == ir.And || e.Op == ir.Or {
			return o.shortCircuit(e)
		}
	}
	own := o.effects.Node(expr) // before its operands give way to temporaries, which tell less
	return o.operation(expr, own, o.operandsOf(expr))
}

// operandsOf orders the inside of each of e's operands.
func (o *orderer) operandsOf(expr ir.Expr) (operands []operand) {
	ir.Operands(expr, func(x *ir.Expr) { operands = append(operands, o.expr(*x)) })
	switch e := expr.(type) {
	case *ir.ArrayLiteral:
		o.evaluateFirst(operands) // Go fills a literal in an order of its own
	case *ir.Call:
		if e.Object != nil && effects.MayBeUnset(e.Object) {
			o.evaluateFirst(operands[1:]) // the object is checked before the arguments
		}
	case *ir.Index:
		array, length := e.Array.Type(), 0
		for i, index := range operands[1:] {
			// Go checks one index before it evaluates the next, and refuses a constant that it sees is wrong.
			if i > 0 && index.timing&checksLate != 0 || mayBeConstantOutside(index.expr, length) {
				operands[1+i] = o.intoTemporary(index)
			}
			array, length = array.Row(), array.RowLength
		}
	}
	return operands
}

// mayBeConstantOutside takes the length 0 for one that is not fixed.
func mayBeConstantOutside(expr ir.Expr, length int) bool {
	switch e := expr.(type) {
	case *ir.Const:
		return e.Int < 0 || length > 0 && e.Int >= int64(length)
	case *ir.Binary:
		return isConstantArithmetic(e)
	}
	return false
}

func isConstantArithmetic(expr ir.Expr) bool {
	if e, ok := expr.(*ir.Binary); ok {
		return isConstantArithmetic(e.Y) && isConstantArithmetic(e.X)
	}
	return asConst(expr) != nil
}

// operation puts e's operands in order, and adds e's own effects to theirs.
func (o *orderer) operation(e ir.Expr, own effects.Effects, operands []operand) operand {
	whole := o.inOrder(visibleAt(e, own), operands)
	setOperands(e, operands)
	whole.expr, whole.effects = e, whole.effects.With(own)
	switch {
	case isPlace(e) && own.Fails:
		whole.timing |= readsLate | checksLate
	case isPlace(e):
		whole.timing |= readsLate
	case own.Visible():
		whole.timing = actsInCall // only a Go call can have such an effect
	case !isGoOperator(e):
		// It may be a Go call or not, so this assumes the worst of both.
		whole.timing |= readsLate
		if whole.effects.Visible() {
			whole.timing |= actsInCall
		}
	}
	return whole
}

func visibleAt(e ir.Expr, own effects.Effects) source.Span {
	if own.Visible() {
		return e.Span()
	}
	return source.Span{}
}

func setOperands(e ir.Expr, operands []operand) {
	ir.Operands(e, func(x *ir.Expr) { *x, operands = operands[0].expr, operands[1:] })
}

func isPlace(e ir.Expr) bool {
	_, isElement := e.(*ir.Index)
	return isElement || ir.VarOf(e) != nil
}

// isGoOperator reports whether Go has its own syntax for an operation that cannot fail.
func isGoOperator(expr ir.Expr) bool {
	switch e := expr.(type) {
	case *ir.Const, *ir.Self, *ir.Unary:
		return true
	case *ir.Convert:
		return e.T.IsNumber() && e.X.Type().IsNumber()
	case *ir.Binary:
		isArithmetic := e.T.IsNumber() && e.Op != ir.Pow
		return isArithmetic || e.Op.IsComparison() && e.X.Type() != ir.Dynamic
	}
	return false
}

// step takes ++ or -- out of an expression, where Go allows neither.
func (o *orderer) step(e *ir.Step) operand {
	own := o.effects.Node(e.Place)
	operands := o.operandsOf(e.Place)
	for i, x := range operands {
		// The place is evaluated twice, and the step may change what selects it, as in a[a[0]]++.
		if !isAtom(x.expr) {
			operands[i] = o.intoTemporary(x)
		}
	}
	value := o.operation(e.Place, own, operands)
	changes := value.effects.With(o.effects.Node(e))
	e.Place = copyExpr(value.expr)
	change := tiedTo(value.at, &ir.Eval{Located: ir.Located{At: o.statementAt}, X: e})
	if !e.Prefix {
		value = o.intoTemporary(value)
	}
	value.setup, value.setupEffects = append(value.setup, change), value.setupEffects.With(changes)
	return value
}

func isAtom(e ir.Expr) bool {
	switch e.(type) {
	case *ir.Const, *ir.VarRef, *ir.Self:
		return true
	}
	return isOwnField(e)
}

// shortCircuit orders && and ||. If the right side needs statements, they go in an if.
func (o *orderer) shortCircuit(e *ir.Binary) operand {
	x, y := o.expr(e.X), o.expr(e.Y)
	if len(y.setup) == 0 && max(x.depth, y.depth) < maxDepth && !y.onAnotherLine(x.at) {
		e.X, e.Y = x.expr, y.expr
		x.expr, x.effects, x.depth = e, x.effects.With(y.effects), max(x.depth, y.depth)+1
		// Go evaluates these operators in order with calls, as if they were one.
		x.timing = 0
		if x.effects.Visible() {
			x.timing = actsInCall
		}
		if x.at.File == nil {
			x.at = y.at
		}
		return x
	}
	result := o.intoTemporary(x)
	undecided := copyExpr(result.expr)
	if e.Op == ir.Or {
		undecided = not(undecided)
	}
	decide := tiedTo(y.at, assign(o.statementAt, copyExpr(result.expr), y.expr))
	result.setup = append(result.setup, ifThen(o.statementAt, undecided, append(y.setup, decide)...))
	result.setupEffects = result.setupEffects.With(y.setupEffects).With(y.effects)
	return result
}
