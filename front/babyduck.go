package front

import (
	"fmt"

	"github.com/aula/aula/front/ast"
	"github.com/aula/aula/front/diag"
)

var babyDuckGrammar = grammar{
	language:       BabyDuck,
	title:          "BabyDuck",
	fileExtensions: []string{".duck", ".bd"},
	openings:       []string{"program _ ;"},
	signatures:     []string{": int", ": float", "main {", "} end", ") do {", "} ;", "program ;"},
	lexicon: lexicon{
		keywords:       words("program var int float void main end if else while do print return bool true false"),
		symbols:        words("{ } ( ) [ ] ; : , = + - * / == != < <= > >="),
		comments:       []comment{{open: "//", support: extension}, {open: "/*", close: "*/", support: extension}},
		strings:        core,
		decimals:       core,
		exponents:      extension,
		wholeExponents: extension,
	},
	binary: operators(map[string]binaryOperator{
		"< > !=":   {precedence: 1, chaining: neverChains},
		"== <= >=": {precedence: 1, chaining: neverChains, extension: true},
		"+ -":      {precedence: 2},
		"* /":      {precedence: 3},
	}),
	prefix: map[string]prefixOperator{"+": {precedence: 4}, "-": {precedence: 4}},

	file:        babyDuckFile,
	entryItem:   babyDuckEntryItem,
	statement:   babyDuckStatement,
	operand:     babyDuckOperand,
	atOuterItem: func(p *parser) bool { return p.at("void") || p.at("main") || p.at("end") },

	statementWords:   words("print if while do return var"),
	declarationWords: words("var : int float bool void main"),
	foreignWords: map[string]string{
		"println": "print(x);", "write": "print(x);", "printf": "print(x);",
		"double": "float", "integer": "int", "boolean": "bool",
		"func": "void f(n: int) [ { … } ];", "function": "void f(n: int) [ { … } ];", "vars": "var",
		"for": "while (…) do { … };", "elif": "else if", "verdadero": "true", "falso": "false",
	},
}

var (
	babyDuckTypes   = words("int float bool")
	babyDuckResults = words("int float bool void")
)

func babyDuckFile(p *parser) {
	p.skipStrays()
	p.programHeader()
	if p.semicolon(); p.halted() {
		p.resume()
		for !p.atEnd() && !p.at("var") && (!p.at("main") || p.peek(1).is(";")) && !atBabyDuckFunction(p) {
			p.advance()
		}
		p.loseNames(p.tokens[:p.index])
	}
	sawVar, sawFunction := false, false
	for p.skipStrays(); !p.at("main") && !p.at("end") && !p.atEnd(); p.skipStrays() {
		switch {
		case atBabyDuckFunction(p):
			p.addItem(babyDuckFunction(p))
			sawFunction = true
		case p.at("var"):
			if sawFunction {
				p.diagnostics.Add(diag.Misplaced, p.here(), diag.Say("misplaced.globals"))
			}
			addBabyDuckGlobals(p, sawVar)
			sawVar = true
		default:
			babyDuckStrayItem(p)
		}
	}
	babyDuckMain(p)
	p.endOfFile()
}

func atBabyDuckFunction(p *parser) bool {
	misspelt := p.tok.kind == NameToken && p.peek(1).kind == NameToken
	return p.at("void") || (p.tok.in(babyDuckTypes) || misspelt) && p.peek(2).is("(")
}

// babyDuckStrayItem skips what stands where a function or main should.
func babyDuckStrayItem(p *parser) {
	defer p.end(p.begin())
	failOnCDeclaration(p, "var %s: %s;")
	p.expected(diag.Say("expected.babyDuckItem"))
	inFunction := false // whose locals are not globals
	p.skipTo(func() bool {
		inFunction = inFunction || p.at("(")
		return p.at("main") || p.at("end") || atBabyDuckFunction(p) || p.at("var") && !inFunction
	})
}

// failOnCDeclaration fails on "int x". form spells the name and the type rightly.
func failOnCDeclaration(p *parser, form string) {
	if name := p.peek(1); p.tok.in(babyDuckTypes) && name.kind == NameToken {
		p.fail(diag.ForeignSpelling, p.here(), p.tok.text+" "+name.text, p.title, fmt.Sprintf(form, name.text, p.tok.text))
	}
}

func babyDuckMain(p *parser) {
	if p.at("main") {
		p.addItem(p.function(func(fn *ast.Func) { fn.Name, fn.Main = p.word(), true }, func() *ast.Block { return babyDuckBody(p) }))
	} else if p.lose("main"); p.lastErrorAt < 0 {
		p.missing("main")
		p.resume()
	}
	defer p.end(p.begin())
	p.skipStrays()
	if p.at("}") {
		p.skipUnmatchedBrace()
	}
	if p.expect("end"); p.halted() {
		p.skipTo(func() bool { return false })
	}
}

func addBabyDuckGlobals(p *parser, repeated bool) {
	for _, decl := range babyDuckVars(p, repeated, false) {
		p.addItem(decl)
	}
}

