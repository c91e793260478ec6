package infer

import "github.com/aula/aula/check/ir"

// A summary is what a caller needs to know of a function.
type summary struct {
	params     []*node
	result     *node
	resultUsed bool
	// globals are those that it uses, itself or through calls.
	globals map[*ir.Var]*passage
	order   []*ir.Var
	callers []*summary
}

// A passage carries a global into a function, and out again if it can change.
type passage struct {
	in, out node
	changes bool
}

// passageBudget bounds the passages for each function and global, which long
// chains of calls would make quadratic.
const passageBudget = 200000

// summarize finds the globals that each function uses. Past the budget it gives
// up, and returns the globals that functions share, for a coarser treatment.
func summarize(program *ir.Program) (summaries map[*ir.Func]*summary, shared map[*ir.Var]bool) {
	summaries, shared = map[*ir.Func]*summary{}, map[*ir.Var]bool{}
	for _, fn := range program.AllFuncs() {
		s := &summary{result: &node{}, globals: map[*ir.Var]*passage{}}
		for range fn.Params {
			s.params = append(s.params, &node{})
		}
		summaries[fn] = s
	}
	var news []use
	for _, fn := range program.Funcs {
		news = append(news, directUses(fn, summaries)...)
	}
	for _, u := range news {
		shared[u.global] = true
	}
	for budget := passageBudget + 4*len(news); len(news) > 0; budget-- {
		if budget == 0 {
			for _, s := range summaries {
				s.globals, s.order = nil, nil
			}
			return summaries, shared
		}
		last := len(news) - 1
		news = news[last].record(news[:last])
	}
	return summaries, nil
}

// A use is the news that a function reads or changes a global.
type use struct {
	by      *summary
	global  *ir.Var
	changes bool
}

func directUses(fn *ir.Func, summaries map[*ir.Func]*summary) []use {
	var uses []use
	s := summaries[fn]
	ir.Walk(fn.Body, func(stmt ir.Stmt) {
		if v := storedBy(stmt); v != nil && v.Storage == ir.Global {
			uses = append(uses, use{s, v, true})
		}
	}, func(e ir.Expr) {
		switch e := e.(type) {
		case *ir.VarRef:
			if e.Var.Storage == ir.Global {
				uses = append(uses, use{s, e.Var, false})
			}
		case *ir.Call:
			if callee := summaries[e.Func]; len(callee.callers) == 0 || callee.callers[len(callee.callers)-1] != s {
				callee.callers = append(callee.callers, s)
			}
		}
	})
	return uses
}

// record notes the use, and if it is new adds the callers' share of it to news.
func (u use) record(news []use) []use {
	p := u.by.globals[u.global]
	if p == nil {
		p = &passage{}
		u.by.globals[u.global], u.by.order = p, append(u.by.order, u.global)
	} else if p.changes || !u.changes {
		return news
	}
	p.changes = u.changes
	for _, caller := range u.by.callers {
		news = append(news, use{caller, u.global, u.changes})
	}
	return news
}

// storedBy returns the variable that a statement stores to, or nil.
func storedBy(stmt ir.Stmt) *ir.Var {
	switch s := stmt.(type) {
	case *ir.Declare:
		return s.Var
	case *ir.Assign:
		return s.Place.(*ir.VarRef).Var
	}
	return nil
}
