package codegen

import (
	"go/token"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/source"
)

// A value is a Go expression, with the statements that must run before it.
type value struct {
	code       jen.Code
	t          *ir.Type
	precedence int
	// constant is set if Go takes the expression for a constant number.
	constant *ir.Const
	// product, for a real product, is its code without the conversion that
	// keeps Go from fusing it with an addition.
	product jen.Code
	depth   int // of the Go expression
	effects
	// at is where a failure of the expression must be reported, if it acts.
	at source.Span

	setup        []jen.Code
	setupEffects effects
	// In a chain of operators, links counts those since the last part was closed,
	// and closedSetup how much of setup came before that.
	links, closedSetup int
}

const (
	unaryPrecedence   = token.UnaryPrec
	operandPrecedence = token.HighestPrec
)

// maxDepth bounds a Go expression, since Go's tools slow down on deep ones.
const maxDepth = 100

// within returns the code as an operand that must bind at least so tightly.
func (v value) within(precedence int) jen.Code {
	if v.precedence < precedence {
		return jen.Parens(v.code)
	}
	return v.code
}

// typed returns the code in a form from which Go infers the right type.
func (w *writer) typed(v value) jen.Code {
	if v.constant == nil || v.t == ir.Float64 || v.t == ir.Char && isRuneLiteral(v.constant.Int) {
		return v.code
	}
	return w.goType(v.t).Parens(v.code)
}

// spill evaluates v into a temporary, as the last of its setup.
func (w *writer) spill(v value) value {
	w.temporaries++
	name := w.locals.claim("t" + strconv.Itoa(w.temporaries))
	return value{
		code: jen.Id(name), t: v.t, precedence: operandPrecedence,
		setup:        append(v.setup, w.line(w.blame(v), jen.Id(name).Op(":=").Add(w.typed(v)))...),
		setupEffects: v.setupEffects.with(v.effects),
	}
}

// blame returns the source to which a statement that evaluates v is tied.
func (w *writer) blame(v value) source.Span {
	if v.at.File != nil {
		return v.at
	}
	return w.statementAt
}

// statementWith returns v's setup and then code, which uses v.
func (w *writer) statementWith(v value, code jen.Code) []jen.Code {
	return append(v.setup, w.line(w.blame(v), code)...)
}

// asFunction returns a function literal that runs v's setup and gives v.
func (w *writer) asFunction(v value) *jen.Statement {
	return jen.Func().Params().Add(w.goType(v.t)).Block(w.statementWith(v, jen.Return(v.code))...)
}

func codes(values []value) []jen.Code {
	list := make([]jen.Code, len(values))
	for i, v := range values {
		list[i] = v.code
	}
	return list
}
