package middle

import "github.com/aula/aula/check/ir"

// foldConstants does arithmetic on constants now, so that 60 * 60 becomes 3600. What would
// fail, such as 1 / 0, is left to fail when it is reached.
func foldConstants(u *unit) {
	for _, fn := range u.AllFuncs() {
		rewriteExprs(fn.Body, folded)
	}
}

// folded returns e's value if its operands are constants, and otherwise e.
func folded(e ir.Expr) ir.Expr {
	if value := evaluate(e, asConst); value != nil {
		return tiedTo(e.Span(), value)
	}
	return e
}

// withoutIdentity tidies what putting a value in place of a variable leaves: i + 0, i + -1, and true && x.
func withoutIdentity(expr ir.Expr) ir.Expr {
	e, ok := expr.(*ir.Binary)
	if !ok {
		return expr
	}
	x, y := asConst(e.X), asConst(e.Y)
	switch {
	case x != nil && (e.Op == ir.And || e.Op == ir.Or):
		if decides := (x.Int != 0) == (e.Op == ir.Or); decides {
			return x
		}
		return e.Y
	case y != nil && (e.Op == ir.And || e.Op == ir.Or) && (y.Int != 0) == (e.Op == ir.And):
		return e.X
	case y != nil && e.Op == ir.Add && e.T.IsInteger() && y.Int == 0:
		return e.X
	case y != nil && e.Op == ir.Add && e.T.IsInteger() && y.Int < 0:
		e.Op, e.Y = ir.Sub, integerConst(e.T, -y.Int)
	}
	return e
}

// asConst returns e if it is a constant, and otherwise nil.
func asConst(e ir.Expr) *ir.Const {
	constant, _ := e.(*ir.Const)
	return constant
}
