package middle

import (
	"slices"

	"github.com/aula/aula/check/ir"
)

// A counter is the local of a loop "while j < end { …; j++ }" or "while j > end { …; j-- }" that
// nothing else changes.
type counter struct {
	*hoister
	variable *ir.Var
	test     *ir.Expr // its part of the loop's condition
	step     ir.Stmt
	delta    int     // 1, or -1 if it goes down
	first    ir.Expr // its value before the loop
	end      ir.Expr // the first value that fails the test
	lowest   ir.Expr // the least that passes it
	private  bool    // the loop declares it, so nothing reads it afterwards
	// In the fast loop the counter is lowest + turn, and turn goes through the values below count.
	// Both are Int64, like Go's own indexes.
	turn, count *ir.Var
}

// conjuncts returns the addresses of the operands of a && b && c.
func conjuncts(cond *ir.Expr) []*ir.Expr {
	if both, ok := (*cond).(*ir.Binary); ok && both.Op == ir.And {
		return append(conjuncts(&both.X), &both.Y)
	}
	return []*ir.Expr{cond}
}

// counterOf returns the counter of a loop that init starts, or nil.
func (h *hoister) counterOf(loop *ir.Loop, init []ir.Stmt) *counter {
	for _, test := range conjuncts(&loop.Cond) {
		if c := h.testedBy(test); c != nil && c.findStep(loop) {
			c.noteDeclaration(init)
			c.declareTurns()
			return c
		}
	}
	return nil
}

// testedBy recognises the comparison of a local with a bound that does not change.
func (h *hoister) testedBy(cond *ir.Expr) *counter {
	test, ok := (*cond).(*ir.Binary)
	if !ok || !test.Op.IsComparison() || test.Op == ir.Equal || test.Op == ir.NotEqual || !h.isInvariant(test.Y) {
		return nil
	}
	ref, ok := test.X.(*ir.VarRef)
	if !ok || ref.T != ir.Int32 || ref.Var.Storage == ir.Global {
		return nil
	}
	c := &counter{hoister: h, variable: ref.Var, test: cond, delta: 1, first: ref, end: test.Y}
	// If one of these sums wraps, the count is not positive and the plain loop runs.
	switch test.Op {
	case ir.LessEq:
		c.end = plus(test.Y, 1)
	case ir.Greater:
		c.delta, c.lowest = -1, plus(test.Y, 1)
	case ir.GreaterEq:
		c.delta, c.lowest, c.end = -1, test.Y, plus(test.Y, -1)
	}
	return c
}

// findStep reports whether every turn changes the counter once, after its last use.
func (c *counter) findStep(loop *ir.Loop) bool {
	turn := slices.Concat(loop.Body, loop.Post)
	at := slices.IndexFunc(turn, c.isStep)
	if at < 0 || at < len(loop.Body) && ir.Continues(loop.Body) {
		return false
	}
	c.step = turn[at]
	before, after := turn[:at], turn[at+1:]
	writes := c.effects.Stmts(before...).With(c.effects.Expr(loop.Cond)).Writes
	return !writes.With(c.effects.Stmts(after...).Reads).Overlaps(c.effects.Variable(c.variable)) && ir.OnlyReachesEnd(after)
}

// isStep reports whether stmt is j++ or j = j + 1, or the opposite for a counter that goes down.
func (c *counter) isStep(stmt ir.Stmt) bool {
	next := steppedValue(stmt, c.variable)
	return next != nil && sameExpr(next, plus(read(c.variable), int64(c.delta)))
}

// noteDeclaration looks for the header "for int j = first".
func (c *counter) noteDeclaration(init []ir.Stmt) {
	if len(init) != 1 {
		return
	}
	if s, ok := init[0].(*ir.Declare); ok && s.Var == c.variable {
		c.private = true
		if asConst(s.Value) != nil {
			c.first = s.Value
		}
	}
}

