package codegen

import (
	"fmt"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/source"
)

func (w *writer) statements(list []ir.Stmt) []jen.Code {
	if w.long && sizeOf(list) > partSize {
		return w.inParts(list)
	}
	return w.sequence(list)
}

// sequence translates a list, up to the first statement that is never passed.
// What Go then takes for a terminating statement is just what the IR does.
func (w *writer) sequence(list []ir.Stmt) []jen.Code {
	var code []jen.Code
	for i, stmt := range list {
		w.statementAt = stmt.Span()
		if code = append(code, w.statement(stmt)...); !ir.ReachesEnd(list[i : i+1]) {
			break
		}
	}
	return code
}

// block translates a list that gets Go braces of its own.
func (w *writer) block(list []ir.Stmt) (code []jen.Code) {
	at := w.statementAt
	w.locals.scoped(func() { code = w.statements(list) })
	w.statementAt = at
	return code
}

func (w *writer) statement(stmt ir.Stmt) []jen.Code {
	switch s := stmt.(type) {
	case *ir.Declare:
		return w.declareLocal(s)
	case *ir.Assign, *ir.Eval:
		simple := w.simpleStatement(s)
		return w.statementWith(simple, simple.code)
	case *ir.Print:
		return w.print(s)
	case *ir.If:
		return w.ifChain(s.Branches, s.Else)
	case *ir.Switch:
		return w.switchStatement(s)
	case *ir.Loop:
		return w.holding(s, func() []jen.Code { return w.loop(s) })
	case *ir.Repeat:
		return w.holding(s, func() []jen.Code { return w.repeat(s) })
	case *ir.Block:
		if !slices.ContainsFunc(s.Body, isDeclaration) {
			return w.statements(s.Body)
		}
		return []jen.Code{jen.Block(w.block(s.Body)...)}
	case *ir.Break:
		return w.line(s.At, w.breakStatement())
	case *ir.Continue:
		return w.line(s.At, w.continueStatement())
	case *ir.Return:
		var result value
		if s.Value != nil {
			result = w.expr(s.Value)
		}
		if w.openPart != nil {
			return w.statementWith(result, w.returnFromPart(result.code))
		}
		return w.statementWith(result, jen.Return(result.code))
	case *ir.MissingReturn:
		return w.line(s.At, jen.Panic(rt("MissingReturn").Call(jen.Lit(w.fn.FullName()))))
	}
	panic(fmt.Sprintf("codegen: unknown statement %T", stmt))
}

// isSimple reports whether simpleStatement takes a statement.
func isSimple(stmt ir.Stmt) bool {
	switch stmt.(type) {
	case *ir.Assign, *ir.Eval:
		return true
	}
	return false
}

func isDeclaration(stmt ir.Stmt) bool {
	_, ok := stmt.(*ir.Declare)
	return ok
}

func (w *writer) declareLocal(s *ir.Declare) []jen.Code {
	if ir.IsZero(s.Value) {
		return w.declareZero(s.Var, s.At)
	}
	first := w.expr(s.Value)
	v := w.declare(s.Var, s.Var.Name)
	return append(w.statementWith(first, jen.Id(v.name).Op(":=").Add(w.typed(first))), v.excuse)
}

func (w *writer) declareZero(v *ir.Var, at source.Span) []jen.Code {
	l := w.declare(v, v.Name)
	return append(w.line(at, jen.Var().Id(l.name).Add(w.goType(v.Type))), l.excuse)
}

// simpleStatement translates an Assign or an Eval into a value whose code is a
// Go statement.
func (w *writer) simpleStatement(stmt ir.Stmt) value {
	eval, ok := stmt.(*ir.Eval)
	if !ok {
		return w.assignment(stmt.(*ir.Assign))
	}
	if step, ok := eval.X.(*ir.Step); ok {
		v := w.read(step.Place)
		v.code = jen.Add(v.code).Op(stepOperator(step.Delta))
		return v
	}
	v := w.expr(eval.X)
	if _, isCall := eval.X.(*ir.Call); !isCall && v.t != ir.Void {
		v.code = jen.Id("_").Op("=").Add(w.typed(v))
	}
	return v
}

var printMethods = map[*ir.Type]string{
	ir.Bool: "Bool", ir.Char: "Char", ir.Int32: "Int32", ir.Int64: "Int", ir.Float32: "Real32", ir.Float64: "Real",
	ir.String: "Text", ir.Dynamic: "Value",
}

// print writes the pieces of a line one by one, without building a string.
func (w *writer) print(s *ir.Print) []jen.Code {
	const piecesPerStatement = 12
	pieces := w.exprs(printedPieces(s.Items))
	for i, piece := range pieces {
		if printMethods[piece.t] == "" {
			pieces[i] = w.asText(piece)
		}
	}
	if len(pieces) == 0 {
		return w.line(s.At, sys("Line").Call())
	}
	// Everything is evaluated before anything is written.
	w.spillActing(pieces[1:], acts)
	whole := w.inOrder(safe, pieces)
	code, chain := whole.setup, &jen.Statement{}
	for some := range slices.Chunk(pieces, piecesPerStatement) {
		chain = jen.Id(systemName)
		for _, piece := range some {
			chain.Dot(printMethods[piece.t]).Call(unrounded(piece).code)
		}
		code = append(code, w.line(w.blame(whole), chain)...)
	}
	chain.Dot("Line").Call()
	return code
}

// printedPieces takes apart the concatenations among the items, and puts in the
// spaces between items.
func printedPieces(items []ir.Expr) []ir.Expr {
	var pieces []ir.Expr
	add := func(piece ir.Expr) {
		if toText, ok := piece.(*ir.Convert); ok && toText.T == ir.String {
			piece = toText.X
		}
		if last := len(pieces) - 1; last >= 0 && isShortText(pieces[last]) && isShortText(piece) {
			pieces[last] = &ir.Const{Typed: ir.Typed{T: ir.String}, Text: pieces[last].(*ir.Const).Text + piece.(*ir.Const).Text}
		} else {
			pieces = append(pieces, piece)
		}
	}
	for i, item := range items {
		if i > 0 {
			add(&ir.Const{Typed: ir.Typed{T: ir.String}, Text: " "})
		}
		for _, piece := range ir.Chain(item, ir.Concat) {
			add(piece)
		}
	}
	return pieces
}

func isShortText(e ir.Expr) bool {
	const short = 200
	literal, ok := e.(*ir.Const)
	return ok && literal.T == ir.String && len(literal.Text) < short
}
