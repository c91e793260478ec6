package middle

import "github.com/aula/aula/check/ir"

// inlineDivisors divides by a constant where the program divides by a variable that never changes,
// such as a modulus. Go then multiplies instead, which is several times faster. Other uses keep the
// name, for whoever reads the Go.
func inlineDivisors(u *unit) {
	known := findKnownValues(u)
	for _, fn := range u.AllFuncs() {
		rewriteExprs(fn.Body, func(expr ir.Expr) ir.Expr {
			if e, ok := expr.(*ir.Binary); ok && (e.Op == ir.Div || e.Op == ir.Rem) && isWhole(e.Y) {
				if value := known.of(e.Y); value != nil && (value.Int > 0 || value.Real > 0) {
					e.Y = copyExpr(value)
				}
			}
			return expr
		})
	}
}

// isWhole reports whether e is an integer, or one that was widened because / gives a real.
// simplifyArithmetic can then return to integers.
func isWhole(e ir.Expr) bool { return e.Type().IsInteger() || widenedInt(e) != nil }
