package middle

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/source"
)

// newLocal gives fn one more variable. Its name need not be unique.
func newLocal(fn *ir.Func, name string, t *ir.Type) *ir.Var {
	v := &ir.Var{Name: name, Type: t, Storage: ir.Local}
	fn.Locals = append(fn.Locals, v)
	return v
}

func read(v *ir.Var) ir.Expr { return &ir.VarRef{Typed: ir.Typed{T: v.Type}, Var: v} }

func zero(t *ir.Type) ir.Expr { return &ir.Const{Typed: ir.Typed{T: t}} }

func boolean(value bool) *ir.Const {
	if value {
		return integerConst(ir.Bool, 1)
	}
	return integerConst(ir.Bool, 0)
}

func not(x ir.Expr) ir.Expr {
	return &ir.Unary{Typed: ir.Typed{T: ir.Bool, At: x.Span()}, Op: ir.Not, X: x}
}

func binary(x ir.Expr, op ir.Op, y ir.Expr) ir.Expr {
	t := x.Type()
	if op.IsComparison() {
		t = ir.Bool
	}
	return &ir.Binary{Typed: ir.Typed{T: t, At: x.Span()}, Op: op, X: x, Y: y}
}

// plus returns a copy of the integer x, with n added.
func plus(x ir.Expr, n int64) ir.Expr {
	return withoutIdentity(folded(binary(copyExpr(x), ir.Add, integerConst(x.Type(), n))))
}

func convert(t *ir.Type, x ir.Expr) ir.Expr {
	return &ir.Convert{Typed: ir.Typed{T: t, At: x.Span()}, X: x}
}

func declare(at source.Span, v *ir.Var, value ir.Expr) *ir.Declare {
	return &ir.Declare{Located: ir.Located{At: at}, Var: v, Value: value}
}

func assign(at source.Span, place, value ir.Expr) ir.Stmt {
	return &ir.Assign{Located: ir.Located{At: at}, Place: place, Value: value}
}

func ifThen(at source.Span, cond ir.Expr, body ...ir.Stmt) *ir.If {
	return &ir.If{Located: ir.Located{At: at}, Branches: []ir.Branch{{Cond: cond, Body: body}}}
}

func block(at source.Span, body ...ir.Stmt) ir.Stmt {
	return &ir.Block{Located: ir.Located{At: at}, Body: body}
}

// tiedTo sets where a statement or an expression is reported, unless at is the zero Span.
func tiedTo[Node any](at source.Span, node Node) Node {
	if at.File != nil {
		any(node).(interface{ SetSpan(source.Span) }).SetSpan(at)
	}
	return node
}
