package middle

import (
	"fmt"
	"slices"

	"github.com/aula/aula/check/ir"
)

// A copier copies nodes. Where its maps have an entry, the copy refers to that in place of the
// original; anything else is shared.
type copier struct {
	vars  map[*ir.Var]*ir.Var
	funcs map[*ir.Func]*ir.Func
	types map[*ir.Type]*ir.Type
}

// clone returns a program that shares nothing changeable with the original.
func clone(original *ir.Program) *ir.Program {
	c := &copier{map[*ir.Var]*ir.Var{}, map[*ir.Func]*ir.Func{}, map[*ir.Type]*ir.Type{}}
	for _, class := range original.Classes {
		copied := ir.NewClass(class.Name)
		c.types[class.Type] = copied.Type
		for rank := 1; rank <= ir.MaxRank; rank++ {
			c.types[class.Type.ArrayOf(rank)] = copied.Type.ArrayOf(rank)
		}
	}
	for _, fn := range original.AllFuncs() {
		c.funcs[fn] = new(*fn)
	}
	program := &ir.Program{
		Globals: mapped(original.Globals, c.declare), Funcs: mapped(original.Funcs, c.function),
		Entry: c.function(original.Entry), Reals: original.Reals, Dynamic: original.Dynamic,
	}
	program.Classes = mapped(original.Classes, func(class *ir.Class) *ir.Class {
		copied := c.types[class.Type].Class
		copied.Span, copied.Fields = class.Span, mapped(class.Fields, c.declare)
		copied.Init, copied.Methods = c.function(class.Init), mapped(class.Methods, c.function)
		return copied
	})
	for _, fn := range program.AllFuncs() {
		if fn.Receiver != nil {
			fn.Receiver = c.typeOf(fn.Receiver.Type).Class
		}
		fn.Params, fn.Locals = mapped(fn.Params, c.declare), mapped(fn.Locals, c.declare)
		fn.Result, fn.Body = c.typeOf(fn.Result), c.stmts(fn.Body)
	}
	return program
}

// copyExpr returns a copy of e that uses the same variables.
func copyExpr(e ir.Expr) ir.Expr { return (&copier{}).expr(e) }

// copyWithLocals returns a copy of some of fn's statements, with its own copies of the locals
// that they declare.
func copyWithLocals(fn *ir.Func, list []ir.Stmt) []ir.Stmt {
	c := &copier{vars: map[*ir.Var]*ir.Var{}}
	ir.Walk(list, func(stmt ir.Stmt) {
		switch s := stmt.(type) {
		case *ir.Declare:
			fn.Locals = append(fn.Locals, c.declare(s.Var))
		case *ir.Switch:
			fn.Locals = append(fn.Locals, c.declare(s.Subject.Var))
		}
	}, nil)
	return c.stmts(list)
}

func mapped[T any](items []T, change func(T) T) []T {
	changed := slices.Clone(items)
	for i, item := range items {
		changed[i] = change(item)
	}
	return changed
}

func replacement[T comparable](replacements map[T]T, original T) T {
	if replaced, ok := replacements[original]; ok {
		return replaced
	}
	return original
}

func (c *copier) function(fn *ir.Func) *ir.Func { return replacement(c.funcs, fn) }

func (c *copier) typeOf(t *ir.Type) *ir.Type {
	if t.Kind != ir.KindObject && t.Kind != ir.KindArray {
		return t
	}
	return replacement(c.types, t)
}

// declare makes the copy of a variable.
func (c *copier) declare(v *ir.Var) *ir.Var {
	copied := new(*v)
	copied.Type = c.typeOf(v.Type)
	c.vars[v] = copied
	return copied
}

func (c *copier) expr(original ir.Expr) ir.Expr {
	copied := c.node(original)
	ir.Operands(copied, c.replaceExpr)
	return copied
}

func (c *copier) replaceExpr(e *ir.Expr) { *e = c.expr(*e) }

// node returns a copy of one node, which still has the original's operands.
func (c *copier) node(original ir.Expr) ir.Expr {
	typed := ir.Typed{T: c.typeOf(original.Type()), At: original.Span()}
	switch e := original.(type) {
	case *ir.Const:
		return &ir.Const{Typed: typed, Int: e.Int, Real: e.Real, Text: e.Text}
	case *ir.VarRef:
		return &ir.VarRef{Typed: typed, Var: replacement(c.vars, e.Var)}
	case *ir.Self:
		return &ir.Self{Typed: typed}
	case *ir.Field:
		return &ir.Field{Typed: typed, Object: e.Object, Var: replacement(c.vars, e.Var)}
	case *ir.Index:
		return &ir.Index{Typed: typed, Array: e.Array, Indexes: slices.Clone(e.Indexes)}
	case *ir.Unary:
		return new(*e)
	case *ir.Binary:
		return new(*e)
	case *ir.Convert:
		return new(*e)
	case *ir.Step:
		return new(*e)
	case *ir.Truth:
		return new(*e)
	case *ir.Call:
		return &ir.Call{Typed: typed, Func: c.function(e.Func), Object: e.Object, Args: slices.Clone(e.Args)}
	case *ir.New:
		return &ir.New{Typed: typed}
	case *ir.NewArray:
		return &ir.NewArray{Typed: typed, Sizes: slices.Clone(e.Sizes)}
	case *ir.ArrayLiteral:
		return &ir.ArrayLiteral{Typed: typed, Shape: e.Shape, Elements: slices.Clone(e.Elements)}
	case *ir.SizedArray:
		return &ir.SizedArray{Typed: typed, Sizes: slices.Clone(e.Sizes), Array: e.Array}
	case *ir.Intrinsic:
		return &ir.Intrinsic{Typed: typed, Func: e.Func, Args: slices.Clone(e.Args)}
	case *ir.Sequence:
		return &ir.Sequence{Typed: typed, Setup: c.stmts(e.Setup), Value: e.Value}
	}
	panic(fmt.Sprintf("middle: cannot copy %T", original))
}

func (c *copier) stmts(list []ir.Stmt) []ir.Stmt {
	return mapped(list, func(original ir.Stmt) ir.Stmt {
		copied := c.stmt(original)
		ir.Parts(copied, c.replaceExpr, func(inner *[]ir.Stmt) { *inner = c.stmts(*inner) })
		return copied
	})
}

// stmt returns a copy of one statement, which still has the original's parts.
func (c *copier) stmt(original ir.Stmt) ir.Stmt {
	switch s := original.(type) {
	case *ir.Declare:
		return &ir.Declare{Located: s.Located, Var: replacement(c.vars, s.Var), Value: s.Value}
	case *ir.Print:
		return &ir.Print{Located: s.Located, Items: slices.Clone(s.Items), Joined: s.Joined}
	case *ir.If:
		return &ir.If{Located: s.Located, Branches: slices.Clone(s.Branches), Else: s.Else}
	case *ir.Switch:
		subject := c.stmt(s.Subject).(*ir.Declare)
		return &ir.Switch{Located: s.Located, Subject: subject, Branches: slices.Clone(s.Branches), Default: s.Default}
	case *ir.Assign:
		return new(*s)
	case *ir.Eval:
		return new(*s)
	case *ir.Loop:
		return new(*s)
	case *ir.Repeat:
		return new(*s)
	case *ir.Block:
		return new(*s)
	case *ir.Part:
		return new(*s)
	case *ir.Break:
		return new(*s)
	case *ir.Continue:
		return new(*s)
	case *ir.Return:
		return new(*s)
	case *ir.MissingReturn:
		return new(*s)
	}
	panic(fmt.Sprintf("middle: cannot copy %T", original))
}
