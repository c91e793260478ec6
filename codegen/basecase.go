package codegen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
)

// Half the calls of a branching recursion end at its base case. If that is a
// function of its own, Go inlines it, and those calls cost nothing: more than
// the depth check costs in the others.

// inlinableSize is about how many nodes Go inlines beside one call, less one for
// each argument.
const inlinableSize = 14

// A baseCase is the test with which a recursive function starts.
type baseCase struct {
	guard *ir.If // it returns, and nothing in it can fail
	rest  []ir.Stmt
}

// baseCaseOf returns the base case that is worth taking out of fn, or nil.
func (g *generator) baseCaseOf(fn *ir.Func, body []ir.Stmt) *baseCase {
	if len(body) == 0 || isConstructor(fn) || !g.branchesRecursively(fn) {
		return nil
	}
	first, ok := body[0].(*ir.If)
	if !ok {
		return nil
	}
	branch, otherwise := first.Branches[0], first.Else
	if len(first.Branches) > 1 {
		otherwise = []ir.Stmt{&ir.If{Located: first.Located, Branches: first.Branches[1:], Else: first.Else}}
	}
	base := &baseCase{&ir.If{Located: first.Located, Branches: []ir.Branch{branch}}, slices.Concat(otherwise, body[1:])}
	if len(base.rest) == 0 && fn.Result == ir.Void {
		// The whole body is "if there is work, do it".
		noWork := &ir.Unary{Typed: ir.Typed{T: ir.Bool, At: first.At}, Op: ir.Not, X: branch.Cond}
		base.guard.Branches[0], base.rest = ir.Branch{Cond: noWork, Body: []ir.Stmt{&ir.Return{Located: first.Located}}}, branch.Body
	} else if len(body) == 1 && fn.Result == ir.Void {
		base.guard.Branches[0].Body = append(slices.Clip(branch.Body), &ir.Return{Located: first.Located})
	}
	if ir.ReachesEnd(base.guard.Branches[0].Body) || !isTrivial(base.guard, inlinableSize-len(fn.Params)) {
		return nil
	}
	return base
}

// branchesRecursively reports whether one call of fn can lead to several more
// in its cycle.
func (g *generator) branchesRecursively(fn *ir.Func) bool {
	node, calls := g.calls.of(fn), 0
	if node.cycle == nil || node.cycle.wide {
		return false
	}
	for _, callee := range node.callees {
		if g.calls.of(callee).cycle == node.cycle {
			calls++
		}
	}
	return calls > 1
}

// isTrivial reports whether a statement is small and cannot fail, so that no
// trace can ever show the function that holds it.
func isTrivial(stmt ir.Stmt, size int) bool {
	ir.Walk([]ir.Stmt{stmt}, func(s ir.Stmt) {
		switch s.(type) {
		case *ir.If, *ir.Return, *ir.Assign, *ir.Eval:
			size--
		default:
			size = -1
		}
	}, func(e ir.Expr) {
		if size--; !isTrivialNode(e) {
			size = -1
		}
	})
	return size >= 0
}

func isTrivialNode(expr ir.Expr) bool {
	switch e := expr.(type) {
	case *ir.Const, *ir.VarRef, *ir.Self, *ir.Step:
		return true
	case *ir.Field:
		return isSet(e.Object)
	case *ir.Unary:
		return e.T != ir.Dynamic
	case *ir.Convert:
		return e.T.IsReal() && e.X.Type().IsNumber()
	case *ir.Binary:
		return e.X.Type() != ir.Dynamic && !slices.Contains([]ir.Op{ir.Div, ir.Rem, ir.Pow, ir.Concat}, e.Op)
	}
	return false
}

// splitFunction returns fn as two Go functions: the base case under its own
// name, which goes on to the rest.
func (g *generator) splitFunction(fn *ir.Func, base *baseCase) []jen.Code {
	name := g.names.function(fn)
	restName := g.names.name(g.names.spaceOf(fn.Receiver), base, name+"Rest")
	g.nameInTraces(fn, name, "")
	g.nameInTraces(fn, restName, fn.FullName())
	head, rest := g.newWriter(fn), g.newWriter(fn)
	head.locals.taken[restName] = true
	return []jen.Code{
		head.declaration(name, func() []jen.Code { return append(head.sequence([]ir.Stmt{base.guard}), head.passOn(restName)) }),
		rest.declaration(restName, func() []jen.Code { return append(rest.depthCheck(), rest.statements(base.rest)...) }),
	}
}

// passOn calls another Go function with this one's own arguments.
func (w *writer) passOn(name string) jen.Code {
	callee := jen.Id(name)
	if w.fn.Receiver != nil {
		callee = jen.Id(selfName).Dot(name)
	}
	var args []jen.Code
	for _, param := range w.fn.Params {
		args = append(args, jen.Id(w.variables[param].name))
	}
	if callee.Call(append(args, jen.Id(w.depth))...); w.fn.Result == ir.Void {
		return callee
	}
	return jen.Return(callee)
}
