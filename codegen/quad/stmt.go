package quad

import "github.com/aula/aula/check/ir"

func (g *generator) statements(list []ir.Stmt) {
	for _, s := range list {
		g.statement(s)
	}
}

func (g *generator) statement(s ir.Stmt) {
	at := s.Span()
	switch s := s.(type) {
	case *ir.Declare:
		g.emit(Move, g.value(s.Value), nil, g.variables[s.Var], at)
	case *ir.Assign:
		g.assign(s)
	case *ir.Eval:
		g.discard(s.X)
	case *ir.Print:
		g.print(s)
	case *ir.If:
		g.branches(s.Branches, s.Else, s)
	case *ir.Switch:
		g.switchStatement(s)
	case *ir.Loop:
		g.loop(s)
	case *ir.Repeat:
		g.repeat(s)
	case *ir.Block:
		g.statements(s.Body)
	case *ir.Break:
		*g.breaks = append(*g.breaks, g.jump(Goto, nil, at)...)
	case *ir.Continue:
		*g.continues = append(*g.continues, g.jump(Goto, nil, at)...)
	case *ir.Return:
		var result Operand
		if s.Value != nil {
			result = g.value(s.Value)
		}
		g.emit(Return, nil, nil, result, at)
	case *ir.MissingReturn:
		g.emit(NoReturn, g.function, nil, nil, at)
	}
}

func (g *generator) assign(s *ir.Assign) {
	if variable, ok := s.Place.(*ir.VarRef); ok && isRead(s.Value) {
		g.emit(Read, nil, nil, g.variables[variable.Var], s.Value.Span())
		return
	}
	target := g.place(s.Place, s.Value)
	g.store(target, g.value(s.Value))
}

func isRead(e ir.Expr) bool {
	call, ok := e.(*ir.Intrinsic)
	return ok && call.Func == ir.Read
}

func (g *generator) discard(e ir.Expr) {
	switch e := e.(type) {
	case *ir.Call:
		g.call(e)
	case *ir.Step:
		g.step(e, false)
	default:
		g.value(e)
	}
}

func (g *generator) print(s *ir.Print) {
	items := g.values(s.Items, nil)
	if len(items) == 0 {
		g.emit(Print, nil, nil, nil, s.At)
	}
	for i, item := range items {
		var ending Operand
		if i < len(items)-1 {
			ending = Continued
		}
		g.emit(Print, nil, ending, item, s.At)
	}
}

func (g *generator) branches(branches []ir.Branch, otherwise []ir.Stmt, s ir.Stmt) {
	var done jumps
	for i, branch := range branches {
		skip := g.jumpIf(false, branch.Cond)
		g.statements(branch.Body)
		if i < len(branches)-1 || len(otherwise) > 0 {
			done = append(done, g.jump(Goto, nil, s.Span())...)
		}
		g.land(skip)
	}
	g.statements(otherwise)
	g.land(done)
}

func (g *generator) switchStatement(s *ir.Switch) {
	g.statement(s.Subject)
	outer := g.breaks
	g.breaks = &jumps{}
	g.branches(s.Branches, s.Default, s)
	g.land(*g.breaks)
	g.breaks = outer
}

func (g *generator) loop(s *ir.Loop) {
	g.statements(s.Init)
	top := g.here()
	var exits jumps
	if s.Cond != nil && !s.BodyFirst {
		exits = g.jumpIf(false, s.Cond)
	}
	breaks := g.loopBody(s.Body)
	g.statements(s.Post)
	if s.Cond != nil && s.BodyFirst {
		g.aim(g.jumpIf(true, s.Cond), top)
	} else {
		g.emit(Goto, nil, nil, top, s.At)
	}
	g.land(append(exits, breaks...))
}

func (g *generator) repeat(s *ir.Repeat) {
	left := g.temporary(g.value(s.Count), s.At)
	top := g.here()
	more := g.compute(operatorOp(ir.Greater), left, g.number(left.Type, 0), ir.Bool, s.At)
	exits := g.jump(GotoFalse, more, s.At)
	breaks := g.loopBody(s.Body)
	g.emit(operatorOp(ir.Sub), left, g.number(left.Type, 1), left, s.At)
	g.emit(Goto, nil, nil, top, s.At)
	g.land(append(exits, breaks...))
}

// loopBody lands each Continue just past body, and returns the jumps of its Breaks.
func (g *generator) loopBody(body []ir.Stmt) jumps {
	var breaks, continues jumps
	outerBreaks, outerContinues := g.breaks, g.continues
	g.breaks, g.continues = &breaks, &continues
	g.statements(body)
	g.breaks, g.continues = outerBreaks, outerContinues
	g.land(continues)
	return breaks
}

// jumpIf emits rows that jump when condition is want, and otherwise run on.
func (g *generator) jumpIf(want bool, condition ir.Expr) jumps {
	logic, ok := condition.(*ir.Binary)
	if !ok || logic.Op != ir.And && logic.Op != ir.Or {
		return g.jump(conditionalJump(want), g.value(condition), condition.Span())
	}
	decisive := logic.Op == ir.Or
	decided := g.jumpIf(decisive, logic.X)
	rest := g.jumpIf(want, logic.Y)
	if want == decisive {
		return append(decided, rest...)
	}
	g.land(decided)
	return rest
}

func conditionalJump(when bool) Op {
	if when {
		return GotoTrue
	}
	return GotoFalse
}
