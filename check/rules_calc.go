package check

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/ast"
)

func calcRules() *rules {
	r := &rules{
		types: map[string]*ir.Type{"real": ir.Float64},
		literals: map[ast.LiteralKind]*ir.Type{
			ast.IntLiteral: ir.Float64, ast.DecimalLiteral: ir.Float64, ast.ScientificLiteral: ir.Float64,
		},
		reals:            ir.Shortest,
		infiniteLiterals: true,
		unary:            map[ast.Operator]map[*ir.Type]*ir.Type{"+": keeping(ir.Float64), "-": keeping(ir.Float64)},
	}
	r.table(ops{"+": ir.Add, "-": ir.Sub, "*": ir.Mul, "/": ir.Div}, `
		     real
		real real`)
	return r
}
