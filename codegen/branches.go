package codegen

import (
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
)

// A jumpTarget is a Go statement that break leaves.
type jumpTarget struct {
	// transparent marks a switch that stands for a chain of ifs, which a Break
	// must pass through.
	transparent bool
	label       string
}

// breakable returns the statement that generate makes, labelled if a Break
// inside it needs that. mark ties it to the source.
func (w *writer) breakable(transparent bool, generate func() jen.Code, mark jen.Code) []jen.Code {
	target := &jumpTarget{transparent: transparent}
	w.jumps = append(w.jumps, target)
	code := generate()
	if w.jumps = w.jumps[:len(w.jumps)-1]; target.label == "" {
		return []jen.Code{mark, code}
	}
	return []jen.Code{jen.Id(target.label).Op(":"), mark, code}
}

func (w *writer) breakStatement() jen.Code {
	innermost := len(w.jumps) - 1
	i := innermost
	for w.jumps[i].transparent {
		i--
	}
	if i == innermost {
		return jen.Break()
	}
	if w.jumps[i].label == "" {
		w.labels++
		w.jumps[i].label = "outer" + strconv.Itoa(w.labels)
	}
	return jen.Break().Id(w.jumps[i].label)
}

func (w *writer) ifChain(branches []ir.Branch, otherwise []ir.Stmt) []jen.Code {
	if len(branches) > 1 {
		return w.conditionSwitch(true, branches, otherwise)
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
func (w *writer) conditionSwitch(transparent bool, branches []ir.Branch, otherwise []ir.Stmt) []jen.Code {
	return w.switchOn(jen.Null(), w.lines.mark(w.statementAt), transparent, branches, otherwise, func(cond ir.Expr) value {
		w.statementAt = cond.Span()
		return w.selfContained(w.expr(cond))
	})
}

func (w *writer) switchOn(subject, mark jen.Code, transparent bool, branches []ir.Branch, otherwise []ir.Stmt, label func(ir.Expr) value) []jen.Code {
	body := func(list []ir.Stmt) []jen.Code {
		if last := len(list) - 1; last >= 0 && !transparent {
			if _, leaves := list[last].(*ir.Break); leaves {
				list = list[:last] // as a Go case does by itself
			}
		}
		return w.block(list)
	}
	return w.breakable(transparent, func() jen.Code {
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
	return value{code: jen.Func().Params().Bool().Block(w.statementWith(cond, jen.Return(cond.code))...).Call()}
}

func (w *writer) switchStatement(s *ir.Switch) []jen.Code {
	if !hasConstantLabels(s) {
		return append(w.declareLocal(s.Subject), w.conditionSwitch(false, s.Branches, s.Default)...)
	}
	subject := w.expr(s.Subject.Value)
	return append(subject.setup, w.switchOn(w.typed(subject), w.lines.mark(w.blame(subject)), false, s.Branches, s.Default,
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
