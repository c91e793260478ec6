package middle

import (
	"slices"

	"github.com/aula/aula/check/ir"
)

// A turnCounter takes the place of the counter in the fast form of a loop. There the counter is
// lowest + turn, and turn goes through the values below count. Both are Int64, like Go's own indexes.
type turnCounter struct {
	*hoister
	*counter
	first       ir.Expr // the counter's value before the loop
	end         ir.Expr // the first that fails the test
	lowest      ir.Expr // the least that passes it
	private     bool    // the loop declares it, so nothing reads it afterwards
	turn, count *ir.Var
}

// turnsOf returns nil unless a loop, which init starts, has a counter.
func (h *hoister) turnsOf(loop *ir.Loop, init []ir.Stmt) *turnCounter {
	counted := h.counterOf(loop)
	if counted == nil {
		return nil
	}
	c := &turnCounter{hoister: h, counter: counted, first: read(counted.variable), end: counted.bound}
	c.noteDeclaration(init)
	// If one of these sums wraps, the count is not positive and the plain loop runs.
	if c.takesBound {
		c.end = plus(c.bound, int64(c.delta))
	}
	switch {
	case c.delta > 0:
		c.lowest = c.first
	case c.takesBound:
		c.lowest = c.bound
	default:
		c.lowest = plus(c.bound, 1)
	}
	c.turn, c.count = newLocal(h.fn, "turn", ir.Int64), newLocal(h.fn, "turns", ir.Int64)
	h.writes = h.writes.With(h.effects.Variable(c.turn))
	if c.delta > 0 && ir.IsZero(c.first) {
		c.turn.Name = c.variable.Name // the two are equal
	}
	return c
}

// noteDeclaration looks for the header "for int j = first".
func (c *turnCounter) noteDeclaration(init []ir.Stmt) {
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

// drives reports whether an index keeps in step with the counter, as j, j - 1 and i*n + j do.
func (c *turnCounter) drives(index ir.Expr) bool {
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
func (c *turnCounter) needsNoGuard(index ir.Expr) bool {
	start, lowest := asConst(c.lowestOf(index)), asConst(c.lowest)
	return c.is(index) || start != nil && lowest != nil && 0 <= start.Int && start.Int <= lowest.Int
}

// lowestOf returns the least value of an index that the counter drives.
func (c *turnCounter) lowestOf(index ir.Expr) ir.Expr {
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
func (c *turnCounter) declareCount(loop *ir.Loop) ir.Stmt {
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
func (c *turnCounter) runOnTurn(loop *ir.Loop) []ir.Stmt {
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
func (c *turnCounter) fromTurn() ir.Expr {
	turn := convert(ir.Int32, read(c.turn))
	if ir.IsZero(c.lowest) {
		return turn
	}
	return binary(copyExpr(c.lowest), ir.Add, turn)
}
