package middle

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/internal/middle/effects"
)

// knownValues finds the numbers that are the same whenever they are read. Programs keep their sizes
// and their modulus in variables that they never change.
type knownValues struct {
	// sources are all that a variable can hold: its one initialiser, or a parameter's arguments.
	sources map[*ir.Var][]ir.Expr
	values  map[*ir.Var]*ir.Const
}

func findKnownValues(u *unit) *knownValues {
	k := &knownValues{sources: map[*ir.Var][]ir.Expr{}, values: map[*ir.Var]*ir.Const{}}
	if u.Open || u.Entry == nil {
		return k
	}
	stores := countStores(u.Program)
	for _, fn := range u.AllFuncs() {
		ir.Walk(fn.Body, func(stmt ir.Stmt) {
			if s, ok := stmt.(*ir.Declare); ok {
				k.addSource(s.Var, s.Value)
			}
		}, func(expr ir.Expr) {
			if e, ok := expr.(*ir.Call); ok {
				for i, arg := range e.Args {
					k.addSource(e.Func.Params[i], arg)
				}
			}
		})
	}
	for changed := range stores {
		delete(k.sources, changed)
	}
	k.addFirstStores(u, u.Entry, stores)
	for _, class := range u.Classes {
		k.addFirstStores(u, class.Init, stores)
	}
	return k
}

// countStores returns how many places in the program's text store to each variable.
func countStores(program *ir.Program) map[*ir.Var]int {
	stores := map[*ir.Var]int{}
	for _, fn := range program.AllFuncs() {
		ir.Walk(fn.Body, func(stmt ir.Stmt) {
			if s, ok := stmt.(*ir.Assign); ok {
				stores[ir.VarOf(s.Place)]++
			}
		}, func(expr ir.Expr) {
			if e, ok := expr.(*ir.Step); ok {
				stores[ir.VarOf(e.Place)]++
			}
		})
	}
	return stores
}

// addSource leaves out a parameter that a recursion hands on as it is.
func (k *knownValues) addSource(v *ir.Var, value ir.Expr) {
	if v.Type.IsNumber() && plainVariable(value) != v {
		k.sources[v] = append(k.sources[v], value)
	}
}

// addFirstStores adds the globals that the entry stores, or the fields that a constructor does,
// only once and before anything can read them.
func (k *knownValues) addFirstStores(u *unit, start *ir.Func, stores map[*ir.Var]int) {
	var readSoFar effects.Places
	for _, stmt := range start.Body {
		if s, ok := stmt.(*ir.Assign); ok {
			v := plainVariable(s.Place)
			setsItsOwn := v != nil && (v.Storage == ir.Global && start == u.Entry || v.Storage == ir.Member && start != u.Entry)
			if setsItsOwn && stores[v] == 1 && !readSoFar.Overlaps(u.effects.Variable(v)) {
				k.addSource(v, s.Value)
			}
		}
		readSoFar = readSoFar.With(u.effects.Stmts(stmt).Reads)
	}
}

// of returns the value of e, or nil. An expression that has one does nothing else.
func (k *knownValues) of(e ir.Expr) *ir.Const {
	if constant := asConst(e); constant != nil {
		return constant
	}
	v := plainVariable(e)
	if v == nil {
		return evaluate(e, k.of)
	}
	if _, visited := k.values[v]; !visited {
		k.values[v] = nil // for a source that leads back here
		k.values[v] = k.common(k.sources[v])
	}
	return k.values[v]
}

// common returns the value that all the expressions have, or nil.
func (k *knownValues) common(exprs []ir.Expr) (common *ir.Const) {
	for _, e := range exprs {
		value := k.of(e)
		if value == nil || common != nil && !sameExpr(value, common) {
			return nil
		}
		common = value
	}
	return common
}

// plainVariable returns the variable that e names, unless it is a field of an object that may be unset.
func plainVariable(e ir.Expr) *ir.Var {
	if _, isField := e.(*ir.Field); isField && !isOwnField(e) {
		return nil
	}
	return ir.VarOf(e)
}
