package infer

import "github.com/aula/aula/check/ir"

// Specialize gives native types to whatever in a dynamic program has only one.
// It drops the stores that no read can see if they are of another type, and the
// code that cannot be reached. What is already native stays as it is.
func Specialize(program *ir.Program) { rewrite(program, analyze(program)) }

func rewrite(program *ir.Program, a *analysis) {
	r := rewriter{analysis: a}
	r.settleTypes(program.Globals)
	for _, fn := range program.AllFuncs() {
		r.settleTypes(fn.Params)
		r.settleTypes(fn.Locals)
		if summary := r.summaries[fn]; !summary.resultUsed {
			fn.Result = ir.Void
		} else if fn.Result == ir.Dynamic {
			fn.Result = summary.result.types.Type()
		}
	}
	for _, r.fn = range program.AllFuncs() {
		r.rewriteList(&r.fn.Body)
	}
}

type rewriter struct {
	*analysis
	fn *ir.Func
}

func (r *rewriter) settleTypes(vars []*ir.Var) {
	for _, v := range vars {
		if v.Type != ir.Dynamic {
			continue
		}
		read, stored := joinOf(r.reads, v).types, joinOf(r.stores, v).types
		v.Type = read.Type()
		if neverRead := read == 0; neverRead && stored.Type() != ir.Dynamic {
			v.Type = stored.Type()
		}
	}
}

func (r *rewriter) rewriteList(list *[]ir.Stmt) {
	rewritten := make([]ir.Stmt, 0, len(*list))
	for _, stmt := range *list {
		if r.unreached[stmt] {
			break
		}
		rewritten = r.appendStatement(rewritten, stmt)
	}
	*list = rewritten
}

func (r *rewriter) appendStatement(list []ir.Stmt, stmt ir.Stmt) []ir.Stmt {
	switch s := stmt.(type) {
	case *ir.Declare:
		s.Value = &ir.Const{Typed: ir.Typed{T: s.Var.Type, At: s.At}}
	case *ir.Assign:
		place := s.Place.(*ir.VarRef)
		place.T, s.Value = place.Var.Type, r.expr(s.Value)
		if place.T != ir.Dynamic && place.T != s.Value.Type() {
			return appendDiscarded(list, s.Value, s.Located)
		}
		s.Value = fit(s.Value, place.T)
	case *ir.Return:
		if s.Value == nil {
			break
		}
		s.Value = r.expr(s.Value)
		if r.fn.Result == ir.Void {
			list, s.Value = appendDiscarded(list, s.Value, s.Located), nil
		} else {
			s.Value = fit(s.Value, r.fn.Result)
		}
	default:
		ir.Parts(stmt, func(e *ir.Expr) { *e = r.expr(*e) }, r.rewriteList)
	}
	return append(list, stmt)
}

func appendDiscarded(list []ir.Stmt, value ir.Expr, at ir.Located) []ir.Stmt {
	if _, isConst := value.(*ir.Const); isConst {
		return list
	}
	return append(list, &ir.Eval{Located: at, X: value})
}

// expr rewrites an expression to have the narrowest type that it can.
func (r *rewriter) expr(original ir.Expr) ir.Expr {
	_, isCall := original.(*ir.Call)
	mayChange := isCall || original.Type() == ir.Dynamic
	ir.Operands(original, func(operand *ir.Expr) {
		mayChange = mayChange || (*operand).Type() == ir.Dynamic
		*operand = r.expr(*operand)
	})
	if !mayChange {
		return original
	}
	e := specialized(original)
	if value := r.values[original]; e.Type() == ir.Dynamic && value != nil && value.types != 0 {
		return fit(e, value.types.Type())
	}
	return e
}

// specialized rewrites a node whose operands are already rewritten.
func specialized(expr ir.Expr) ir.Expr {
	switch e := expr.(type) {
	case *ir.Const:
		if e.T == ir.Dynamic {
			e.T = ir.Int32
		}
	case *ir.VarRef:
		e.T = e.Var.Type
	case *ir.Convert:
		return specializeConversion(e)
	case *ir.Truth:
		if e.X.Type() == ir.Bool {
			return e.X
		}
		e.X = fit(e.X, ir.Dynamic)
	case *ir.Unary:
		if e.Op == ir.Neg && !e.X.Type().IsNumber() {
			e.X = fit(e.X, ir.Dynamic)
		}
		e.T = e.X.Type()
	case *ir.Binary:
		specializeBinary(e)
	case *ir.Call:
		e.T = e.Func.Result
		for i, param := range e.Func.Params {
			e.Args[i] = fit(e.Args[i], param.Type)
		}
	case *ir.Intrinsic:
		specializeIntrinsic(e)
	}
	return expr
}

// specializeConversion rewrites the tagging of a value, its untagging, or its turning into text.
func specializeConversion(e *ir.Convert) ir.Expr {
	switch e.T {
	case ir.Dynamic:
		return e.X
	case ir.String:
		return convert(e.X, e.T)
	}
	return fit(e.X, e.T)
}

func specializeBinary(e *ir.Binary) {
	if e.Op == ir.And || e.Op == ir.Or {
		return
	}
	operands := ir.Dynamic
	left, right := e.X.Type(), e.Y.Type()
	if e.Op == ir.Add && (left == ir.String || right == ir.String) {
		e.Op, operands = ir.Concat, ir.String
	} else if common := operandsOf(e.Op, SetOf(left), SetOf(right)); common != 0 && left != ir.Dynamic && right != ir.Dynamic {
		operands = common.Type()
	}
	if e.Op == ir.Quotient && operands != ir.Dynamic {
		e.Op = ir.Div
	}
	e.X, e.Y = convert(e.X, operands), convert(e.Y, operands)
	if e.T == ir.Dynamic {
		e.T = operands
	}
}

func specializeIntrinsic(e *ir.Intrinsic) {
	operands := e.T // each of these built-ins takes what it gives
	for _, arg := range e.Args {
		if SetOf(arg.Type())&^Accepted(e.Func) != 0 {
			operands = ir.Dynamic
		}
	}
	for i, arg := range e.Args {
		e.Args[i] = convert(arg, operands)
	}
}

// fit gives e a type that is known to hold its value, if it ever has one.
func fit(e ir.Expr, t *ir.Type) ir.Expr {
	if e.Type() == t {
		return e
	}
	return convert(convert(e, ir.Dynamic), t)
}

func convert(e ir.Expr, t *ir.Type) ir.Expr {
	literal, isConst := e.(*ir.Const)
	switch {
	case e.Type() == t:
		return e
	case isConst && literal.T == ir.Int32 && t == ir.Float64:
		return &ir.Const{Typed: ir.Typed{T: t, At: e.Span()}, Real: float64(literal.Int)}
	}
	// Tagging what was only just untagged needs neither step.
	if untagged, ok := e.(*ir.Convert); ok && t == ir.Dynamic && untagged.X.Type() == ir.Dynamic {
		return untagged.X
	}
	return &ir.Convert{Typed: ir.Typed{T: t, At: e.Span()}, X: e}
}
