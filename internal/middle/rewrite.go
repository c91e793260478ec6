package middle

import "github.com/aula/aula/check/ir"

// rewriteExprs replaces every expression in body by what rewrite returns for it, operands first.
// The place of an Assign or a Step is an expression too.
func rewriteExprs(body []ir.Stmt, rewrite func(ir.Expr) ir.Expr) {
	rewriteTree(&body, rewrite, func(list []ir.Stmt) []ir.Stmt { return list })
}

// rewriteExpr is rewriteExprs for the one expression at an address.
func rewriteExpr(e *ir.Expr, rewrite func(ir.Expr) ir.Expr) {
	holder := &ir.Eval{X: *e}
	rewriteExprs([]ir.Stmt{holder}, rewrite)
	*e = holder.X
}

// rewriteLists replaces every list of statements in fn by what rewrite returns for it, inner
// lists first. rewrite may change the list that it is given.
func rewriteLists(fn *ir.Func, rewrite func([]ir.Stmt) []ir.Stmt) {
	rewriteTree(&fn.Body, func(e ir.Expr) ir.Expr { return e }, rewrite)
}

func rewriteTree(body *[]ir.Stmt, rewriteNode func(ir.Expr) ir.Expr, rewriteList func([]ir.Stmt) []ir.Stmt) {
	var visitExpr func(*ir.Expr)
	var visitList func(*[]ir.Stmt)
	visitExpr = func(e *ir.Expr) {
		if sequence, ok := (*e).(*ir.Sequence); ok {
			visitList(&sequence.Setup)
		}
		ir.Operands(*e, visitExpr)
		*e = rewriteNode(*e)
	}
	visitList = func(list *[]ir.Stmt) {
		for _, stmt := range *list {
			ir.Parts(stmt, visitExpr, visitList)
		}
		*list = rewriteList(*list)
	}
	visitList(body)
}

// innerLists calls visit with the address of each list of statements directly inside stmt.
func innerLists(stmt ir.Stmt, visit func(*[]ir.Stmt)) { ir.Parts(stmt, func(*ir.Expr) {}, visit) }

func eachCall(fn *ir.Func, visit func(*ir.Call)) {
	ir.Walk(fn.Body, nil, func(e ir.Expr) {
		if call, ok := e.(*ir.Call); ok {
			visit(call)
		}
	})
}

func isLoop(stmt ir.Stmt) bool {
	switch stmt.(type) {
	case *ir.Loop, *ir.Repeat:
		return true
	}
	return false
}

// steppedValue returns what a statement such as j++ or j = j + 2 stores in the integer j, or nil.
func steppedValue(stmt ir.Stmt, j *ir.Var) ir.Expr {
	switch s := stmt.(type) {
	case *ir.Eval:
		if step, ok := s.X.(*ir.Step); ok && ir.VarOf(step.Place) == j {
			return plus(step.Place, int64(step.Delta))
		}
	case *ir.Assign:
		if ir.VarOf(s.Place) == j {
			return s.Value
		}
	}
	return nil
}

// withoutInit returns a loop that shares all the parts of another but its Init.
func withoutInit(loop *ir.Loop) *ir.Loop {
	return &ir.Loop{Located: loop.Located, Cond: loop.Cond, Body: loop.Body, Post: loop.Post}
}

func reachesEnd(stmt ir.Stmt) bool { return ir.ReachesEnd([]ir.Stmt{stmt}) }

// sameExpr reports whether two expressions are written alike.
func sameExpr(a, b ir.Expr) bool {
	p := newPrinter()
	return p.expr(a) == p.expr(b)
}

// isLarger reports whether a list's [ir.Size] is past limit. It stops counting there, so that
// asking at every level of a deep nest takes linear time.
func isLarger(list []ir.Stmt, limit int) bool {
	size := 0
	var countExpr func(*ir.Expr)
	var countList func(*[]ir.Stmt)
	countExpr = func(e *ir.Expr) {
		if sequence, ok := (*e).(*ir.Sequence); ok {
			countList(&sequence.Setup)
		}
		if size <= limit && asConst(*e) == nil {
			size++
			ir.Operands(*e, countExpr)
		}
	}
	countList = func(list *[]ir.Stmt) {
		for i := 0; i < len(*list) && size <= limit; i++ {
			size++
			ir.Parts((*list)[i], countExpr, countList)
		}
	}
	countList(&list)
	return size > limit
}
