package codegen

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/internal/middle/effects"
)

func (w *writer) expr(expr ir.Expr) value {
	v := w.node(expr)
	v.t = expr.Type()
	return v
}

func (w *writer) node(expr ir.Expr) value {
	switch e := expr.(type) {
	case *ir.Const:
		return constant(e)
	case *ir.Self:
		return operand(jen.Id(selfName))
	case *ir.VarRef:
		if v := w.variables[e.Var]; v != nil {
			v.read = true
		}
		return operand(w.place(e))
	case *ir.Field:
		return operand(w.place(e))
	case *ir.Index:
		if e.T.Kind == ir.KindArray && e.Array.Type().RowLength > 0 {
			return operand(jen.Add(w.place(e)).Index(jen.Op(":"))) // a fixed row is a Go array
		}
		return operand(w.place(e))
	case *ir.Unary:
		return w.unary(e)
	case *ir.Binary:
		return w.binary(e)
	case *ir.Convert:
		return w.convert(w.expr(e.X), e.T)
	case *ir.Call:
		return w.functionCall(e)
	case *ir.New:
		return w.newObject(e)
	case *ir.Truth:
		return call(rt("Truth"), w.expr(e.X), text(e.Operator))
	case *ir.Intrinsic:
		return call(w.builtin(e), w.exprs(e.Args)...)
	case *ir.NewArray:
		return w.newArray(e)
	case *ir.SizedArray:
		return w.sizedArray(w.exprs(e.Sizes), e.Array)
	case *ir.ArrayLiteral:
		var sizes []value
		for _, size := range e.Shape {
			sizes = append(sizes, number(strconv.Itoa(size)))
		}
		if e.T.RowLength > 0 {
			sizes = sizes[:1] // the others are in its type
		}
		return w.sizedArray(sizes, e)
	case *ir.Sequence:
		body := w.sequence(e, func(result value) jen.Code { return jen.Return(result.code) })
		return call(jen.Func().Params().Add(w.goType(e.T)).Block(body...))
	}
	panic(fmt.Sprintf("codegen: unknown expression %T", expr))
}

func (w *writer) exprs(exprs []ir.Expr) []value {
	values := make([]value, len(exprs))
	for i, e := range exprs {
		values[i] = w.expr(e)
	}
	return values
}

// sequence returns the statements of e, if it has any, and then the one that use makes of its value.
func (w *writer) sequence(e ir.Expr, use func(value) jen.Code) (code []jen.Code) {
	if sequence, ok := e.(*ir.Sequence); ok {
		code, e = w.openStatements(sequence.Setup), sequence.Value
	}
	return append(code, w.line(e.Span(), use(w.expr(e)))...)
}

// place returns a variable, a field or an element.
func (w *writer) place(expr ir.Expr) jen.Code {
	switch e := expr.(type) {
	case *ir.Field:
		return w.expr(e.Object).selectable().Dot(w.names.field(e.Object.Type().Class, e.Var))
	case *ir.Index:
		code := w.expr(e.Array).selectable()
		for _, index := range e.Indexes {
			code.Index(w.expr(index).code)
		}
		return code
	}
	v := ir.VarOf(expr)
	if v.Storage == ir.Global {
		return jen.Id(w.names.global(v))
	}
	return jen.Id(w.variables[v].name)
}

func (w *writer) newArray(e *ir.NewArray) value {
	if bytesOnStack(e) > 0 && !w.fn.IsConstructor() { // Go keeps it off the heap if it can
		size := w.expr(e.Sizes[0])
		return call(rt("ArrayOf"), size, operand(jen.Make(w.goType(e.T), size.code)))
	}
	if e.T.RowLength > 0 {
		row := jen.Op(strings.TrimPrefix(e.T.Brackets(), "[]")).Add(w.goType(e.T.Elem))
		return call(rt("NewGrid").Types(row), w.exprs(e.Sizes)...)
	}
	return call(rt(ranked("NewArray", e.T)).Types(w.goType(e.T.Elem)), w.exprs(e.Sizes)...)
}

// ranked names the version of a runtime function for so many levels of Go slices as an array has.
func ranked(name string, array *ir.Type) string {
	if array.Rank == 1 || array.RowLength > 0 {
		return name
	}
	return fmt.Sprint(name, array.Rank)
}

// sizedArray hands an array to the runtime, which checks its sizes and counts a literal's memory.
func (w *writer) sizedArray(sizes []value, array ir.Expr) value {
	function := rt(ranked("ArrayOf", array.Type()))
	e, isLiteral := array.(*ir.ArrayLiteral)
	if !isLiteral {
		return call(function, append(sizes, w.expr(array))...)
	}
	literal := operand(w.goType(e.T).Add(rows(e.Shape, codes(w.exprs(e.Elements)))))
	return w.offStack(e, call(function, append(sizes, literal)...))
}

func rows(shape []int, elements []jen.Code) jen.Code {
	if len(shape) == 1 {
		return jen.Values(elements...)
	}
	nested := make([]jen.Code, shape[0])
	for i := range nested {
		size := len(elements) / shape[0]
		nested[i] = rows(shape[1:], elements[i*size:(i+1)*size])
	}
	return jen.Values(nested...)
}

func (w *writer) functionCall(e *ir.Call) value {
	function := jen.Id(w.names.function(e.Func))
	if e.Object != nil {
		object := w.expr(e.Object)
		if effects.MayBeUnset(e.Object) {
			object = call(rt("NotNil"), object) // Go would call a method on nil
		}
		function = object.selectable().Op(".").Add(function)
	}
	return call(function, append(w.exprs(e.Args), w.stackArguments(e.Func)...)...)
}

func (w *writer) newObject(e *ir.New) value {
	if constructor := effects.Callee(e); constructor != nil {
		return call(jen.Id(w.names.function(constructor)), w.stackArguments(constructor)...)
	}
	return operand(w.allocate(e.T.Class))
}

// allocate returns a new object whose fields are all zero.
func (w *writer) allocate(class *ir.Class) jen.Code {
	object := call(rt("New").Types(jen.Id(w.names.class(class))))
	return w.offStack(&ir.New{Typed: ir.Typed{T: class.Type}}, object).code
}

var canvasMethods = map[ir.Builtin]string{
	ir.Circle: "Circle", ir.Triangle: "Triangle", ir.Square: "Square", ir.Line: "Line", ir.Figure: "Save",
}

// builtin returns the Go function that an intrinsic calls.
func (w *writer) builtin(e *ir.Intrinsic) jen.Code {
	suffix := ""
	if len(e.Args) > 0 && e.Args[0].Type() == ir.Dynamic {
		suffix = "Of"
	}
	switch e.Func {
	case ir.Sin:
		return jen.Qual("math", "Sin")
	case ir.Cos:
		return jen.Qual("math", "Cos")
	case ir.Fibonacci:
		return rt("Fibonacci" + suffix)
	case ir.Covers:
		return rt("Covers")
	case ir.Window:
		return rt("Window")
	case ir.WholeQuotient:
		return rt("WholeQuotient")
	case ir.AddQuotient:
		return rt("AddQuotient")
	case ir.Uniform:
		return sys("Uniform" + suffix)
	case ir.Normal:
		return sys("Normal" + suffix)
	case ir.Show:
		return sys("Show")
	case ir.Read:
		if e.T.IsReal() {
			return sys("ReadReal")
		}
		return sys("ReadInt")
	}
	w.draws = true
	return jen.Id(canvasName).Dot(canvasMethods[e.Func])
}
