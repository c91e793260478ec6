package ast

import "github.com/aula/aula/front/source"

// A Stmt is a statement.
type Stmt interface {
	Node
	isStmt()
}

type (
	// BadStmt stands for a statement with a syntax error.
	BadStmt struct {
		Extent
		// Inner is what could be read of it, or nil. It is checked but never run.
		Inner Stmt
	}

	// VarDecl declares variables or fields.
	VarDecl struct {
		Extent
		Visibility Visibility
		Const      bool
		Type       *Type // nil if none is written
		Groups     []*VarGroup
		Damaged    bool // it has a syntax error, so only its names count
	}

	// Assign is Target = Value, or Target Op= Value.
	Assign struct {
		Extent
		Target Expr
		Op     Operator // empty in a plain assignment
		OpSpan source.Span
		Value  Expr
	}

	// ExprStmt evaluates an expression for its effects.
	ExprStmt struct {
		Extent
		X    Expr
		Echo bool // it was typed alone at a prompt, so its value is printed
	}

	// Print writes its items on one line.
	Print struct {
		Extent
		Items []Expr
	}

	// Block is a list of statements with a scope of its own.
	Block struct {
		Extent
		Stmts []Stmt
	}

	// If is a whole chain of if and else if.
	If struct {
		Extent
		Branches []*Branch
		Else     *Block // or nil
	}

	// While repeats Body while Cond holds.
	While struct {
		Extent
		Cond      Expr
		Body      *Block
		BodyFirst bool // Cond is tested after each turn
	}

	// For is a loop with a header of three parts, any of which may be absent.
	For struct {
		Extent
		Init []Stmt
		Cond Expr
		Post []Stmt
		Body *Block
	}

	// Repeat runs Body Count times.
	Repeat struct {
		Extent
		Count Expr
		Body  *Block
	}

	// Switch runs the first case that equals its subject.
	Switch struct {
		Extent
		Subject Expr
		Cases   []*Case
	}

	// Break leaves a loop or a switch.
	Break struct{ Extent }

	// Continue starts a loop's next turn.
	Continue struct{ Extent }

	// Return leaves a function.
	Return struct {
		Extent
		Value Expr // or nil
	}
)

// A VarGroup is one or more names that share an initialiser.
type VarGroup struct {
	Extent
	Names []*Ident
	Value Expr // or nil
}

// A Branch is one condition of an If, with its body.
type Branch struct {
	Extent
	Cond Expr
	Body *Block
}

// A Case is one label of a Switch. If it has no statements, it shares the next
// case's.
type Case struct {
	Extent
	Value Expr // nil in the default case
	Body  []Stmt
}

func (*BadStmt) isStmt()  {}
func (*VarDecl) isStmt()  {}
func (*Assign) isStmt()   {}
func (*ExprStmt) isStmt() {}
func (*Print) isStmt()    {}
func (*Block) isStmt()    {}
func (*If) isStmt()       {}
func (*While) isStmt()    {}
func (*For) isStmt()      {}
func (*Repeat) isStmt()   {}
func (*Switch) isStmt()   {}
func (*Break) isStmt()    {}
func (*Continue) isStmt() {}
func (*Return) isStmt()   {}
