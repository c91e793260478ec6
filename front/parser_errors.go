package front

import (
	"github.com/aula/aula/front/diag"
	"github.com/aula/aula/front/source"
)

// report adds a syntax error unless it only follows from an earlier one. The
// result can take notes either way.
func (p *parser) report(code diag.Code, span source.Span, args ...any) *diag.Diagnostic {
	followsOn := p.halted() || p.tok.kind == InvalidToken || p.atEnd() && p.truncated || p.echoesLastError()
	if !p.halted() {
		p.lastErrorAt = p.index
	}
	if followsOn {
		return &diag.Diagnostic{}
	}
	return p.diagnostics.Add(code, span, args...)
}

// echoesLastError reports whether the parser is still in the debris of the last
// error: at the same token, or on the same line in a unit that did not start as
// a statement does.
func (p *parser) echoesLastError() bool {
	if p.lastErrorAt < 0 {
		return false
	}
	if p.lastErrorAt == p.index || p.lastErrorAt == p.unit.start && p.index == p.unit.start+1 && p.tok.in(closers) {
		return true
	}
	first := &p.tokens[p.unit.start]
	if p.lastErrorAt >= p.unit.start && p.unit.flawed {
		return p.tokens[p.lastErrorAt].line == p.tok.line
	}
	if first.line != p.tokens[p.lastErrorAt].line || first.has(firstOnLine) {
		return false
	}
	second := &p.tokens[min(p.unit.start+1, len(p.tokens)-1)]
	startsWell := first.in(p.statementWords) || first.kind == NameToken && (second.is("=") || second.is("("))
	return !startsWell || p.index <= p.unit.start+1
}

// fail reports a syntax error and halts.
func (p *parser) fail(code diag.Code, span source.Span, args ...any) *diag.Diagnostic {
	d := p.report(code, span, args...)
	p.halt()
	return d
}

// flaw reports a syntax error that the parser can read past.
func (p *parser) flaw(code diag.Code, span source.Span, args ...any) *diag.Diagnostic {
	d := p.report(code, span, args...)
	p.unit.flawed = true
	return d
}

// gap returns where a missing token belongs: at the end of the one before.
func (p *parser) gap() source.Span {
	if p.index == 0 {
		return p.here()
	}
	return p.spanOf(p.peek(-1)).After()
}

// missing fails for want of one particular keyword or symbol.
func (p *parser) missing(word string) {
	if p.halted() || p.explainSlip(word) {
		return
	}
	at := p.gap()
	if p.index == p.unit.start && !p.atEnd() {
		at = p.here()
	}
	shorthand := p.shorthandHere()
	p.hintAtShorthand(p.fail(diag.Expected, at, "`"+word+"`", p.describeToken()), shorthand)
}

var shorthands = words("++ -- += -= *= /= %=")

// shorthandHere returns the operator of another language, such as +=, that the
// scanner has split round the current token, or "".
func (p *parser) shorthandHere() string {
	for _, start := range []int32{p.tok.start, p.tok.start - 1} {
		if start >= 0 && int(start)+2 <= len(p.file.Text) {
			if text := p.file.Text[start : start+2]; shorthands[text] && !p.symbols[text] && !p.lineEnds {
				return text
			}
		}
	}
	return ""
}

func (p *parser) hintAtShorthand(d *diag.Diagnostic, shorthand string) {
	if shorthand != "" {
		d.Hint(diag.Say("hint.noShorthand", p.title, shorthand))
	}
}

var closers = words(") ] } ; ,")

// expected fails for want of a kind of thing, such as an expression.
func (p *parser) expected(what diag.Text) {
	if p.halted() || p.explainSlip("") {
		return
	}
	at := p.here()
	absent := p.tok.has(firstOnLine) || p.tok.in(closers) || p.tok.kind == LineEndToken
	if p.atEnd() || absent && p.index > p.unit.start {
		at = p.gap()
	}
	shorthand := p.shorthandHere()
	p.hintAtShorthand(p.fail(diag.Expected, at, what, p.describeToken()), shorthand)
}

func (p *parser) describeToken() diag.Text {
	switch {
	case p.tok.kind == LineEndToken, p.atEnd() && (p.lineEnds || p.atPrompt):
		return diag.Say("found.lineEnd")
	case p.atEnd() && p.index == 0:
		return diag.Say("found.empty")
	case p.atEnd():
		return diag.Say("found.fileEnd")
	}
	return diag.Say("found.token", p.here().Text())
}

// semicolon parses the ; that ends a unit.
func (p *parser) semicolon() {
	if p.accept(";") || p.halted() || p.atPrompt && p.atEnd() {
		return
	}
	startsLine := p.tok.has(firstOnLine) && (p.tok.kind == NameToken || p.tok.kind == KeywordToken)
	startsStatement := p.tok.in(p.statementWords) && p.peek(1).kind != SymbolToken ||
		p.tok.kind == NameToken && p.peek(1).is("=") && p.index > p.unit.start+2
	endsBlock := p.at("}") && (p.surplus >= 0 || p.tok.has(firstOnLine))
	if !startsLine && !startsStatement && !endsBlock && !p.atEnd() {
		p.missing(";")
	} else if !p.explainSlip(";") {
		p.flaw(diag.MissingSemicolon, p.gap())
	}
}

// explainSlip fails with a message about a common slip, if one is the likely
// reason why the current token is not the wanted one.
func (p *parser) explainSlip(wanted string) bool {
	// The suspects are the unit's first word, the one before, and this one.
	for _, index := range []int{p.unit.start, p.index - 1, p.index} {
		if index < p.unit.start || p.tokens[index].kind != NameToken || p.isUsedAsVariable(index) {
			continue
		}
		t := &p.tokens[index]
		word, folded := p.spanOf(t).Text(), foldCase(t.text)
		if keyword, ok := p.keywordIgnoringCase(folded); ok && (index != p.index-1 || index == p.unit.start) {
			p.fail(diag.KeywordCase, p.spanOf(t), word, keyword)
			return true
		}
		if spelling, ok := p.foreignWords[folded]; ok && (index == p.unit.start || wanted == "") && p.isForeignUse(index) {
			p.unit.declares = true
			p.fail(diag.ForeignSpelling, p.spanOf(t), word, p.title, spelling)
			return true
		}
	}
	if p.at("=") && wanted == ")" {
		p.fail(diag.AssignmentAsValue, p.here()).Hint(diag.Say("hint.compare"))
		return true
	}
	return false
}

func (p *parser) isUsedAsVariable(index int) bool {
	next := &p.tokens[index+1]
	return next.is("=") || next.is(",") || next.is(":") || next.is(".") || next.is("[") || next.is("++") || next.is("--")
}

// isForeignUse rules out an error among the arguments of a call, which says
// nothing about the name that is called.
func (p *parser) isForeignUse(index int) bool {
	if !p.tokens[index+1].is("(") || p.index <= index+1 {
		return true
	}
	for distance := 0; distance < maxLookahead && !p.peek(distance).is("}"); distance++ {
		if t := p.peek(distance); t.is("{") || t.has(firstOnLine) {
			return t.is("{") // a block follows, so it is no call
		}
	}
	return false
}
