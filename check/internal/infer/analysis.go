package infer

import "github.com/aula/aula/check/ir"

// An analysis walks each function once and builds the graph. A dynamic program
// has only variables, calls, If and Loop, and leaves a loop only by Return.
type analysis struct {
	graph
	summaries map[*ir.Func]*summary
	// coarse holds one node for each global whose stores are not told apart.
	coarse map[*ir.Var]*node

	values        map[ir.Expr]*node
	reads, stores map[*ir.Var]*node // the join of each variable's

	current   *summary
	state     map[*ir.Var]*node // what each variable holds here; absent means 0
	undo      []change
	reachable bool
}

// A change is a variable and the node that it held, or holds.
type change struct {
	v     *ir.Var
	value *node
}

func analyze(program *ir.Program) *analysis {
	a := &analysis{coarse: map[*ir.Var]*node{}, values: map[ir.Expr]*node{}, reads: map[*ir.Var]*node{}, stores: map[*ir.Var]*node{}}
	var shared map[*ir.Var]bool
	a.summaries, shared = summarize(program)
	for v := range shared {
		a.coarse[v] = &node{types: ints}
	}
	for _, fn := range program.AllFuncs() {
		a.function(fn)
	}
	a.solve()
	return a
}

func (a *analysis) function(fn *ir.Func) {
	a.current, a.state, a.undo, a.reachable = a.summaries[fn], map[*ir.Var]*node{}, nil, true
	for v, p := range a.current.globals {
		a.state[v] = &p.in
	}
	for i, param := range fn.Params {
		a.state[param] = a.current.params[i]
		a.flow(a.current.params[i], joinOf(a.reads, param)) // it must hold whatever is passed
	}
	a.statements(fn.Body)
}

func joinOf(joins map[*ir.Var]*node, v *ir.Var) *node {
	if joins[v] == nil {
		joins[v] = &node{}
	}
	return joins[v]
}

func (a *analysis) get(v *ir.Var) *node {
	switch {
	case !a.reachable:
		return a.constant(0)
	case a.coarse[v] != nil:
		return a.coarse[v]
	case a.state[v] == nil:
		return a.constant(ints)
	}
	return a.state[v]
}

func (a *analysis) set(v *ir.Var, value *node) {
	if all := a.coarse[v]; all != nil {
		a.flow(value, all)
		return
	}
	a.undo = append(a.undo, change{v, a.state[v]})
	a.state[v] = value
}

func (a *analysis) statements(list []ir.Stmt) {
	for _, stmt := range list {
		if a.reachable {
			a.statement(stmt)
		}
	}
}

func (a *analysis) statement(stmt ir.Stmt) {
	switch s := stmt.(type) {
	case *ir.Declare:
		a.set(s.Var, a.expr(s.Value))
	case *ir.Assign:
		v, value := storedBy(s), a.expr(s.Value)
		if !ir.IsZero(s.Value) {
			a.flow(value, joinOf(a.stores, v))
		}
		a.set(v, value)
	case *ir.Eval:
		if call, ok := s.X.(*ir.Call); ok {
			a.call(call)
		} else {
			a.expr(s.X)
		}
	case *ir.Print:
		for _, item := range s.Items {
			a.expr(item)
		}
	case *ir.If:
		a.branches(s.Branches, s.Else)
	case *ir.Loop:
		a.loop(s)
	case *ir.Return:
		a.flow(a.expr(s.Value), a.current.result)
		for _, v := range a.current.order {
			a.flow(a.get(v), &a.current.globals[v].out)
		}
		a.reachable = false
	}
}

// An outcome is what one way through the code leaves behind.
type outcome struct {
	changes   []change
	reachable bool
}

// explore follows one way through the code, then takes its changes back.
func (a *analysis) explore(walk func()) outcome {
	mark := len(a.undo)
	walk()
	result := outcome{reachable: a.reachable}
	seen := map[*ir.Var]bool{}
	for i := len(a.undo) - 1; i >= mark; i-- {
		v := a.undo[i].v
		if !seen[v] {
			seen[v] = true
			result.changes = append(result.changes, change{v, a.state[v]})
		}
		a.state[v] = a.undo[i].value
	}
	a.undo, a.reachable = a.undo[:mark], true
	return result
}

