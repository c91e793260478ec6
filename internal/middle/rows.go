package middle

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/internal/middle/effects"
)

// hoistRows gives an innermost loop over arrays a second, faster form, from which Go can drop the
// index checks. One test before it makes sure that they would all pass:
//
//	for j := 0; j < n; j++ { sum += a[i][j] }
//
// becomes
//
//	if covers(a, i, 1) && covers(a[i], 0, n) {
//		aRow := window(a[i], 0, n)
//		for j := 0; j < n; j++ { sum += aRow[j] }
//	} else {
//		the plain loop, so that an error comes at the same turn with the same message
//	}
//
// rows_counter.go recognises the loops that count, up or down. rows_turns.go rewrites the counting,
// and rows_indexes.go the elements.
func hoistRows(u *unit) {
	for _, fn := range u.AllFuncs() {
		rewriteLists(fn, func(list []ir.Stmt) []ir.Stmt {
			for i, stmt := range list {
				if loop, ok := stmt.(*ir.Loop); ok && suitsHoisting(u, loop) {
					list[i] = withFastForm(u, fn, loop)
				}
			}
			return list
		})
	}
}

// suitsHoisting reports whether a loop is small, innermost, busy with nothing slower than its checks,
// and likely to make enough turns to pay for the test.
func suitsHoisting(u *unit, loop *ir.Loop) bool {
	const largest = 250
	if loop.BodyFirst || isLarger(loop.Body, largest) || loopDepth(loop.Body) > 0 {
		return false
	}
	does := u.effects.Stmts(loop)
	if searches(u, loop) {
		// Of these, only one that moves elements, as an insertion does, tends to go far.
		test := u.effects.Expr(loop.Cond)
		if repeatable := !test.Calls && test.Writes.IsEmpty(); !repeatable || !does.Writes.Elements {
			return false
		}
	}
	return does.Reads.Elements && !does.IO && callsOnlyInlined(u, loop)
}

// searches reports whether a loop's condition looks at an element, and so may end it at any turn.
func searches(u *unit, loop *ir.Loop) bool {
	return loop.Cond != nil && u.effects.Expr(loop.Cond).Reads.Elements
}

// callsOnlyInlined reports whether all that a loop calls is as small as a max, which Go inlines.
func callsOnlyInlined(u *unit, loop *ir.Loop) bool {
	const inlinable = 20
	all := true
	ir.Walk([]ir.Stmt{loop}, nil, func(e ir.Expr) {
		if callee := effects.Callee(e); callee != nil {
			all = all && !isLarger(callee.Body, inlinable) && !u.effects.Func(callee).Calls
		}
	})
	return all
}

// A hoister builds the fast form of one loop.
type hoister struct {
	*unit
	fn     *ir.Func
	writes effects.Places // in each turn
	turns  *turnCounter   // nil if the loop does not count

	tests   []ir.Expr
	hoisted []*ir.Declare
	saved   int // checks in each turn
	windows int
}

// withFastForm returns the loop in both forms, or as it is if the fast one would gain too little.
func withFastForm(u *unit, fn *ir.Func, loop *ir.Loop) ir.Stmt {
	const fewestSaved, mostHoisted = 2, 12
	locals := len(fn.Locals)
	fast := copyWithLocals(fn, []ir.Stmt{withoutInit(loop)})[0].(*ir.Loop)
	h := &hoister{unit: u, fn: fn, writes: u.effects.Stmts(fast).Writes}
	h.turns = h.turnsOf(fast, loop.Init)
	h.shortenCondition(fast)
	h.shortenUnconditional(fast.Body)
	rewriteExprs(fast.Body, func(e ir.Expr) ir.Expr { return h.shortened(e, true) })
	if h.saved < fewestSaved || len(h.hoisted) > mostHoisted {
		fn.Locals = fn.Locals[:locals]
		return loop
	}
	var init []ir.Stmt
	testsFirst := searches(u, loop) // it often makes no turn, and then need not pay for the rest
	if h.windows == 0 || asConst(h.turns.first) == nil || testsFirst {
		init, loop.Init = loop.Init, nil
	}
	choice := h.choose(fast, loop)
	if testsFirst {
		choice = []ir.Stmt{ifThen(loop.At, copyExpr(loop.Cond), choice...)}
	}
	return block(loop.At, append(init, choice...)...)
}

// choose returns the test before the loop, with the form that follows each answer.
func (h *hoister) choose(fast, plain *ir.Loop) []ir.Stmt {
	test := h.tests[0]
	for _, another := range h.tests[1:] {
		test = binary(test, ir.And, another)
	}
	var before, body []ir.Stmt
	for _, row := range h.hoisted {
		body = append(body, tiedTo(plain.At, row))
	}
	if h.windows > 0 {
		before, body = []ir.Stmt{h.turns.declareCount(fast)}, append(body, h.turns.runOnTurn(fast)...)
	} else {
		body = append(body, fast)
	}
	choice := ifThen(plain.At, test, body...)
	choice.Else = []ir.Stmt{plain}
	return append(before, choice)
}

// isInvariant reports whether e can be evaluated before the loop, to what it gives in every turn.
func (h *hoister) isInvariant(e ir.Expr) bool {
	does := h.effects.Expr(e)
	return does.Pure() && !does.Reads.Overlaps(h.writes)
}
