package ast

import "github.com/aula/aula/front/source"

// An Expr is an expression.
type Expr interface {
	Node
	isExpr()
}

// An Operator is the symbol of an operator. Its meaning is the checker's
// business: ^ is a power in one language and an exclusive or in another.
type Operator string

// A LiteralKind says how a literal is written.
type LiteralKind string

// The kinds of literals.
const (
	IntLiteral        LiteralKind = "integer"    // 15
	DecimalLiteral    LiteralKind = "decimal"    // 1.5
	ScientificLiteral LiteralKind = "scientific" // 1.5e3
	SingleLiteral     LiteralKind = "single"     // 1.5f
	BoolLiteral       LiteralKind = "bool"
	CharLiteral       LiteralKind = "char"
	StringLiteral     LiteralKind = "string"
)

type (
	// BadExpr stands for an expression with a syntax error.
	BadExpr struct{ Extent }

	// Ident is a name.
	Ident struct {
		Extent
		Text string // as written
		Key  string // as compared: in NFC, and folded if the language ignores case
	}

	// Literal is a number, a bool, a char or a string.
	Literal struct {
		Extent
		Kind LiteralKind
		// Value is a number without its suffix, "true" or "false", or text with
		// its escapes decoded.
		Value string
	}

	// Paren is an expression in parentheses.
	Paren struct {
		Extent
		X Expr
	}

	// Unary is a prefix or postfix operation, ++ and -- included.
	Unary struct {
		Extent
		Op      Operator
		OpSpan  source.Span
		X       Expr
		Postfix bool
	}

	// Binary is X Op Y.
	Binary struct {
		Extent
		X      Expr
		Op     Operator
		OpSpan source.Span
		Y      Expr
	}

	// Call is Name(Args) or Object.Name(Args).
	Call struct {
		Extent
		Object Expr // or nil
		Name   *Ident
		Args   []Expr
		// Builtin says that the grammar itself chose the function, so that none
		// of the user's can hide it.
		Builtin bool
	}

	// Selector is Object.Name.
	Selector struct {
		Extent
		Object Expr
		Name   *Ident
	}

	// Index is Array[i][j]…, with all the indexes that follow one another.
	Index struct {
		Extent
		Array   Expr
		Bracket source.Span // the first opening bracket
		Indexes []Expr
	}

	// New makes an object.
	New struct {
		Extent
		Class *Ident
	}

	// Braces lists the elements, or the rows, of an array.
	Braces struct {
		Extent
		Elements []Expr
	}
)

func (*BadExpr) isExpr()  {}
func (*Ident) isExpr()    {}
func (*Literal) isExpr()  {}
func (*Paren) isExpr()    {}
func (*Unary) isExpr()    {}
func (*Binary) isExpr()   {}
func (*Call) isExpr()     {}
func (*Selector) isExpr() {}
func (*Index) isExpr()    {}
func (*New) isExpr()      {}
func (*Braces) isExpr()   {}
