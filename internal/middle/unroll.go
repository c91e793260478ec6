package middle

import (
	"cmp"
	"slices"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/internal/middle/effects"
)

const (
	mostUnrolledTurns = 4
	largestUnrolled   = 240 // in nodes, for all the turns together
)

// unrollShortLoops writes out each turn of a loop that makes only a few, such as one over a cell's
// neighbours. Go never does, and there the counting and the tests of the counter are most of the work:
//
//	for d := -1; d <= 1; d++ { if d != 0 { sum += a[i+d] } }    becomes    sum += a[i-1]; sum += a[i+1]
//
// A loop that starts only once, or that prints, would gain nothing and stays as it was written.
func unrollShortLoops(u *unit) {
	repeated := repeatedLoops(u)
	for _, fn := range u.AllFuncs() {
		rewriteLists(fn, func(list []ir.Stmt) []ir.Stmt {
			for i, stmt := range list {
				if loop, ok := stmt.(*ir.Loop); ok && repeated[loop] {
					list[i] = unrolled(u, fn, loop)
				}
			}
			return list
		})
	}
}

// repeatedLoops finds the loops that a program may start many times: those that another loop or a
// recursion leads to.
func repeatedLoops(u *unit) map[*ir.Loop]bool {
	loops, funcs := map[*ir.Loop]bool{}, map[*effects.Component]bool{}
	var visit func(list []ir.Stmt, repeats bool)
	visit = func(list []ir.Stmt, repeats bool) {
		if !repeats {
			for _, stmt := range list {
				innerLists(stmt, func(inner *[]ir.Stmt) { visit(*inner, isLoop(stmt)) })
			}
			return
		}
		ir.Walk(list, func(stmt ir.Stmt) {
			if loop, ok := stmt.(*ir.Loop); ok {
				loops[loop] = true
			}
		}, func(e ir.Expr) {
			if callee := effects.Callee(e); callee != nil {
				funcs[u.effects.Component(callee)] = true
			}
		})
	}
	for _, callersFirst := range slices.Backward(u.effects.Components()) {
		for _, fn := range callersFirst.Funcs {
			visit(fn.Body, callersFirst.Recursive || funcs[callersFirst])
		}
	}
	return loops
}

// unrolled returns the turns of a loop, or the loop if it does not suit.
func unrolled(u *unit, fn *ir.Func, loop *ir.Loop) ir.Stmt {
	counter, values := constantTurns(loop)
	if len(values) < 2 || isLarger(loop.Body, largestUnrolled/len(values)) || loopDepth(loop.Body) > 0 {
		return loop
	}
	does := u.effects.Stmts(loop.Body...)
	if does.IO || does.Writes.Overlaps(u.effects.Variable(counter)) || breaksOrContinues(loop.Body) {
		return loop
	}
	var turns []ir.Stmt
	for _, value := range values {
		turn := copyWithLocals(fn, loop.Body)
		rewriteTree(&turn, func(e ir.Expr) ir.Expr {
			if ir.VarOf(e) == counter {
				return tiedTo(e.Span(), copyExpr(value))
			}
			return withoutIdentity(folded(e))
		}, decideIfs)
		turns = append(turns, block(loop.At, turn...))
	}
	return block(loop.At, turns...)
}

// constantTurns recognises "for int j = 0; j < 3; j++", and returns j and its values if they are few.
func constantTurns(loop *ir.Loop) (counter *ir.Var, values []*ir.Const) {
	if len(loop.Init) != 1 || len(loop.Post) != 1 || loop.Cond == nil {
		return nil, nil
	}
	start, ok := loop.Init[0].(*ir.Declare)
	if !ok || !start.Var.Type.IsInteger() {
		return nil, nil
	}
	next, value := steppedValue(loop.Post[0], start.Var), asConst(start.Value)
	var valueOf func(ir.Expr) *ir.Const
	valueOf = func(e ir.Expr) *ir.Const {
		if ir.VarOf(e) == start.Var {
			return value
		}
		return cmp.Or(asConst(e), evaluate(e, valueOf))
	}
	for ; next != nil && value != nil && len(values) <= mostUnrolledTurns; value = valueOf(next) {
		goesOn := valueOf(loop.Cond)
		if goesOn == nil {
			break
		}
		if goesOn.Int == 0 {
			return start.Var, values
		}
		values = append(values, value)
	}
	return nil, nil
}

// breaksOrContinues reports whether a body that has no loop in it has a jump that needs one.
func breaksOrContinues(body []ir.Stmt) (jumps bool) {
	ir.Walk(body, func(stmt ir.Stmt) {
		switch stmt.(type) {
		case *ir.Break, *ir.Continue:
			jumps = true
		}
	}, nil)
	return jumps
}

// decideIfs drops the branches whose condition is false, and the test of a first one that is true.
func decideIfs(list []ir.Stmt) []ir.Stmt {
	for i, stmt := range list {
		s, ok := stmt.(*ir.If)
		if !ok {
			continue
		}
		s.Branches = slices.DeleteFunc(s.Branches, func(b ir.Branch) bool { return ir.IsZero(b.Cond) })
		if len(s.Branches) == 0 {
			list[i] = block(s.At, s.Else...)
		} else if asConst(s.Branches[0].Cond) != nil {
			list[i] = block(s.At, s.Branches[0].Body...)
		}
	}
	return list
}
