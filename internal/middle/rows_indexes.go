package middle

import (
	"slices"

	"github.com/aula/aula/check/ir"
)

// shortenCondition shortens the tests after the counter's. Those before it are made once more than
// there are turns, so no window covers them.
func (h *hoister) shortenCondition(loop *ir.Loop) {
	if h.turns == nil {
		return
	}
	tests := conjuncts(&loop.Cond)
	for i, test := range tests[slices.Index(tests, h.turns.test)+1:] {
		rewriteExpr(test, func(e ir.Expr) ir.Expr { return h.shortened(e, i > 0) })
	}
}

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
	// A row cannot be replaced, but an element is invariant only in a loop that stores none.
	for len(indexes) > 0 && (len(indexes) > 1 || !h.writes.Elements) && h.isInvariant(indexes[0]) {
		h.require(array, indexes[0], integerConst(ir.Int64, 1))
		array, indexes = rowOf(array, indexes[0]), indexes[1:]
		h.saved++
	}
	if len(indexes) == 0 {
		return tiedTo(e.At, read(h.hoist(name, array)))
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