// merge goes on from the point where several explored ways meet.
func (a *analysis) merge(outcomes ...outcome) {
	joins, changers, ways := map[*ir.Var]*node{}, map[*ir.Var]int{}, 0
	for _, o := range outcomes {
		if !o.reachable {
			continue
		}
		ways++
		for _, c := range o.changes {
			a.flow(c.value, joinOf(joins, c.v))
			changers[c.v]++
		}
	}
	for v, join := range joins {
		if changers[v] < ways {
			a.flow(a.get(v), join)
		}
		a.set(v, join)
	}
	a.reachable = ways > 0
}

func (a *analysis) branches(branches []ir.Branch, otherwise []ir.Stmt) {
	var outcomes []outcome
	a.explore(func() {
		// What a condition changes counts for its own branch and the later ones.
		byConditions := map[*ir.Var]bool{}
		follow := func(body []ir.Stmt) {
			outcomes = append(outcomes, a.explore(func() {
				for v := range byConditions {
					a.set(v, a.get(v))
				}
				a.statements(body)
			}))
		}
		for _, branch := range branches {
			mark := len(a.undo)
			a.expr(branch.Cond)
			for _, c := range a.undo[mark:] {
				byConditions[c.v] = true
			}
			follow(branch.Body)
		}
		follow(otherwise)
	})
	a.merge(outcomes...)
}

// perhaps follows an expression that may be skipped.
func (a *analysis) perhaps(e ir.Expr) {
	a.merge(a.explore(func() { a.expr(e) }), outcome{reachable: true})
}

func (a *analysis) loop(loop *ir.Loop) {
	a.statements(loop.Init)
	heads := map[*ir.Var]*node{}
	carry := func(v *ir.Var) {
		if v != nil && heads[v] == nil && a.coarse[v] == nil {
			heads[v] = &node{}
			a.flow(a.get(v), heads[v])
			a.set(v, heads[v])
		}
	}
	turn := []ir.Stmt{&ir.Loop{Cond: loop.Cond, Body: loop.Body, Post: loop.Post}}
	ir.Walk(turn, func(stmt ir.Stmt) { carry(storedBy(stmt)) }, func(e ir.Expr) {
		if call, ok := e.(*ir.Call); ok {
			for v, p := range a.summaries[call.Func].globals {
				if p.changes {
					carry(v)
				}
			}
		}
	})
	a.expr(loop.Cond)
	a.explore(func() {
		a.statements(loop.Body)
		a.statements(loop.Post)
		for v, head := range heads {
			a.flow(a.get(v), head)
		}
	})
	a.reachable = !loop.Endless()
}

func (a *analysis) expr(e ir.Expr) *node {
	value := a.evaluate(e)
	if e.Type() != ir.Dynamic {
		return a.constant(SetOf(e.Type()))
	}
	a.values[e] = value
	return value
}

// evaluate follows e. Its result matters only if e is Dynamic.
func (a *analysis) evaluate(expr ir.Expr) *node {
	switch e := expr.(type) {
	case *ir.Const:
		return a.constant(ints)
	case *ir.VarRef:
		value := a.get(e.Var)
		a.flow(value, joinOf(a.reads, e.Var))
		return value
	case *ir.Convert:
		return a.expr(e.X)
	case *ir.Unary:
		return a.operation(ir.Sub, a.constant(ints), a.expr(e.X))
	case *ir.Binary:
		left := a.expr(e.X)
		if e.Op == ir.And || e.Op == ir.Or {
			a.perhaps(e.Y)
			return nil
		}
		return a.operation(e.Op, left, a.expr(e.Y))
	case *ir.Call:
		a.summaries[e.Func].resultUsed = true
		return a.call(e)
	}
	ir.Operands(expr, func(operand *ir.Expr) { a.expr(*operand) })
	return nil
}

func (a *analysis) call(call *ir.Call) *node {
	callee := a.summaries[call.Func]
	for i, arg := range call.Args {
		a.flow(a.expr(arg), callee.params[i])
	}
	for _, v := range callee.order {
		p := callee.globals[v]
		if a.flow(a.get(v), &p.in); p.changes {
			a.set(v, &p.out)
		}
	}
	return callee.result
}
