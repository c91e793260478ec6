package quad

import "github.com/aula/aula/check/ir"

// An Op is the operator of a row.
type Op uint8

// The operators, each with its (left, right, result).
const (
	Move    Op = iota // (value, _, place)
	Convert           // (value, Type, place)
	Truth             // (dynamic, Word of the operator that needs a bool or _, place)

	Goto      // (_, _, Label)
	GotoFalse // (bool, _, Label)
	GotoTrue  // (bool, _, Label)

	// Era opens a call. The calls in its arguments nest between it and its Gosub.
	Era // (Func, _, _)
	// Param copies an argument at once.
	Param // (value, _, Position)
	// Gosub is followed by a Move from Func.Returned if the result is used.
	Gosub    // (Func, _, Label)
	Return   // (_, _, value or _)
	NoReturn // (Func, _, _)
	EndFunc  // (_, _, _)
	End      // (_, _, _)

	Print // (_, Continued or _, value or _)
	Read  // (_, _, place)
	// Arg rows stand directly before the Builtin, NewArray, Literal or Fit that takes them.
	Arg     // (value, _, Position)
	Builtin // (Word, _, place or _)

	New      // (Type, _, place)
	GetField // (object, field, place)
	SetField // (value, field, object)

	NewArray // (Type, _, place)
	Literal  // (Type, _, place)
	Fill     // (value, Position, array)
	Fit      // (array, _, _)
	// GetElement picks one dimension. If more remain, its result is a temporary
	// array that only the next row uses.
	GetElement // (array, index, place)
	SetElement // (value, index, array)

	firstOperator // the operators of the IR follow: (x, y or _, place)
)

var opNames = [...]string{
	Move: "=", Convert: "CONV", Truth: "TRUTH", Goto: "GOTO", GotoFalse: "GOTOF", GotoTrue: "GOTOT",
	Era: "ERA", Param: "PARAM", Gosub: "GOSUB", Return: "RETURN", NoReturn: "NORETURN",
	EndFunc: "ENDFUNC", End: "END", Print: "PRINT", Read: "READ", Arg: "ARG", Builtin: "BUILTIN",
	New: "NEW", GetField: ".", SetField: ".=", NewArray: "NEWARRAY", Literal: "LITERAL", Fill: "FILL",
	Fit: "FIT", GetElement: "[]", SetElement: "[]=",
}

func operatorOp(op ir.Op) Op { return firstOperator + Op(op) }

// Operator returns the arithmetic, comparison or logic that op stands for, if any.
func (op Op) Operator() (ir.Op, bool) { return ir.Op(op - firstOperator), op >= firstOperator }

// String returns the operator as listings write it.
func (op Op) String() string {
	if operator, ok := op.Operator(); ok {
		return operator.String()
	}
	return opNames[op]
}