// babyDuckVars parses "var" and its declarations. In a block, statements may
// follow them.
func babyDuckVars(p *parser, repeated, inBlock bool) []ast.Stmt {
	outer := p.begin()
	if inBlock {
		p.useExtension(p.here(), diag.Say("extension.varInBlock"))
	} else if repeated {
		p.useExtension(p.here(), diag.Say("extension.repeatedVar"))
	}
	p.advance()
	p.end(outer)
	var decls []ast.Stmt
	for p.skipStrays(); atBabyDuckDeclaration(p, inBlock); p.skipStrays() {
		decls = append(decls, p.statementUnit(babyDuckDeclaration))
	}
	return decls
}

func atBabyDuckDeclaration(p *parser, inBlock bool) bool {
	if next := p.peek(1); next.is(",") || next.is(":") {
		return !p.atEnd()
	}
	if inBlock {
		return p.peek(-1).is("var") && !p.at("}") && !p.peek(1).is("=") && !p.peek(1).is("(") && !p.atEnd()
	}
	startsStatement := p.tok.in(p.statementWords) && p.peek(1).kind != NameToken ||
		p.tok.kind == NameToken && (p.peek(1).is("(") || p.peek(1).is("=") && p.fn != nil)
	return !p.atEnd() && !p.at("var") && !p.at("main") && !p.at("end") && !p.at("{") && !atBabyDuckFunction(p) && !startsStatement
}

// babyDuckDeclaration parses NAME { "," NAME } ":" type ";".
func babyDuckDeclaration(p *parser) ast.Stmt {
	p.unit.declares, p.unit.endsAtBrace = true, true
	failOnCDeclaration(p, "var %s: %s;")
	start := p.here()
	group := &ast.VarGroup{Names: p.names()}
	group.Extent = p.since(start)
	if p.tok.in(babyDuckTypes) && p.peek(1).is(";") {
		p.flaw(diag.Expected, p.gap(), "`:`", p.describeToken())
	} else {
		p.expect(":")
	}
	decl := &ast.VarDecl{Type: p.typeWithBoolExtension(babyDuckTypes), Groups: []*ast.VarGroup{group}}
	decl.Extent = p.since(start)
	return p.terminated(decl)
}

func babyDuckFunction(p *parser) *ast.Func {
	return p.function(func(fn *ast.Func) {
		if p.peek(1).is("main") {
			p.fail(diag.ForeignSpelling, p.here(), p.tok.text+" main()", p.title, "main { … }")
			p.lose("main")
		} else if p.tok.in(babyDuckTypes) {
			p.useExtension(p.here(), diag.Say("extension.result"))
		}
		fn.Result, fn.Name = p.keywordType(babyDuckResults), p.name()
		p.parenthesized(func() {
			start := p.here()
			failOnCDeclaration(p, "%s: %s")
			param := &ast.Param{Name: p.name()}
			p.expect(":")
			param.Type = p.typeWithBoolExtension(babyDuckTypes)
			param.Extent = p.since(start)
			fn.Params = append(fn.Params, param)
		})
	}, func() *ast.Block { return babyDuckFunctionBody(p) })
}

// babyDuckFunctionBody parses "[" [ vars ] block "]" ";".
func babyDuckFunctionBody(p *parser) *ast.Block {
	bracketed := p.accept("[")
	if !bracketed {
		p.useExtension(p.gap(), diag.Say("extension.omitted", "[ ]"))
	}
	var locals []ast.Stmt
	for p.at("var") {
		locals = append(locals, babyDuckVars(p, locals != nil, false)...)
	}
	if !p.at("{") && (p.halted() || p.surplus >= 0) {
		// Recovery must not take the declarations for the next unit.
		p.missing("{")
		p.unit.start = max(p.unit.start, p.index-1)
		p.skipTo(func() bool { return p.at("{") && !p.atExtraOpeningBrace() || p.atOuterItem(p) })
		p.halt()
	}
	body := babyDuckBody(p)
	body.Stmts = append(locals, body.Stmts...)
	if bracketed {
		p.expect("]")
	} else if p.unit.flawed {
		p.accept("]")
	}
	babyDuckOptionalSemicolon(p)
	return body
}

// babyDuckBody parses the outermost block of a function or of main.
func babyDuckBody(p *parser) *ast.Block {
	return p.blockAfter(func() (locals []ast.Stmt) {
		for p.at("var") {
			locals = append(locals, babyDuckVars(p, false, true)...)
		}
		return locals
	})
}

func babyDuckEntryItem(p *parser) {
	switch {
	case atBabyDuckFunction(p):
		p.addItem(babyDuckFunction(p))
	case p.accept("var"), atBabyDuckDeclaration(p, true):
		for atBabyDuckDeclaration(p, true) {
			p.addItem(p.statementUnit(babyDuckDeclaration))
		}
	case p.at("main"):
		p.addItem(p.statementUnit(func(p *parser) ast.Stmt {
			p.advance()
			return babyDuckBody(p)
		}))
		p.accept("end")
	default:
		p.addStatement()
	}
}
