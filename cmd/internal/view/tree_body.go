package view

import (
	"slices"

	"github.com/aula/aula/front/ast"
)

// stmt returns nil for a statement that is absent.
func (b builder) stmt(stmt ast.Stmt) *Node {
	switch s := stmt.(type) {
	case *ast.BadStmt:
		return b.titled("error", "", s.At, b.stmt(s.Inner))
	case *ast.VarDecl:
		return b.declaration(s)
	case *ast.Assign:
		return labelled("assign", string(s.Op)+"=", s.At, b.expr(s.Target), b.expr(s.Value))
	case *ast.ExprStmt:
		return b.expr(s.X)
	case *ast.Print:
		return b.titled("print", "", s.At, convert(s.Items, b.expr)...)
	case *ast.Block:
		return b.block("block", s)
	case *ast.If:
		return b.ifChain(s)
	case *ast.While:
		if s.BodyFirst {
			return b.titled("do while", "", s.At, b.block("body", s.Body), b.expr(s.Cond))
		}
		return b.titled("while", "", s.At, b.expr(s.Cond), b.block("body", s.Body))
	case *ast.For:
		return b.forLoop(s)
	case *ast.Repeat:
		return b.titled("repeat", "", s.At, b.expr(s.Count), b.block("body", s.Body))
	case *ast.Switch:
		return b.titled("switch", "", s.At, slices.Insert(convert(s.Cases, b.switchCase), 0, b.expr(s.Subject))...)
	case *ast.Break:
		return b.titled("break", "", s.At)
	case *ast.Continue:
		return b.titled("continue", "", s.At)
	case *ast.Return:
		return b.titled("return", "", s.At, b.expr(s.Value))
	}
	return nil
}

// block names a block after the part that it plays.
func (b builder) block(kind string, block *ast.Block) *Node {
	if block == nil {
		return nil
	}
	return b.titled(kind, "", block.At, convert(block.Stmts, b.stmt)...)
}

// ifChain keeps every "else if" at one level, as it looks in the source.
func (b builder) ifChain(chain *ast.If) *Node {
	var children []*Node
	for i, branch := range chain.Branches {
		parts := []*Node{b.expr(branch.Cond), b.block("then", branch.Body)}
		if i > 0 {
			parts = []*Node{b.titled("else if", "", branch.At, parts...)}
		}
		children = append(children, parts...)
	}
	return b.titled("if", "", chain.At, append(children, b.block("else", chain.Else))...)
}

// forLoop names the parts of the header, since any of them may be absent.
func (b builder) forLoop(loop *ast.For) *Node {
	part := func(kind string, stmts []ast.Stmt) *Node {
		if len(stmts) == 0 {
			return nil
		}
		return b.titled(kind, "", stmts[0].Span().To(stmts[len(stmts)-1].Span()), convert(stmts, b.stmt)...)
	}
	var condition *Node
	if loop.Cond != nil {
		condition = b.titled("condition", "", loop.Cond.Span(), b.expr(loop.Cond))
	}
	return b.titled("for", "", loop.At, part("start", loop.Init), condition, part("step", loop.Post), b.block("body", loop.Body))
}

func (b builder) switchCase(c *ast.Case) *Node {
	body := convert(c.Body, b.stmt)
	if c.Value == nil {
		return b.titled("default", "", c.At, body...)
	}
	return b.titled("case", "", c.At, slices.Insert(body, 0, b.expr(c.Value))...)
}

// expr returns nil for an expression that is absent.
func (b builder) expr(expr ast.Expr) *Node {
	switch e := expr.(type) {
	case *ast.BadExpr:
		return b.titled("error", "", e.At)
	case *ast.Ident:
		return labelled("name", nameOf(e), e.At)
	case *ast.Literal:
		return labelled("literal", e.At.Text(), e.At)
	case *ast.Paren:
		return b.expr(e.X)
	case *ast.Unary:
		return labelled("unary", phrase(b.wordIf(e.Postfix, "postfix"), string(e.Op)), e.At, b.expr(e.X))
	case *ast.Binary:
		return labelled("binary", string(e.Op), e.At, b.expr(e.X), b.expr(e.Y))
	case *ast.Call:
		if e.Object == nil {
			return b.titled("call", nameOf(e.Name), e.At, convert(e.Args, b.expr)...)
		}
		return b.titled("call", "."+nameOf(e.Name), e.At, slices.Insert(convert(e.Args, b.expr), 0, b.expr(e.Object))...)
	case *ast.Selector:
		return labelled("field", "."+nameOf(e.Name), e.At, b.expr(e.Object))
	case *ast.Index:
		return b.titled("index", "", e.At, slices.Insert(convert(e.Indexes, b.expr), 0, b.expr(e.Array))...)
	case *ast.New:
		return b.titled("new", nameOf(e.Class), e.At)
	case *ast.Braces:
		return b.titled("list", "", e.At, convert(e.Elements, b.expr)...)
	}
	return nil
}
