package middle

import (
	"errors"
	"fmt"
	"slices"

	"github.com/aula/aula/check/ir"
)

// Verify reports the ways in which a program breaks the rules of package ir: a wrong type, a
// variable out of scope, a jump with nowhere to go, a node that stands twice. Any is a bug in aula.
func Verify(program *ir.Program) error {
	v := &verifier{inScope: map[*ir.Var]bool{}, funcs: map[*ir.Func]bool{}, seen: map[any]bool{}}
	for _, global := range program.Globals {
		v.inScope[global] = true
	}
	for _, fn := range program.AllFuncs() {
		v.funcs[fn] = true
	}
	for _, fn := range program.AllFuncs() {
		v.function(fn)
	}
	return errors.Join(v.faults...)
}

type verifier struct {
	funcs   map[*ir.Func]bool
	inScope map[*ir.Var]bool
	scope   []*ir.Var    // the locals in scope, innermost last
	seen    map[any]bool // nodes and declared variables
	faults  []error

	fn     *ir.Func
	locals map[*ir.Var]bool
}

// A jumpContext says which jumps a statement may make.
type jumpContext struct {
	canBreak, canContinue bool
	result                *ir.Type // of a return; nil where there can be none
}

// require records a fault unless a rule holds for a node.
func (v *verifier) require(holds bool, node any, rule string) {
	if holds {
		return
	}
	text := ""
	switch node := node.(type) {
	case ir.Stmt:
		text = newPrinter().simple(node)
	case ir.Expr:
		text = newPrinter().expr(node)
	}
	v.faults = append(v.faults, fmt.Errorf("in %s: %s: %.200s", v.fn.FullName(), rule, text))
}

func (v *verifier) once(node any) {
	v.require(!v.seen[node], node, "the node stands twice")
	v.seen[node] = true
}

func (v *verifier) function(fn *ir.Func) {
	v.fn, v.locals = fn, map[*ir.Var]bool{}
	for _, local := range fn.Locals {
		v.locals[local] = true
	}
	v.scoped(func() {
		for _, param := range fn.Params {
			v.enter(param)
		}
		v.list(fn.Body, jumpContext{result: fn.Result})
	})
	v.require(fn.Result == ir.Void || !ir.ReachesEnd(fn.Body), nil, "it has a result but can reach its end")
}

func (v *verifier) enter(variable *ir.Var) {
	v.inScope[variable] = true
	v.scope = append(v.scope, variable)
}

func (v *verifier) scoped(inside func()) {
	outer := len(v.scope)
	inside()
	for _, variable := range v.scope[outer:] {
		delete(v.inScope, variable)
	}
	v.scope = v.scope[:outer]
}

func (v *verifier) list(list []ir.Stmt, jumps jumpContext) {
	for _, stmt := range list {
		v.statement(stmt, jumps)
	}
}

func (v *verifier) statement(stmt ir.Stmt, jumps jumpContext) {
	v.once(stmt)
	v.require(v.statementIsTyped(stmt, jumps), stmt, "wrong types")
	switch s := stmt.(type) {
	case *ir.Declare:
		v.expr(&s.Value)
		v.require(v.locals[s.Var] && !v.seen[s.Var], s, "the variable is declared twice, or is not among the locals")
		v.seen[s.Var] = true
		v.enter(s.Var)
	case *ir.Break:
		v.require(jumps.canBreak, s, "there is nothing to leave")
	case *ir.Continue:
		v.require(jumps.canContinue, s, "there is no loop")
	default:
		v.scoped(func() { v.inside(stmt, jumps) })
	}
}

func (v *verifier) inside(stmt ir.Stmt, jumps jumpContext) {
	switch s := stmt.(type) {
	case *ir.Loop:
		v.list(s.Init, jumpContext{})
		stmt = withoutInit(s)
		jumps.canBreak, jumps.canContinue = true, true
	case *ir.Repeat:
		jumps.canBreak, jumps.canContinue = true, true
	case *ir.Switch:
		v.statement(s.Subject, jumps)
		stmt = &ir.If{Branches: s.Branches, Else: s.Default}
		jumps.canBreak = true
	case *ir.Part:
		jumps = jumpContext{result: ir.Void}
	}
	ir.Parts(stmt, v.expr, func(list *[]ir.Stmt) { v.scoped(func() { v.list(*list, jumps) }) })
}

func (v *verifier) statementIsTyped(stmt ir.Stmt, jumps jumpContext) bool {
	isNoBool := func(b ir.Branch) bool { return b.Cond.Type() != ir.Bool }
	switch s := stmt.(type) {
	case *ir.Declare:
		return s.Var.Storage == ir.Local && s.Value.Type() == s.Var.Type
	case *ir.Assign:
		return isPlace(s.Place) && s.Value.Type() == s.Place.Type()
	case *ir.Print:
		return !slices.ContainsFunc(s.Items, func(item ir.Expr) bool { return item.Type() == ir.Void })
	case *ir.If:
		return len(s.Branches) > 0 && !slices.ContainsFunc(s.Branches, isNoBool)
	case *ir.Switch:
		return !slices.ContainsFunc(s.Branches, isNoBool)
	case *ir.Loop:
		return s.Cond == nil || s.Cond.Type() == ir.Bool
	case *ir.Repeat:
		return s.Count.Type() == ir.Int32
	case *ir.Return:
		if s.Value == nil {
			return jumps.result == ir.Void
		}
		return jumps.result == s.Value.Type() && jumps.result != ir.Void
	}
	return true
}

func (v *verifier) expr(address *ir.Expr) {
	expr := *address
	v.once(expr)
	v.require(expr.Type() != ir.Invalid && isTyped(expr), expr, "wrong types")
	switch e := expr.(type) {
	case *ir.VarRef:
		v.require(v.inScope[e.Var], e, "the variable is out of scope")
	case *ir.Self:
		v.require(v.fn.Receiver != nil && e.T == v.fn.Receiver.Type, e, "it is not this method's object")
	case *ir.Call:
		v.require(v.funcs[e.Func], e, "the function is not in the program")
	case *ir.Sequence:
		v.scoped(func() {
			v.list(e.Setup, jumpContext{})
			v.expr(&e.Value)
		})
		return
	}
	ir.Operands(expr, v.expr)
}
