package middle

import (
	"math"

	"github.com/aula/aula/check/ir"
)

// simplifyArithmetic replaces operations by cheaper ones that give the same result.
func simplifyArithmetic(u *unit) {
	for _, fn := range u.AllFuncs() {
		rewriteExprs(fn.Body, func(expr ir.Expr) ir.Expr {
			switch e := expr.(type) {
			case *ir.Binary:
				return smallPower(fn, e)
			case *ir.Convert:
				return wholeQuotient(e)
			}
			return expr
		})
	}
}

// smallPower turns x ^ 2 into x * x. Only an integer's cube is a product too, since a real's
// would be rounded twice.
func smallPower(fn *ir.Func, e *ir.Binary) ir.Expr {
	exponent := asConst(e.Y)
	if e.Op != ir.Pow || exponent == nil || exponent.Int != 2 && exponent.Int != 3 && exponent.Real != 2 {
		return e
	}
	product := func(base ir.Expr) ir.Expr {
		square := binary(copyExpr(base), ir.Mul, copyExpr(base))
		if exponent.Int == 3 {
			return binary(square, ir.Mul, copyExpr(base))
		}
		return square
	}
	switch e.X.(type) {
	case *ir.VarRef, *ir.Const:
		return product(e.X)
	}
	base := newLocal(fn, "base", e.T)
	return &ir.Sequence{Typed: e.Typed, Setup: []ir.Stmt{declare(e.At, base, e.X)}, Value: product(read(base))}
}

// wholeQuotient turns int32(float64(n) / 2.0) into n / 2, for any positive whole divisor. A
// Float64 is too precise for rounding to cross a whole number.
func wholeQuotient(e *ir.Convert) ir.Expr {
	dividend, divisor := dividedInt(e.X)
	if e.T != ir.Int32 || dividend == nil {
		return e
	}
	return binary(dividend, ir.Div, integerConst(ir.Int32, divisor))
}

// dividedInt takes apart float64(n) / 2.0, for any positive divisor that an Int32 holds.
func dividedInt(e ir.Expr) (dividend ir.Expr, divisor int64) {
	a, b := quotientOfInts(e)
	if constant := asConst(b); constant != nil && constant.Int > 0 {
		return a, constant.Int
	}
	return nil, 0
}

// quotientOfInts takes apart float64(a) / float64(b). Both results are nil for anything else.
func quotientOfInts(e ir.Expr) (a, b ir.Expr) {
	if quotient, ok := e.(*ir.Binary); ok && quotient.Op == ir.Div {
		if a, b := widenedInt(quotient.X), widenedInt(quotient.Y); a != nil && b != nil {
			return a, b
		}
	}
	return nil, nil
}

// widenedInt returns the Int32 that a Float64 was made of, or nil.
func widenedInt(expr ir.Expr) ir.Expr {
	switch e := expr.(type) {
	case *ir.Convert:
		if e.T == ir.Float64 && e.X.Type() == ir.Int32 {
			return e.X
		}
	case *ir.Const:
		if e.T == ir.Float64 && e.Real == math.Trunc(e.Real) && math.Abs(e.Real) <= math.MaxInt32 {
			return integerConst(ir.Int32, int64(e.Real))
		}
	}
	return nil
}
