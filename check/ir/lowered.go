package ir

import "github.com/aula/aula/front/source"

// This file holds what only the compiler's passes put in a program. The checker never does.

type (
	// Sequence runs Setup, which does not jump, and then gives Value. The locals
	// that Setup declares live until then.
	Sequence struct {
		Typed
		Setup []Stmt
		Value Expr
	}

	// Part is a piece of a long function that is compiled apart. Nothing jumps
	// out of it: a Return inside has no value, and ends only the part.
	Part struct {
		Located
		Body []Stmt
	}
)

// The built-ins that take an array, an Int32 start and an Int64 length. Neither fails.
const (
	// Covers gives whether the length is positive and the array has that many
	// elements, or rows, from start on.
	Covers Builtin = "covers"
	// Window gives an array that shares those elements. The array must cover them.
	Window Builtin = "window"
)

// The built-ins that take Int32s, and give or fail as if they computed in Float64 and then made an
// Int32 of the result.
const (
	// WholeQuotient takes a and b, for a / b.
	WholeQuotient Builtin = "wholequotient"
	// AddQuotient takes a, b and c, for a + b/c. The size of c is from 1 to [LargestDivisor].
	AddQuotient Builtin = "addquotient"
)

// LargestDivisor keeps a + b/c far enough from a whole number that no rounding reaches one.
const LargestDivisor = 1 << 16

// GridOf returns a type for the arrays of t that have these sizes after the first. Unlike other
// types, it is a new one each time.
func (t *Type) GridOf(inner []int) *Type {
	if len(inner) == 0 {
		return t.ArrayOf(1)
	}
	return &Type{Kind: KindArray, Elem: t, Rank: len(inner) + 1, RowLength: inner[0], row: t.GridOf(inner[1:])}
}

// SetType changes the type of the expression's value.
func (t *Typed) SetType(changed *Type) { t.T = changed }

// SetSpan changes where the expression is reported.
func (t *Typed) SetSpan(at source.Span) { t.At = at }

// SetSpan changes where the statement is reported.
func (l *Located) SetSpan(at source.Span) { l.At = at }
