package front

import (
	"github.com/aula/aula/front/ast"
	"github.com/aula/aula/front/diag"
)

func babyDuckStatement(p *parser) ast.Stmt {
	switch start := p.here(); {
	case p.at("var"), p.tok.kind == NameToken && p.peek(1).is(":") && !p.peek(2).is("="):
		p.flaw(diag.Misplaced, start, diag.Say("misplaced.locals"))
		p.accept("var")
		return babyDuckDeclaration(p)
	case p.tok.kind == NameToken:
		return p.terminated(p.assignmentOrCall())
	case p.at("print"):
		return p.terminated(babyDuckPrint(p))
	case p.at("return"):
		p.useExtension(start, diag.Say("extension.word", "return"))
		return p.returnStatement()
	case p.at("if"), p.at("while"), p.at("do"):
		stmt := babyDuckCompound(p)
		babyDuckOptionalSemicolon(p)
		return stmt
	}
	failOnCDeclaration(p, "var %s: %s;")
	return p.notAStatement()
}

func babyDuckCompound(p *parser) ast.Stmt {
	switch start := p.here(); {
	case p.at("if"):
		return p.ifChain(p.body, extension)
	case p.at("do"):
		p.useExtension(start, diag.Say("extension.word", "do { … } while"))
		return p.bodyFirstLoop("while")
	case p.peek(1).is("{"):
		return p.bodyFirstLoop("do")
	default:
		return p.whileLoop(func() *ast.Block {
			if !p.accept("do") {
				p.useExtension(p.gap(), diag.Say("extension.omitted", "do"))
			}
			return p.body()
		})
	}
}

func babyDuckOptionalSemicolon(p *parser) {
	if !p.accept(";") {
		p.useExtension(p.gap(), diag.Say("extension.omitted", ";"))
	}
}

func babyDuckPrint(p *parser) ast.Stmt {
	start, stmt := p.advance(), &ast.Print{}
	p.parenthesized(func() {
		if p.tok.kind == StringToken && p.binary[p.peek(1).text].precedence == 0 {
			stmt.Items = append(stmt.Items, p.literal())
		} else {
			stmt.Items = append(stmt.Items, p.expression())
		}
	})
	stmt.Extent = p.since(start)
	if len(stmt.Items) == 0 {
		p.useExtension(stmt.At, diag.Say("extension.word", "print()"))
	}
	return stmt
}

func babyDuckOperand(p *parser) ast.Expr {
	if alone := p.atPrompt && len(p.tokens) == 2; p.tok.kind == StringToken && !alone && !p.explainSlip("") {
		p.fail(diag.Misplaced, p.here(), diag.Say("misplaced.string"))
	}
	return boolExtension(p)
}
