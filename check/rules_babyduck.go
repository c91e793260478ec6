package check

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/ast"
)

func babyDuckRules() *rules {
	signs := keeping(ir.Int64, ir.Float64)
	r := &rules{
		types: map[string]*ir.Type{"int": ir.Int64, "float": ir.Float64, "bool": ir.Bool, "void": ir.Void},
		literals: map[ast.LiteralKind]*ir.Type{
			ast.IntLiteral: ir.Int64, ast.DecimalLiteral: ir.Float64, ast.ScientificLiteral: ir.Float64,
		},
		reals:       ir.Shortest,
		conversions: map[[2]*ir.Type]conversion{{ir.Int64, ir.Float64}: {cost: widening, extension: true}},
		unary:       map[ast.Operator]map[*ir.Type]*ir.Type{"+": signs, "-": signs},
		builtins:    map[string]builtin{"read": {statement: (*checker).readCall, extension: true}},
		start:       inMainBlock,
	}
	const numbers = `
		      int    float
		int   int    float*
		float float* float`
	r.table(ops{"+": ir.Add, "-": ir.Sub, "*": ir.Mul, "/": ir.Div}, numbers)
	r.table(comparisons, numbers)
	r.table(equalities, `
		     bool
		bool bool*`)
	return r
}
