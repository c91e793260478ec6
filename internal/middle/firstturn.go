package middle

import (
	"slices"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/internal/middle/effects"
	"github.com/aula/aula/internal/middle/infer"
)

// peelFirstTurns helps with a dynamic variable that starts as an int and is a real after one turn:
//
//	sum = 0; while c { sum = sum + 0.5 }
//
// becomes
//
//	sum = 0; if c { sum = sum + 0.5; sumCopy = sum; while c { sumCopy = sumCopy + 0.5 }; sum = sumCopy }
//
// and the types are inferred again, which gives the copy a native one.
func peelFirstTurns(u *unit) {
	if !u.Dynamic || u.Open {
		return
	}
	u.effects.Components() // of the program as it is now
	peeled := false
	for _, fn := range u.AllFuncs() {
		rewriteLists(fn, func(list []ir.Stmt) (changed []ir.Stmt) {
			for _, stmt := range list {
				if loop, ok := stmt.(*ir.Loop); ok {
					if vars := turningReal(u, loop); len(vars) > 0 {
						changed, peeled = append(changed, withFirstTurnApart(fn, loop, vars)...), true
						continue
					}
				}
				changed = append(changed, stmt)
			}
			return changed
		})
	}
	if peeled {
		infer.Specialize(u.Program)
	}
}

// turningReal returns the tagged variables that every turn of a small loop is likely to leave real,
// and that only the loop itself can see meanwhile.
func turningReal(u *unit, loop *ir.Loop) (vars []*ir.Var) {
	const largest = 120
	if loop.Endless() || isLarger([]ir.Stmt{loop}, largest) || !ir.OnlyReachesEnd(loop.Body) {
		return nil
	}
	var inCalls effects.Places
	ir.Walk([]ir.Stmt{withoutInit(loop)}, nil, func(e ir.Expr) {
		if callee := effects.Callee(e); callee != nil {
			inCalls = inCalls.With(u.effects.Func(callee).Reads)
		}
	})
	for _, stmt := range slices.Concat(loop.Body, loop.Post) {
		if s, ok := stmt.(*ir.Assign); ok && hasRealOperand(s.Value, vars) {
			if v := ir.VarOf(s.Place); !slices.Contains(vars, v) && !inCalls.Overlaps(u.effects.Variable(v)) {
				vars = append(vars, v)
			}
		}
	}
	return vars
}

// hasRealOperand reports whether e is tagged arithmetic on a real, or on one of reals.
func hasRealOperand(expr ir.Expr, reals []*ir.Var) bool {
	if expr.Type() != ir.Dynamic {
		return false
	}
	switch e := expr.(type) {
	case *ir.Convert:
		return e.X.Type() == ir.Float64
	case *ir.Binary:
		return hasRealOperand(e.X, reals) || hasRealOperand(e.Y, reals)
	}
	return slices.Contains(reals, ir.VarOf(expr))
}

func withFirstTurnApart(fn *ir.Func, loop *ir.Loop, vars []*ir.Var) []ir.Stmt {
	first := ifThen(loop.At, copyExpr(loop.Cond), copyWithLocals(fn, slices.Concat(loop.Body, loop.Post))...)
	c := &copier{vars: map[*ir.Var]*ir.Var{}}
	var loads, stores []ir.Stmt
	for _, v := range vars {
		local := newLocal(fn, v.Name+"Copy", ir.Dynamic)
		c.vars[v] = local
		// Inference takes every declaration to be of zero.
		loads = append(loads, declare(loop.At, local, zero(ir.Dynamic)), assign(loop.At, read(local), read(v)))
		stores = append(stores, assign(loop.At, read(v), read(local)))
	}
	branch := &first.Branches[0]
	branch.Body = slices.Concat(branch.Body, loads, c.stmts([]ir.Stmt{withoutInit(loop)}), stores)
	return append(loop.Init, first)
}
