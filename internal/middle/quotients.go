package middle

import "github.com/aula/aula/check/ir"

// keepQuotientsWhole keeps to integers in "int q = a / b" and in "int middle = low + (high - low) / 2".
// In OLC a quotient is a real, and going there and back is slow.
func keepQuotientsWhole(u *unit) {
	for _, fn := range u.AllFuncs() {
		rewriteExprs(fn.Body, func(expr ir.Expr) ir.Expr {
			if e, ok := expr.(*ir.Convert); ok && e.T == ir.Int32 {
				// The division and the conversion can each fail, and one call has one line.
				if a, b := quotientOfInts(e.X); a != nil && e.X.Span().SameLine(e.At) {
					return &ir.Intrinsic{Typed: e.Typed, Func: ir.WholeQuotient, Args: []ir.Expr{a, b}}
				}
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
