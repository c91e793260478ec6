package effects

import "github.com/aula/aula/check/ir"

// An Analysis answers questions about one program. It sums up the functions when it is first asked
// about a call, so a pass that makes a function do more needs a new Analysis afterwards.
type Analysis struct {
	program *ir.Program
	bits    map[*ir.Var]Set
	counts  [ir.Member + 1]int // how many variables of each storage have a bit
	graph   *callGraph
	known   map[ir.Expr]Effects // see Remembered
}

// Analyze returns the analysis of a program. A function that is not in it, such as one from an
// earlier entry of a REPL session, may do anything.
func Analyze(program *ir.Program) *Analysis {
	return &Analysis{program: program, bits: map[*ir.Var]Set{}, known: map[ir.Expr]Effects{}}
}

// Variable returns the place of a variable, or of a field in every object.
func (a *Analysis) Variable(v *ir.Var) Places {
	storage := v.Storage
	if storage == ir.Param {
		storage = ir.Local
	}
	bit, known := a.bits[v]
	if !known {
		bit = 1 << (a.counts[storage] % 64)
		a.bits[v] = bit
		a.counts[storage]++
	}
	switch storage {
	case ir.Global:
		return Places{Globals: bit}
	case ir.Member:
		return Places{Fields: bit}
	}
	return Places{Locals: bit}
}

// place returns what a VarRef, a Field or an Index names.
func (a *Analysis) place(e ir.Expr) Places {
	if v := ir.VarOf(e); v != nil {
		return a.Variable(v)
	}
	// No program can replace a row, so only the innermost elements are places.
	return Places{Elements: e.Type().Kind != ir.KindArray}
}

// Node returns the effects of e's own operation, without those of its operands.
func (a *Analysis) Node(expr ir.Expr) Effects {
	own := a.withoutCallee(expr)
	if callee := Callee(expr); callee != nil {
		return own.With(a.Func(callee))
	}
	return own
}

func (a *Analysis) withoutCallee(expr ir.Expr) Effects {
	own := Effects{Fails: canFail(expr)}
	switch e := expr.(type) {
	case *ir.VarRef, *ir.Field, *ir.Index:
		own.Reads = a.place(e)
	case *ir.Step:
		own.Writes = a.place(e.Place)
	case *ir.Convert:
		own.Reads.Elements = e.X.Type().Kind == ir.KindArray
	case *ir.Call, *ir.New:
		own.Calls = Callee(e) != nil
	case *ir.Intrinsic:
		own.IO = !computations[e.Func]
	}
	return own
}

// computations are the built-ins that do no IO.
var computations = map[ir.Builtin]bool{
	ir.Sin: true, ir.Cos: true, ir.Fibonacci: true, ir.Covers: true, ir.Window: true,
	ir.WholeQuotient: true, ir.AddQuotient: true,
}

// Callee returns the function that e itself runs, or nil.
func Callee(e ir.Expr) *ir.Func {
	switch e := e.(type) {
	case *ir.Call:
		return e.Func
	case *ir.New:
		if constructor := e.T.Class.Init; len(constructor.Body) > 0 {
			return constructor
		}
	}
	return nil
}

// statement returns the effects of s itself, without those of what it contains.
func (a *Analysis) statement(stmt ir.Stmt) (own Effects) {
	switch s := stmt.(type) {
	case *ir.Declare:
		own.Writes = a.Variable(s.Var)
	case *ir.Switch:
		own.Writes = a.Variable(s.Subject.Var)
	case *ir.Assign:
		own.Writes = a.place(s.Place)
	case *ir.Print:
		own.IO = true
		for _, item := range s.Items {
			own.Reads.Elements = own.Reads.Elements || item.Type().Kind == ir.KindArray
		}
	case *ir.MissingReturn:
		own.Fails = true
	}
	return own
}

// Expr returns the effects of evaluating e. It takes time in proportion to e's size.
func (a *Analysis) Expr(e ir.Expr) (sum Effects) {
	ir.WalkExpr(e, func(s ir.Stmt) { sum = sum.With(a.statement(s)) }, func(e ir.Expr) { sum = sum.With(a.Node(e)) })
	return sum
}

// Remembered is Expr for a caller that changes nothing and asks about nested expressions. It
// walks each only once.
func (a *Analysis) Remembered(expr ir.Expr) Effects {
	switch expr.(type) {
	case *ir.Const, *ir.VarRef, *ir.Self:
		return a.Node(expr)
	case *ir.Sequence:
		return a.Expr(expr)
	}
	if sum, ok := a.known[expr]; ok {
		return sum
	}
	sum := a.Node(expr)
	ir.Operands(expr, func(operand *ir.Expr) { sum = sum.With(a.Remembered(*operand)) })
	a.known[expr] = sum
	return sum
}

// Stmts returns the effects of running statements. A place that they store to also counts as read.
func (a *Analysis) Stmts(body ...ir.Stmt) (sum Effects) {
	ir.Walk(body, func(s ir.Stmt) { sum = sum.With(a.statement(s)) }, func(e ir.Expr) { sum = sum.With(a.Node(e)) })
	return sum
}
