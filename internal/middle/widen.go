package middle

import (
	"math"

	"github.com/aula/aula/check/ir"
)

// widenCounters makes an Int64 of the counter of a loop that searches an array, as an insertion does:
//
//	for j >= 0 && v[j] > key { v[j+1] = v[j]; j-- }
//
// Go then makes j+1 part of the address, and can prove such indexes right. It cannot while they may
// wrap. The counter itself still holds only what an Int32 can.
func widenCounters(u *unit) {
	for _, fn := range u.AllFuncs() {
		w, safeSteps := widener{}, map[ir.Expr]bool{}
		rewriteLists(fn, func(list []ir.Stmt) []ir.Stmt {
			for i, stmt := range list {
				loop, ok := stmt.(*ir.Loop)
				if !ok || !searches(u, loop) || loopDepth(loop.Body) > 0 {
					continue
				}
				if c := counterOf(u, loop); c != nil && c.variable.Storage == ir.Local && c.neverWraps() && c.indexesAround(loop) {
					w[c.variable] = true
					ir.Parts(c.step, func(e *ir.Expr) { safeSteps[*e] = true }, nil)
					list[i] = testedFirst(u, fn, c, loop)
				}
			}
			return list
		})
		if len(w) > 0 {
			w.widenIn(fn, safeSteps)
		}
	}
}

// testedFirst puts "for j > 0 && v[j-1] > v[j]" under an if with the same condition. Go learns from
// that one that j starts inside v, and so checks nothing as j goes down.
func testedFirst(u *unit, fn *ir.Func, c *counter, loop *ir.Loop) ir.Stmt {
	var atCounter, below bool
	ir.WalkExpr(loop.Cond, nil, func(e ir.Expr) {
		if element, ok := e.(*ir.Index); ok {
			sum := smallOffset(element.Indexes[0])
			atCounter, below = atCounter || c.is(element.Indexes[0]), below || sum != nil && sum.Op == ir.Sub && c.is(sum.X)
		}
	})
	does := u.effects.Expr(loop.Cond)
	repeatable := !does.Calls && !does.IO && does.Writes.IsEmpty()
	if c.delta > 0 || !atCounter || !below || !repeatable {
		return loop
	}
	test := copyWithLocals(fn, []ir.Stmt{ifThen(loop.At, loop.Cond)})[0].(*ir.If)
	test.Branches[0].Body = []ir.Stmt{withoutInit(loop)}
	return block(loop.At, append(loop.Init, test)...)
}

// neverWraps reports whether the test stops the counter before either end of the Int32s.
func (c *counter) neverWraps() bool {
	bound := asConst(c.bound)
	return !c.takesBound || bound != nil && math.MinInt32 < bound.Int && bound.Int < math.MaxInt32
}

// indexesAround reports whether a loop has an index such as j + 1.
func (c *counter) indexesAround(loop *ir.Loop) (found bool) {
	ir.Walk([]ir.Stmt{loop}, nil, func(e ir.Expr) {
		if element, ok := e.(*ir.Index); ok {
			for _, index := range element.Indexes {
				sum := smallOffset(index)
				found = found || sum != nil && c.is(sum.X)
			}
		}
	})
	return found
}

// smallOffset returns an index x + n or x - n, or nil. If it wraps it is out of range either way.
func smallOffset(index ir.Expr) *ir.Binary {
	const small = 1 << 16
	sum, ok := index.(*ir.Binary)
	if ok && (sum.Op == ir.Add || sum.Op == ir.Sub) && asConst(sum.Y) != nil && math.Abs(float64(asConst(sum.Y).Int)) < small {
		return sum
	}
	return nil
}

// A widener is the set of the variables to widen.
type widener map[*ir.Var]bool

// widenIn first narrows each read of the variables, and then undoes that wherever 64 bits give the same.
func (w widener) widenIn(fn *ir.Func, safeSteps map[ir.Expr]bool) {
	ir.Walk(fn.Body, nil, func(e ir.Expr) {
		if step, ok := e.(*ir.Step); ok && !safeSteps[e] {
			delete(w, ir.VarOf(step.Place))
		}
	})
	for v := range w {
		v.Type = ir.Int64
	}
	rewriteExprs(fn.Body, func(expr ir.Expr) ir.Expr {
		switch e := expr.(type) {
		case *ir.VarRef:
			if w[e.Var] {
				return convert(ir.Int32, tiedTo(e.At, read(e.Var)))
			}
		case *ir.Step:
			if wide := w.narrowed(e.Place); wide != nil {
				e.T, e.Place = ir.Int64, wide
			}
		case *ir.Binary:
			if e.Op.IsComparison() || safeSteps[e] {
				w.widenOperands(e)
			}
		case *ir.Index:
			w.widenIndexes(e)
		}
		return expr
	})
	ir.Walk(fn.Body, w.widenStore, nil)
}

// narrowed returns the j of int32(j), or nil.
func (w widener) narrowed(e ir.Expr) ir.Expr {
	if conversion, ok := e.(*ir.Convert); ok && conversion.T == ir.Int32 && w[ir.VarOf(conversion.X)] {
		return conversion.X
	}
	return nil
}

func (w widener) widenOperands(e *ir.Binary) {
	if wide := w.narrowed(e.X); wide != nil {
		e.X, e.Y = wide, w.widened(e.Y)
		if !e.Op.IsComparison() {
			e.T = ir.Int64
		}
	}
}

func (w widener) widenIndexes(e *ir.Index) {
	for i, index := range e.Indexes {
		if wide := w.narrowed(index); wide != nil {
			e.Indexes[i] = wide
		} else if sum := smallOffset(index); sum != nil {
			w.widenOperands(sum)
		}
	}
}

func (w widener) widenStore(stmt ir.Stmt) {
	switch s := stmt.(type) {
	case *ir.Declare:
		if w[s.Var] {
			s.Value = w.widened(s.Value)
		}
	case *ir.Assign:
		if wide := w.narrowed(s.Place); wide != nil {
			s.Place, s.Value = wide, w.widened(s.Value)
		}
	}
}

func (w widener) widened(e ir.Expr) ir.Expr {
	if e.Type() == ir.Int64 {
		return e
	}
	if wide := w.narrowed(e); wide != nil {
		return wide
	}
	return folded(convert(ir.Int64, e))
}
