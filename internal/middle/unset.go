package middle

import (
	"slices"

	"github.com/aula/aula/check/ir"
)

// compareWithUnset writes "next == nil" for "next == none", where none is a field that nothing sets.
// OLC has no word for an unset object, so its lists and trees carry such a field in every node. If
// it then has no other use, it is dropped.
func compareWithUnset(u *unit) {
	if u.Open {
		return
	}
	stores, used := countStores(u.Program), map[*ir.Var]bool{}
	isUnset := func(e ir.Expr) bool {
		return e.Type().Kind == ir.KindObject && isOwnField(e) && stores[ir.VarOf(e)] == 0
	}
	replaced := map[*ir.Var]bool{}
	for _, fn := range u.AllFuncs() {
		rewriteExprs(fn.Body, func(expr ir.Expr) ir.Expr {
			// Go refuses nil == nil.
			if e, ok := expr.(*ir.Binary); ok && isUnset(e.Y) && asConst(e.X) == nil {
				replaced[ir.VarOf(e.Y)], e.Y = true, zero(e.Y.Type())
			}
			return expr
		})
		ir.Walk(fn.Body, nil, func(e ir.Expr) { used[ir.VarOf(e)] = true })
	}
	for _, class := range u.Classes {
		class.Fields = slices.DeleteFunc(class.Fields, func(field *ir.Var) bool { return replaced[field] && !used[field] })
	}
}
