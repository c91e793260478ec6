package middle

import "github.com/aula/aula/check/ir"

// addWholeQuotients keeps to integers in a sum such as "int middle = low + (high - low) / 2". In OLC
// that quotient is a real, and going there and back takes longer than the rest of a binary search.
func addWholeQuotients(u *unit) {
	for _, fn := range u.AllFuncs() {
		rewriteExprs(fn.Body, func(expr ir.Expr) ir.Expr {
			if e, ok := expr.(*ir.Convert); ok && e.T == ir.Int32 {
				if args := quotientSum(u, e.X); args != nil {
					return &ir.Intrinsic{Typed: e.Typed, Func: ir.AddQuotient, Args: args}
				}
			}
			return expr
		})
	}
}

// quotientSum returns the a, b and c that make e equal to a + b/c, or nil.
func quotientSum(u *unit, e ir.Expr) []ir.Expr {
	sum, ok := e.(*ir.Binary)
	if !ok || sum.Op != ir.Add && sum.Op != ir.Sub {
		return nil
	}
	whole, quotient, subtracts := widenedInt(sum.X), sum.Y, sum.Op == ir.Sub
	if whole == nil { // the quotient comes first
		whole, quotient = widenedInt(sum.Y), sum.X
		if constant := asConst(whole); subtracts && constant != nil {
			whole, subtracts = integerConst(ir.Int32, -constant.Int), false
		}
		if whole == nil || subtracts || u.effects.Expr(whole).ConflictsWith(u.effects.Expr(quotient)) {
			return nil
		}
	}
	dividend, divisor := dividedInt(quotient)
	if dividend == nil || divisor > ir.LargestDivisor {
		return nil
	}
	if subtracts {
		divisor = -divisor
	}
	return []ir.Expr{whole, dividend, integerConst(ir.Int32, divisor)}
}