func (c *counter) declareTurns() {
	if c.delta > 0 {
		c.lowest = c.first
	}
	c.turn, c.count = newLocal(c.fn, "turn", ir.Int64), newLocal(c.fn, "turns", ir.Int64)
	c.writes = c.writes.With(c.effects.Variable(c.turn))
	if c.private && ir.IsZero(c.first) && c.delta > 0 {
		c.turn.Name = c.variable.Name // the two are equal
	}
}

func (c *counter) is(e ir.Expr) bool { return ir.VarOf(e) == c.variable }

// drives reports whether an index keeps in step with the counter, as j, j - 1 and i*n + j do.
func (c *counter) drives(index ir.Expr) bool {
	if c == nil {
		return false
	}
	sum, ok := index.(*ir.Binary)
	if !ok {
		return c.is(index)
	}
	onLeft := (sum.Op == ir.Add || sum.Op == ir.Sub) && c.isInvariant(sum.Y) && c.drives(sum.X)
	return onLeft || sum.Op == ir.Add && c.isInvariant(sum.X) && c.drives(sum.Y)
}

// needsNoGuard reports whether an index that the counter drives is j, or is j - 1 where j stays above 0.
func (c *counter) needsNoGuard(index ir.Expr) bool {
	start, lowest := asConst(c.lowestOf(index)), asConst(c.lowest)
	return c.is(index) || start != nil && lowest != nil && 0 <= start.Int && start.Int <= lowest.Int
}

// lowestOf returns the least value of an index that the counter drives.
func (c *counter) lowestOf(index ir.Expr) ir.Expr {
	index = copyExpr(index)
	rewriteExpr(&index, func(e ir.Expr) ir.Expr {
		if c.is(e) {
			return copyExpr(c.lowest)
		}
		if sum, ok := e.(*ir.Binary); ok && sum.Op == ir.Sub && sum.T.IsInteger() && sameExpr(sum.X, sum.Y) {
			return zero(sum.T) // as in best[j - w], down to w
		}
		return withoutIdentity(folded(e))
	})
	return index
}

// declareCount returns the declaration of count.
func (c *counter) declareCount(loop *ir.Loop) ir.Stmt {
	high, low := c.end, c.first
	if c.delta < 0 {
		high, low = low, high
	}
	count := folded(convert(ir.Int64, copyExpr(high)))
	switch bound := asConst(low); {
	case bound == nil:
		count = binary(count, ir.Sub, convert(ir.Int64, copyExpr(low)))
	case bound.Int != 0:
		count = plus(count, -bound.Int)
	}
	return declare(loop.At, c.count, count)
}

// runOnTurn returns the loop with turn in place of the counter, which is brought up to date afterwards.
func (c *counter) runOnTurn(loop *ir.Loop) []ir.Stmt {
	start, test := zero(ir.Int64), binary(read(c.turn), ir.Less, read(c.count))
	step := &ir.Step{Typed: ir.Typed{T: ir.Int64}, Place: read(c.turn), Delta: c.delta}
	if c.delta < 0 {
		start, test = plus(read(c.count), -1), binary(read(c.turn), ir.GreaterEq, zero(ir.Int64))
	}
	*c.test = tiedTo((*c.test).Span(), test)
	isStep := func(stmt ir.Stmt) bool { return stmt == c.step }
	loop.Body = slices.DeleteFunc(loop.Body, isStep)
	loop.Post = append(slices.DeleteFunc(loop.Post, isStep), &ir.Eval{Located: loop.Located, X: step})
	rewriteExprs([]ir.Stmt{loop}, func(e ir.Expr) ir.Expr {
		if c.is(e) {
			return c.fromTurn()
		}
		return e
	})
	turn := declare(loop.At, c.turn, start)
	if c.private {
		loop.Init = []ir.Stmt{turn}
		return []ir.Stmt{loop}
	}
	return []ir.Stmt{turn, loop, assign(loop.At, read(c.variable), c.fromTurn())}
}

// fromTurn computes the counter in the fast loop, where its variable keeps its first value.
func (c *counter) fromTurn() ir.Expr {
	turn := convert(ir.Int32, read(c.turn))
	if ir.IsZero(c.lowest) {
		return turn
	}
	return binary(copyExpr(c.lowest), ir.Add, turn)
}
