package middle

import (
	"slices"

	"github.com/aula/aula/check/ir"
)

// isTyped reports whether the type of one node fits those of its operands.
func isTyped(expr ir.Expr) bool {
	switch e := expr.(type) {
	case *ir.VarRef:
		return e.T == e.Var.Type
	case *ir.Field:
		class := e.Object.Type().Class
		return e.T == e.Var.Type && class != nil && slices.Contains(class.Fields, e.Var)
	case *ir.Index:
		return e.T == typeAfterIndexes(e.Array.Type(), len(e.Indexes)) && allAre(e.Indexes, ir.Int32, ir.Int64)
	case *ir.Unary:
		return e.T == e.X.Type() && (e.Op == ir.Not) == (e.T == ir.Bool)
	case *ir.Binary:
		return binaryIsTyped(e)
	case *ir.Convert:
		return e.T != ir.Void && e.X.Type() != ir.Void
	case *ir.Call:
		return callIsTyped(e)
	case *ir.New:
		return e.T.Kind == ir.KindObject
	case *ir.NewArray:
		return len(e.Sizes) == e.T.Rank && allAre(e.Sizes, ir.Int32)
	case *ir.ArrayLiteral:
		return len(e.Shape) == e.T.Rank && allAre(e.Elements, e.T.Elem)
	case *ir.SizedArray:
		return len(e.Sizes) == e.T.Rank && allAre(e.Sizes, ir.Int32) && e.Array.Type() == e.T
	case *ir.Step:
		return isPlace(e.Place) && e.T == e.Place.Type() && e.T.IsNumber()
	case *ir.Truth:
		return e.T == ir.Bool && e.X.Type() == ir.Dynamic
	case *ir.Sequence:
		return e.T == e.Value.Type()
	}
	return true
}

func allAre(exprs []ir.Expr, types ...*ir.Type) bool {
	return !slices.ContainsFunc(exprs, func(e ir.Expr) bool { return !slices.Contains(types, e.Type()) })
}

// typeAfterIndexes returns nil if t cannot take that many.
func typeAfterIndexes(t *ir.Type, indexes int) *ir.Type {
	if indexes == 0 || indexes > t.Rank {
		return nil
	}
	for range indexes {
		t = t.Row()
	}
	return t
}

func binaryIsTyped(e *ir.Binary) bool {
	t := e.X.Type()
	if t != e.Y.Type() {
		return false
	}
	switch e.Op {
	case ir.Add, ir.Sub, ir.Mul, ir.Div, ir.DivIEEE, ir.Rem, ir.Pow, ir.Quotient:
		return e.T == t && (t.IsNumber() || t == ir.Dynamic)
	case ir.Concat, ir.Append:
		return e.T == t && t == ir.String
	case ir.And, ir.Or, ir.Both, ir.Either:
		return e.T == t && t == ir.Bool
	}
	return e.T == ir.Bool
}

func callIsTyped(e *ir.Call) bool {
	var object, receiver *ir.Type
	if e.Object != nil {
		object = e.Object.Type()
	}
	if e.Func.Receiver != nil {
		receiver = e.Func.Receiver.Type
	}
	fits := func(arg ir.Expr, param *ir.Var) bool { return arg.Type() == param.Type }
	return e.T == e.Func.Result && object == receiver && slices.EqualFunc(e.Args, e.Func.Params, fits)
}
