package vm

import (
	"math"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/codegen/quad"
	rt "github.com/aula/aula/runtime"
)

func (l *loader) print() {
	sys := l.sys
	if l.row.Result == nil {
		l.slow(sys.Line)
		return
	}
	write := l.writer(typeOf(l.row.Result), l.cell(l.row.Result))
	if l.row.Right == quad.Continued {
		l.slow(func() { write().Text(" ") })
	} else {
		l.slow(func() { write().Line() })
	}
}

// writer returns a function that prints item. Only objects and arrays allocate.
func (m *Machine) writer(t *ir.Type, item *cell) func() *rt.System {
	sys := m.sys
	switch t {
	case ir.Int32, ir.Int64:
		return func() *rt.System { return sys.Int(item.bits) }
	case ir.Char:
		return func() *rt.System { return sys.Char(item.int32()) }
	case ir.Float32:
		return func() *rt.System { return sys.Real32(float32(item.real())) }
	case ir.Float64:
		return func() *rt.System { return sys.Real(item.real()) }
	case ir.Dynamic:
		return func() *rt.System { return sys.Value(item.value) }
	}
	text := m.textOf(t, wholeArrays)
	return func() *rt.System { return sys.Text(text(*item)) }
}

func (l *loader) read() {
	sys, t, to := l.sys, typeOf(l.row.Result), l.result()
	if t.IsReal() {
		l.slow(func() { to.setReal(sys.ReadReal()) })
	} else {
		l.slow(func() { to.bits = sys.ReadInt() })
	}
}

func (l *loader) builtin(name ir.Builtin) {
	arguments := l.takeArguments()
	switch {
	case l.row.Result == nil:
		l.slow(l.procedure(name, arguments))
	case typeOf(l.rows[l.index-1].Left) == ir.Dynamic:
		l.slow(l.dynamicFunction(name, arguments, l.result()))
	default:
		l.slow(l.typedFunction(name, arguments, l.result()))
	}
}

func (m *Machine) procedure(name ir.Builtin, a []*cell) func() {
	switch name {
	case ir.Show:
		return func() { m.sys.Show(a[0].text(), a[1].text()) }
	case ir.Circle:
		return func() { m.canvas.Circle(a[0].text(), a[1].real(), a[2].bool(), a[3].real(), a[4].real()) }
	case ir.Triangle:
		return func() {
			m.canvas.Triangle(a[0].text(), a[1].bool(),
				a[2].real(), a[3].real(), a[4].real(), a[5].real(), a[6].real(), a[7].real())
		}
	case ir.Square:
		return func() { m.canvas.Square(a[0].text(), a[1].bool(), a[2].real(), a[3].real(), a[4].real(), a[5].real()) }
	case ir.Line:
		return func() { m.canvas.Line(a[0].text(), a[1].real(), a[2].real(), a[3].real(), a[4].real(), a[5].real()) }
	case ir.Figure:
		return func() { m.canvas.Save(a[0].text()) }
	}
	panic(unknownBuiltin(name))
}

func (m *Machine) typedFunction(name ir.Builtin, a []*cell, to *cell) func() {
	switch name {
	case ir.Sin:
		return func() { to.setReal(math.Sin(a[0].real())) }
	case ir.Cos:
		return func() { to.setReal(math.Cos(a[0].real())) }
	case ir.Fibonacci:
		return func() { to.setInt32(rt.Fibonacci(a[0].int32())) }
	case ir.Uniform:
		return func() { to.setInt32(m.sys.Uniform(a[0].int32(), a[1].int32())) }
	case ir.Normal:
		return func() { to.setReal(m.sys.Normal(a[0].real(), a[1].real())) }
	}
	panic(unknownBuiltin(name))
}

func (m *Machine) dynamicFunction(name ir.Builtin, a []*cell, to *cell) func() {
	switch name {
	case ir.Fibonacci:
		return func() { to.setInt32(rt.FibonacciOf(a[0].value)) }
	case ir.Uniform:
		return func() { to.setInt32(m.sys.UniformOf(a[0].value, a[1].value)) }
	case ir.Normal:
		return func() { to.setReal(m.sys.NormalOf(a[0].value, a[1].value)) }
	}
	panic(unknownBuiltin(name))
}

func unknownBuiltin(name ir.Builtin) string { return "unknown built-in " + string(name) }
