package middle

import (
	"slices"

	"github.com/aula/aula/check/ir"
)

// A counter is the local of a loop "while j < bound { …; j++ }" or "while j > bound { …; j-- }" that
// nothing else in the loop changes. The comparison may allow equality, and be one operand of &&.
type counter struct {
	variable   *ir.Var
	test       *ir.Expr // the address of the comparison
	bound      ir.Expr
	takesBound bool // the comparison is <= or >=
	step       ir.Stmt
	delta      int // 1 or -1
}

// counterOf returns a loop's counter, or nil.
func (h *hoister) counterOf(loop *ir.Loop) *counter {
	if loop.Cond == nil {
		return nil
	}
	for _, test := range conjuncts(&loop.Cond) {
		if c := comparedIn(test); c != nil && h.isInvariant(c.bound) && c.findStep(h.unit, loop) {
			return c
		}
	}
	return nil
}

// conjuncts returns the addresses of the operands of a && b && c.
func conjuncts(cond *ir.Expr) []*ir.Expr {
	if both, ok := (*cond).(*ir.Binary); ok && both.Op == ir.And {
		return append(conjuncts(&both.X), &both.Y)
	}
	return []*ir.Expr{cond}
}

func comparedIn(cond *ir.Expr) *counter {
	test, ok := (*cond).(*ir.Binary)
	if !ok || !test.Op.IsComparison() || test.Op == ir.Equal || test.Op == ir.NotEqual {
		return nil
	}
	ref, ok := test.X.(*ir.VarRef)
	if !ok || ref.T != ir.Int32 || ref.Var.Storage == ir.Global {
		return nil
	}
	c := &counter{variable: ref.Var, test: cond, bound: test.Y, takesBound: test.Op == ir.LessEq || test.Op == ir.GreaterEq, delta: 1}
	if test.Op == ir.Greater || test.Op == ir.GreaterEq {
		c.delta = -1
	}
	return c
}

// findStep reports whether every turn steps the counter once, after its last use.
func (c *counter) findStep(u *unit, loop *ir.Loop) bool {
	turn := slices.Concat(loop.Body, loop.Post)
	at := slices.IndexFunc(turn, func(stmt ir.Stmt) bool {
		next := steppedValue(stmt, c.variable)
		return next != nil && sameExpr(next, plus(read(c.variable), int64(c.delta)))
	})
	if at < 0 || at < len(loop.Body) && ir.Continues(loop.Body) {
		return false
	}
	c.step = turn[at]
	before, after := turn[:at], turn[at+1:]
	others := u.effects.Stmts(before...).With(u.effects.Expr(loop.Cond)).Writes.With(u.effects.Stmts(after...).Reads)
	return !others.Overlaps(u.effects.Variable(c.variable)) && ir.OnlyReachesEnd(after)
}

func (c *counter) is(e ir.Expr) bool { return ir.VarOf(e) == c.variable }
