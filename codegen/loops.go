package codegen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
)

func (w *writer) repeat(s *ir.Repeat) []jen.Code {
	count := w.expr(s.Count)
	return append(count.setup, w.breakable(loopTarget, func() jen.Code {
		return jen.For(jen.Range().Add(count.code)).Block(w.block(s.Body)...)
	}, w.lines.mark(w.blame(count)))...)
}

// A forLoop is the parts of a Go for statement, any of which may be absent.
type forLoop struct {
	init, cond, post jen.Code
	// opening and closing stand in the body for what the header cannot hold.
	opening, closing []jen.Code
	header           value // for where its failures belong
}

func (w *writer) loop(s *ir.Loop) []jen.Code {
	var loop forLoop
	var code []jen.Code
	var first value
	counter := soleDeclaration(s.Init)
	if counter != nil {
		if first = w.expr(counter.Value); first.has(acts) {
			first = w.spill(first)
		}
		code = first.setup
	} else {
		code = w.initialise(&loop, s.Init)
	}
	w.statementAt = s.At
	w.locals.scoped(func() {
		if counter != nil {
			v := w.declare(counter.Var, counter.Var.Name)
			loop.init, loop.opening = jen.Id(v.name).Op(":=").Add(w.typed(first)), []jen.Code{v.excuse}
		}
		if s.BodyFirst {
			w.testAfter(&loop, s)
		} else {
			w.testBefore(&loop, s)
			w.addPost(&loop, s)
		}
		code = append(code, w.breakable(loopTarget, func() jen.Code {
			return loop.statement(w.block(s.Body))
		}, w.lines.mark(w.blame(loop.header)))...)
	})
	return code
}

// initialise puts one plain assignment in the header, and anything else before it.
func (w *writer) initialise(loop *forLoop, init []ir.Stmt) []jen.Code {
	if len(init) != 1 || !isSimple(init[0]) {
		return w.statements(init)
	}
	simple := w.simpleStatement(init[0])
	if simple.at != safe {
		return w.statementWith(simple, simple.code)
	}
	loop.init = simple.code
	return simple.setup
}

// soleDeclaration returns the one variable that a loop's header can declare.
func soleDeclaration(init []ir.Stmt) *ir.Declare {
	if len(init) != 1 {
		return nil
	}
	declare, _ := init[0].(*ir.Declare)
	if declare != nil && ir.IsZero(declare.Value) && !declare.Var.Type.IsNumber() {
		return nil // := cannot give nil a type
	}
	return declare
}

func (l *forLoop) statement(body []jen.Code) jen.Code {
	body = slices.Concat(l.opening, body, l.closing)
	if l.init == nil && l.post == nil {
		return jen.For(l.cond).Block(body...)
	}
	orEmpty := func(part jen.Code) jen.Code {
		if part == nil {
			return jen.Empty()
		}
		return part
	}
	return jen.For(orEmpty(l.init), orEmpty(l.cond), orEmpty(l.post)).Block(body...)
}

func (w *writer) breakUnless(cond value) []jen.Code {
	return w.statementWith(cond, jen.If(not(cond).code).Block(jen.Break()))
}

func (w *writer) testBefore(loop *forLoop, s *ir.Loop) {
	if s.Endless() {
		return
	}
	if cond := w.expr(s.Cond); len(cond.setup) == 0 {
		loop.cond, loop.header = cond.code, cond
	} else {
		loop.opening = append(loop.opening, w.breakUnless(cond)...)
	}
}

func (w *writer) testAfter(loop *forLoop, s *ir.Loop) {
	w.statementAt = s.Cond.Span()
	switch {
	case s.Endless():
	case ir.Continues(s.Body):
		again := jen.Id(w.locals.claim("again"))
		loop.header = w.selfContained(w.expr(s.Cond))
		loop.init, loop.cond, loop.post = jen.Add(again).Op(":=").True(), again, jen.Add(again).Op("=").Add(loop.header.code)
	case ir.ReachesEnd(s.Body):
		loop.closing = w.breakUnless(w.expr(s.Cond))
	}
	w.statementAt = s.At
}

// addPost puts the statements that end each turn where continue reaches them.
func (w *writer) addPost(loop *forLoop, s *ir.Loop) {
	continues := ir.Continues(s.Body)
	if len(s.Post) == 0 || !continues && !ir.ReachesEnd(s.Body) {
		return
	}
	var code []jen.Code
	for _, stmt := range s.Post {
		if !isSimple(stmt) {
			code = append(code, w.statement(stmt)...)
			continue
		}
		post := w.simpleStatement(stmt)
		if len(s.Post) == 1 && len(post.setup) == 0 && (post.at == safe || sameLine(post.at, w.blame(loop.header))) {
			loop.post = post.code
			return
		}
		code = append(code, w.statementWith(post, post.code)...)
	}
	if continues {
		loop.post = jen.Func().Params().Block(code...).Call()
	} else {
		loop.closing = code
	}
}
