package check

import (
	"cmp"
	"slices"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/ast"
	"github.com/aula/aula/front/diag"
	"github.com/aula/aula/front/source"
	"github.com/aula/aula/internal/middle/infer"
)

// storesIn returns the names that statements declare, and those that they assign.
func storesIn(stmts []ast.Stmt) (declared, assigned []*ast.Ident) {
	visit := func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.VarDecl:
			declared = slices.AppendSeq(declared, declaredNames(node))
			return false
		case *ast.Assign:
			assigned = append(assigned, node.Target.(*ast.Ident))
			return false
		case ast.Expr:
			return false // it holds no statement
		}
		return true
	}
	for _, stmt := range stmts {
		ast.Inspect(stmt, visit)
	}
	return declared, assigned
}

// declareDynamicGlobals declares every name that is stored to anywhere, except
// by a function to which it is local.
func (c *checker) declareDynamicGlobals(stmts []ast.Stmt, funcs []*ast.Func) {
	declared, assigned := storesIn(stmts)
	for _, fn := range funcs {
		locals, targets := storesIn(fn.Body.Stmts)
		isLocal := map[string]bool{}
		for _, param := range fn.Params {
			isLocal[param.Name.Key] = true
		}
		for _, name := range locals {
			isLocal[name.Key] = true
		}
		assigned = append(assigned, slices.DeleteFunc(targets, func(name *ast.Ident) bool { return isLocal[name.Key] })...)
	}
	slices.SortFunc(assigned, func(a, b *ast.Ident) int { return cmp.Compare(a.At.Start, b.At.Start) })
	for i, name := range append(declared, assigned...) {
		if c.globals[name.Key] == nil {
			c.declare(name, ir.Dynamic, ir.Global)
			c.storeDeclares = i >= len(declared)
		}
	}
}

// declareDynamicLocals declares, at the top of a function, every name that a
// var anywhere in it makes local.
func (c *checker) declareDynamicLocals(fn *ast.Func) []ir.Stmt {
	var stmts []ir.Stmt
	declared, _ := storesIn(fn.Body.Stmts)
	for _, name := range declared {
		if c.body.locals[name.Key] == nil {
			v := c.declare(name, ir.Dynamic, ir.Local)
			stmts = append(stmts, &ir.Declare{Located: ir.Located{At: fn.Name.At}, Var: v.Var, Value: zero(ir.Dynamic, fn.Name.At)})
		}
	}
	return stmts
}

// dynamicDeclaration checks a var statement, which is only a store.
func (c *checker) dynamicDeclaration(decl *ast.VarDecl) ([]ir.Stmt, bool) {
	group := decl.Groups[0]
	var value ir.Expr
	ok := c.attempt(func() {
		if group.Value != nil {
			value = c.valueAs(group.Value, ir.Dynamic)
		}
	}) && !decl.Damaged
	if !ok || value == nil {
		value = zero(ir.Dynamic, decl.At)
	}
	name := group.Names[0]
	v := c.lookup(name.Key)
	c.recordUse(name, v.Symbol)
	return []ir.Stmt{&ir.Assign{Located: ir.Located{At: decl.At}, Place: read(v.Var, name.At), Value: value}}, ok
}

// typesOf returns the types that x may have, going by literals and operators.
func (c *checker) typesOf(x ir.Expr) infer.Set {
	switch x.(type) {
	case *ir.Binary, *ir.Unary:
		if x.Type() == ir.Dynamic {
			return cmp.Or(c.narrowed[x], usualTypes(x))
		}
	}
	return infer.SetOf(x.Type())
}

// usualTypes returns what an operation may give whatever its operands are.
func usualTypes(operation ir.Expr) infer.Set {
	if binary, ok := operation.(*ir.Binary); ok {
		return infer.Result(binary.Op, infer.SetOf(ir.Dynamic), infer.SetOf(ir.Dynamic))
	}
	return infer.Numbers
}

// noteTypes remembers what an operation can give, and reports whether it can
// give anything at all.
func (c *checker) noteTypes(operation ir.Expr, types infer.Set) bool {
	if types != usualTypes(operation) {
		c.narrowed[operation] = types
	}
	return types != 0
}

func (c *checker) warnOfFailure(operator string, at source.Span, operands ...ir.Expr) {
	var types []string
	for _, x := range operands {
		switch set := c.typesOf(x); {
		case set.Type() != ir.Dynamic:
			types = append(types, c.rules.typeName(set.Type()))
		case set != infer.SetOf(ir.Dynamic):
			types = append(types, c.rules.typeName(ir.Int32)+"/"+c.rules.typeName(ir.Float64))
		}
	}
	if operator == "" {
		c.report(diag.CertainFailure, at, diag.Say("failure.condition", types))
	} else {
		d := c.report(diag.CertainFailure, at, diag.Say("failure.operands", operator, types))
		if operator == "^" {
			d.Hint(diag.Say("hint.exclusiveOr"))
		}
	}
}

func (c *checker) operateDynamic(op ir.Op, at source.Span, x, y ir.Expr) ir.Expr {
	if op == ir.And || op == ir.Or {
		return binary(op, at, c.truth(x, op.String(), at), c.truth(y, op.String(), at))
	}
	result := binary(op, at, c.coerce(x, ir.Dynamic, at), c.coerce(y, ir.Dynamic, at))
	if !c.noteTypes(result, infer.Result(op, c.typesOf(x), c.typesOf(y))) {
		c.warnOfFailure(at.Text(), at, x, y)
	}
	return result
}

func (c *checker) unaryDynamic(e *ast.Unary, x ir.Expr) ir.Expr {
	if e.Op == "!" {
		return &ir.Unary{Typed: ir.Typed{T: ir.Bool, At: e.OpSpan}, Op: ir.Not, X: c.truth(x, "!", e.OpSpan)}
	}
	result := &ir.Unary{Typed: ir.Typed{T: ir.Dynamic, At: e.OpSpan}, Op: ir.Neg, X: c.coerce(x, ir.Dynamic, e.OpSpan)}
	if !c.noteTypes(result, c.typesOf(x)&infer.Numbers) {
		c.warnOfFailure("-", e.OpSpan, x)
	}
	return result
}

// truth makes a Bool of x, for an operator or, with none, for a condition.
func (c *checker) truth(x ir.Expr, operator string, at source.Span) ir.Expr {
	if x.Type() == ir.Bool || isInvalid(x) {
		return x
	}
	if c.typesOf(x)&infer.SetOf(ir.Bool) == 0 {
		c.warnOfFailure(operator, at, x)
	}
	return &ir.Truth{Typed: ir.Typed{T: ir.Bool, At: at}, X: c.coerce(x, ir.Dynamic, at), Operator: operator}
}

func (c *checker) warnOfWrongArguments(function ir.Builtin, e *ast.Call, args []ir.Expr) {
	if slices.ContainsFunc(args, func(arg ir.Expr) bool { return c.typesOf(arg)&infer.Accepted(function) == 0 }) {
		c.warnOfFailure(e.Name.At.Text(), e.Name.At, args...)
	}
}
