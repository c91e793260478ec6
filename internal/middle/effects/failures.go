package effects

import "github.com/aula/aula/check/ir"

// canFail reports whether e's own operation can stop the program. Running out of memory does
// not count, since it has no exact place.
func canFail(expr ir.Expr) bool {
	switch e := expr.(type) {
	case *ir.Index, *ir.NewArray, *ir.SizedArray, *ir.Truth:
		return true
	case *ir.Field:
		return MayBeUnset(e.Object)
	case *ir.Call:
		return e.Object != nil && MayBeUnset(e.Object)
	case *ir.Unary:
		return e.T == ir.Dynamic
	case *ir.Binary:
		return operatorCanFail(e)
	case *ir.Convert:
		return e.X.Type().IsReal() && e.T.IsInteger()
	case *ir.Intrinsic:
		return e.Func == ir.Fibonacci || e.Func == ir.WholeQuotient || e.Func == ir.AddQuotient || !computations[e.Func]
	}
	return false
}

func operatorCanFail(e *ir.Binary) bool {
	if e.X.Type() == ir.Dynamic {
		return e.Op != ir.Equal && e.Op != ir.NotEqual
	}
	switch e.Op {
	case ir.Div, ir.Rem:
		divisor, isConst := e.Y.(*ir.Const)
		return !isConst || divisor.Int == 0 && divisor.Real == 0
	case ir.Pow:
		return e.T.IsInteger()
	case ir.Concat, ir.Append:
		return !IsShortText(e)
	}
	return false
}

// MayBeUnset reports whether an expression can give an unset object.
func MayBeUnset(object ir.Expr) bool {
	switch object.(type) {
	case *ir.Self, *ir.New:
		return false
	}
	return true
}

// IsShortText reports whether a String is sure to be within the limit on length: it joins a few
// literals and numbers, as "x = " + x does.
func IsShortText(e ir.Expr) bool {
	// No literal is longer than its file, so 16 pieces are safe, and the test takes constant time.
	const fewPieces = 16
	for range fewPieces {
		link, ok := e.(*ir.Binary)
		if !ok {
			return isShortPiece(e)
		}
		if !isShortPiece(link.Y) {
			return false
		}
		e = link.X
	}
	return false
}

func isShortPiece(piece ir.Expr) bool {
	switch e := piece.(type) {
	case *ir.Const:
		return true
	case *ir.Convert:
		return e.X.Type().IsNumber() || e.X.Type() == ir.Bool
	}
	return false
}
