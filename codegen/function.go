package codegen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/source"
)

// A writer translates one function.
type writer struct {
	*generator
	fn     *ir.Func
	locals *nameSpace
	// variables maps each variable that is a Go local here to that local. It
	// includes the globals and fields that a loop holds.
	variables      map[*ir.Var]*local
	declared       []*local
	temporaries    int
	jumps          []*jumpTarget
	labels         int
	insideHeldLoop bool
	statementAt    source.Span // the statement being translated
	// depth and stack name the parameters of a recursive function.
	depth, stack string
}

// A local is a Go variable of the function.
type local struct {
	name string
	bit  uint64 // stands for it in effects
	read bool
	// excuse is the place after its declaration where "_ = name" goes if Go
	// would otherwise refuse it as unused.
	excuse *jen.Statement
}

func (g *generator) newWriter(fn *ir.Func) *writer {
	return &writer{generator: g, fn: fn, locals: g.localNames(fn), variables: map[*ir.Var]*local{}}
}

// function returns the Go declarations of a function.
func (g *generator) function(fn *ir.Func) []jen.Code {
	name := g.names.function(fn)
	if fn.Hidden {
		g.nameInTraces(fn, name, "")
	} else {
		g.nameInTraces(fn, name, fn.FullName())
	}
	w := g.newWriter(fn)
	return []jen.Code{w.declaration(name, func() []jen.Code { return append(w.depthCheck(), w.wholeBody()...) })}
}

// nameInTraces notes the name that traces show for a Go function, if the runtime
// would not arrive at it by itself.
func (g *generator) nameInTraces(fn *ir.Func, goName, shown string) {
	usual := goName
	if fn.Receiver != nil && !isConstructor(fn) {
		class := g.names.class(fn.Receiver)
		usual, goName = class+"."+goName, "(*"+class+")."+goName
	}
	if shown != usual {
		g.traceNames[goName] = shown
	}
}

// declaration returns the function under a Go name, with the body that
// statements generates.
func (w *writer) declaration(name string, statements func() []jen.Code) jen.Code {
	header, result := jen.Func(), w.fn.Result
	if isConstructor(w.fn) {
		result = w.fn.Receiver.Type
	} else if w.fn.Receiver != nil {
		header.Params(jen.Id(selfName).Add(w.goType(w.fn.Receiver.Type)))
	}
	var params []jen.Code
	for _, param := range w.fn.Params {
		params = append(params, jen.Id(w.declare(param, param.Name).name).Add(w.goType(param.Type)))
		w.variables[param].read = true
	}
	header.Id(name).Params(append(params, w.depthParams()...)...)
	if result != ir.Void {
		header.Add(w.goType(result))
	}
	mark := w.lines.mark(w.fn.Span)
	header.Block(statements()...)
	for _, v := range w.declared {
		if !v.read {
			v.excuse.Id("_").Op("=").Id(v.name)
		}
	}
	return jen.Add(mark).Line().Add(header)
}

func (w *writer) wholeBody() []jen.Code {
	switch {
	case isConstructor(w.fn):
		object := jen.Id(selfName).Op(":=").Op("&").Id(w.names.class(w.fn.Receiver)).Values()
		return slices.Concat([]jen.Code{object}, w.statements(neededInitialisers(w.fn)), []jen.Code{jen.Return(jen.Id(selfName))})
	case w.fn == w.program.Entry:
		return append(w.declareEntryGlobals(), w.statements(withoutFinalReturn(w.fn.Body))...)
	}
	return w.statements(withoutFinalReturn(w.fn.Body))
}

func withoutFinalReturn(body []ir.Stmt) []ir.Stmt {
	if len(body) > 0 {
		if last, ok := body[len(body)-1].(*ir.Return); ok && last.Value == nil {
			return body[:len(body)-1]
		}
	}
	return body
}

// neededInitialisers leaves out the stores of zero to fields that still hold it.
func neededInitialisers(init *ir.Func) []ir.Stmt {
	var needed []ir.Stmt
	stored := map[*ir.Var]bool{}
	noteStore := func(node any) {
		if field, ok := changedPlace(node).(*ir.Field); ok {
			stored[field.Var] = true
		}
	}
	for i, stmt := range init.Body {
		if assign, ok := stmt.(*ir.Assign); !ok || !ir.IsZero(assign.Value) || stored[assign.Place.(*ir.Field).Var] {
			needed = append(needed, stmt)
			ir.Walk(init.Body[i:i+1], func(s ir.Stmt) { noteStore(s) }, func(e ir.Expr) { noteStore(e) })
		}
	}
	return needed
}

func (g *generator) needsConstructor(class *ir.Class) bool {
	needs, known := g.constructors[class]
	if !known {
		needs = neededInitialisers(class.Init) != nil
		g.constructors[class] = needs
	}
	return needs
}

// declare makes v a Go local of the current scope.
func (w *writer) declare(v *ir.Var, wanted string) *local {
	const bits = 64
	l := &local{name: w.locals.claim(wanted), bit: 1 << (len(w.declared) % bits), excuse: &jen.Statement{}}
	w.variables[v], w.declared = l, append(w.declared, l)
	return l
}

// line returns a Go statement tied to a place in the source.
func (w *writer) line(at source.Span, code jen.Code) []jen.Code {
	return []jen.Code{w.lines.mark(at), code}
}
