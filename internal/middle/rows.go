package middle

import (
	"slices"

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
// rows_turns.go rewrites the counting, which may also go down.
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
	if loop.BodyFirst || isLarger(loop.Body, largest) || loopDepth(loop.Body) > 0 || searches(u, loop) {
		return false
	}
	does := u.effects.Stmts(loop)
	return does.Reads.Elements && !does.IO && callsOnlyInlined(u, loop)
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
	h.shortenUnconditional(fast.Body)
	rewriteExprs(fast.Body, func(e ir.Expr) ir.Expr { return h.shortened(e, true) })
	if h.saved < fewestSaved || len(h.hoisted) > mostHoisted {
		fn.Locals = fn.Locals[:locals]
		return loop
	}
	test := h.tests[0]
	for _, another := range h.tests[1:] {
		test = binary(test, ir.And, another)
	}
	var body []ir.Stmt
	for _, row := range h.hoisted {
		body = append(body, tiedTo(loop.At, row))
	}
	var before []ir.Stmt
	if needsInit := h.windows == 0 || asConst(h.turns.first) == nil; needsInit {
		before, loop.Init = loop.Init, nil
	}
	if h.windows > 0 {
		before, body = append(before, h.turns.declareCount(fast)), append(body, h.turns.runOnTurn(fast)...)
	} else {
		body = append(body, fast)
	}
	choice := ifThen(loop.At, test, body...)
	choice.Else = []ir.Stmt{loop}
	return block(loop.At, append(before, choice)...)
}

func (h *hoister) isInvariant(e ir.Expr) bool { return isInvariant(h.unit, e, h.writes) }

// shortenUnconditional shortens the elements that every turn reaches.
func (h *hoister) shortenUnconditional(list []ir.Stmt) {
	shorten := func(e ir.Expr) ir.Expr { return h.shortened(e, false) }
	for _, stmt := range list {
		switch s := stmt.(type) {
		case *ir.Block:
			h.shortenUnconditional(s.Body)
		case *ir.If:
			rewriteExpr(firstOperand(&s.Branches[0].Cond), shorten)
		default:
			rewriteExprs([]ir.Stmt{stmt}, shorten)
		}
	}
}

// firstOperand returns the address of the part of a condition that && and || never skip.
func firstOperand(cond *ir.Expr) *ir.Expr {
	if e, ok := (*cond).(*ir.Binary); ok && (e.Op == ir.And || e.Op == ir.Or) {
		return firstOperand(&e.X)
	}
	return cond
}

// shortened returns an element's Index with as much as possible done before the loop.
func (h *hoister) shortened(expr ir.Expr, isConditional bool) ir.Expr {
	e, ok := expr.(*ir.Index)
	if !ok || ir.VarOf(e.Array) == nil || !h.isInvariant(e.Array) {
		return expr
	}
	array, name, indexes := e.Array, ir.VarOf(e.Array).Name, e.Indexes
	for len(indexes) > 1 && h.isInvariant(indexes[0]) {
		h.require(array, indexes[0], integerConst(ir.Int64, 1))
		array, indexes = rowOf(array, indexes[0]), indexes[1:]
		h.saved++
	}
	if !h.writes.Elements && len(indexes) == 1 && h.isInvariant(indexes[0]) {
		h.require(array, indexes[0], integerConst(ir.Int64, 1))
		h.saved++
		return tiedTo(e.At, read(h.hoist(name, rowOf(array, indexes[0]))))
	}
	if h.turns.drives(indexes[0]) && (!isConditional || h.isLikelyCovered(array, indexes[0])) {
		start := h.turns.lowestOf(indexes[0])
		h.require(array, start, read(h.turns.count))
		array = intrinsic(array.Type(), ir.Window, array, start, read(h.turns.count))
		indexes = slices.Concat([]ir.Expr{read(h.turns.turn)}, indexes[1:])
		h.saved++
		h.windows++
	}
	if array == e.Array {
		return e
	}
	return &ir.Index{Typed: e.Typed, Array: read(h.hoist(name, array)), Indexes: indexes}
}

// isLikelyCovered reports whether an index under an if is worth a test before the loop. There
// a[j+1] is likely guarded by j < n-1, and then its test would always fail.
func (h *hoister) isLikelyCovered(array, index ir.Expr) bool {
	return h.turns.needsNoGuard(index) || h.hasTest(intrinsic(ir.Bool, ir.Covers, array, h.turns.lowestOf(index), read(h.turns.count)))
}

func (h *hoister) hasTest(test ir.Expr) bool {
	return slices.ContainsFunc(h.tests, func(other ir.Expr) bool { return sameExpr(test, other) })
}

// require adds to the test before the loop that array has length elements from start on.
func (h *hoister) require(array, start, length ir.Expr) {
	if test := intrinsic(ir.Bool, ir.Covers, array, start, length); !h.hasTest(test) {
		h.tests = append(h.tests, test)
	}
}

// hoist returns a variable that holds an element, a row or a window.
func (h *hoister) hoist(arrayName string, value ir.Expr) *ir.Var {
	for _, earlier := range h.hoisted {
		if sameExpr(earlier.Value, value) {
			return earlier.Var
		}
	}
	name := arrayName + [...]string{"Item", "Row", "Rows", "Rows"}[value.Type().Rank]
	row := &ir.Declare{Var: newLocal(h.fn, name, value.Type()), Value: value}
	h.hoisted = append(h.hoisted, row)
	h.writes = h.writes.With(h.effects.Variable(row.Var)) // it is declared after the test, which must not use it
	return row.Var
}

func rowOf(array, index ir.Expr) ir.Expr {
	return &ir.Index{Typed: ir.Typed{T: array.Type().Row()}, Array: copyExpr(array), Indexes: []ir.Expr{copyExpr(index)}}
}

func intrinsic(t *ir.Type, builtin ir.Builtin, args ...ir.Expr) ir.Expr {
	return &ir.Intrinsic{Typed: ir.Typed{T: t}, Func: builtin, Args: mapped(args, copyExpr)}
}
