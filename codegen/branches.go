package codegen

import (
	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
)

func (w *writer) ifChain(branches []ir.Branch, otherwise []ir.Stmt) []jen.Code {
	if len(branches) > 1 {
		return w.conditionSwitch(ifChainTarget, branches, otherwise)
	}
	cond := w.expr(branches[0].Cond)
	stmt := jen.If(cond.code).Block(w.block(branches[0].Body)...)
	if len(otherwise) > 0 {
		stmt.Else().Block(w.block(otherwise)...)
	}
	return w.statementWith(cond, stmt)
}

// conditionSwitch writes a chain of conditions as a switch without a subject,
// which stays flat however long it is.
func (w *writer) conditionSwitch(kind targetKind, branches []ir.Branch, otherwise []ir.Stmt) []jen.Code {
	return w.switchOn(jen.Null(), w.lines.mark(w.statementAt), kind, branches, otherwise, func(cond ir.Expr) value {
		w.statementAt = cond.Span()
		return w.selfContained(w.expr(cond))
	})
}

func (w *writer) switchOn(subject, mark jen.Code, kind targetKind, branches []ir.Branch, otherwise []ir.Stmt, label func(ir.Expr) value) []jen.Code {
	body := func(list []ir.Stmt) []jen.Code {
		if last := len(list) - 1; last >= 0 && kind == switchTarget {
			if _, leaves := list[last].(*ir.Break); leaves {
				list = list[:last] // as a Go case does by itself
			}
		}
		return w.block(list)
	}
	return w.breakable(kind, func() jen.Code {
		var cases []jen.Code
		for _, branch := range branches {
			cond := label(branch.Cond)
			cases = append(cases, w.line(w.blame(cond), jen.Case(cond.code).Block(body(branch.Body)...))...)
		}
		if len(otherwise) > 0 {
			cases = append(cases, jen.Default().Block(body(otherwise)...))
		}
		return jen.Switch(subject).Block(cases...)
	}, mark)
}

// selfContained wraps a condition's setup in a function literal, for the places
// where Go allows no statement before it.
func (w *writer) selfContained(cond value) value {
	if len(cond.setup) == 0 {
		return cond
	}
	return value{code: w.asFunction(cond).Call()}
}

func (w *writer) switchStatement(s *ir.Switch) []jen.Code {
	if !hasConstantLabels(s) {
		return append(w.declareLocal(s.Subject), w.conditionSwitch(switchTarget, s.Branches, s.Default)...)
	}
	subject := w.expr(s.Subject.Value)
	return append(subject.setup, w.switchOn(w.typed(subject), w.lines.mark(w.blame(subject)), switchTarget, s.Branches, s.Default,
		func(cond ir.Expr) value {
			var labels []jen.Code
			for _, match := range ir.Chain(cond, ir.Or) {
				labels = append(labels, w.constant(labelOf(match)).code)
			}
			return value{code: jen.List(labels...), at: cond.Span()}
		})...)
}

// labelOf returns the constant with which a match compares the subject as it
// is, or nil.
func labelOf(match ir.Expr) *ir.Const {
	comparison := match.(*ir.Binary)
	if _, unconverted := comparison.X.(*ir.VarRef); !unconverted {
		return nil
	}
	label, _ := comparison.Y.(*ir.Const)
	return label
}

// hasConstantLabels reports whether Go's own switch can take the labels, which
// must then all differ.
func hasConstantLabels(s *ir.Switch) bool {
	type key struct {
		number int64
		text   string
	}
	seen := map[key]bool{}
	for _, branch := range s.Branches {
		for _, match := range ir.Chain(branch.Cond, ir.Or) {
			label := labelOf(match)
			if label == nil || !label.T.IsInteger() && label.T != ir.String || seen[key{label.Int, label.Text}] {
				return false
			}
			seen[key{label.Int, label.Text}] = true
		}
	}
	readsSubject := false
	ir.Walk(s.Default[:min(1, len(s.Default))], nil, func(e ir.Expr) {
		ref, ok := e.(*ir.VarRef)
		readsSubject = readsSubject || ok && ref.Var == s.Subject.Var
	})
	return len(s.Branches) > 0 && !readsSubject
}
