package check

import (
	"strings"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/ast"
)

// symbol returns the symbol table's row for a declared name. All the copies of
// an imported method get the same one.
func (c *checker) symbol(name *ast.Ident, kind ir.SymbolKind, typeName, scope string) *ir.Symbol {
	symbol := c.symbols[name.At]
	if symbol == nil {
		symbol = &ir.Symbol{Name: name.Text, Kind: kind, Type: typeName, Scope: scope, Span: name.At}
		if name.Key != "" {
			c.symbols[name.At] = symbol
		}
	}
	return symbol
}

func (c *checker) variableSymbol(name *ast.Ident, v *ir.Var) *ir.Symbol {
	kind, scope := ir.VariableSymbol, c.body.scopeName
	switch v.Storage {
	case ir.Param:
		kind = ir.ParameterSymbol
	case ir.Global:
		scope = ""
	}
	return c.symbol(name, kind, c.rules.typeName(v.Type), scope)
}

func visibilityOf(written ast.Visibility) ir.Visibility {
	if written == ast.Private {
		return ir.Private
	}
	return ir.Public
}

// signatureText spells a function's type, as in "(int, double) bool".
func (c *checker) signatureText(params []*ir.Type, result *ir.Type) string {
	return "(" + strings.Join(c.rules.typeNames(params), ", ") + ") " + c.rules.typeName(result)
}

// describeInferredTypes updates the symbol table with what inference found.
func (c *checker) describeInferredTypes() {
	describe := func(vars []*ir.Var) (types []*ir.Type) {
		for _, v := range vars {
			v.Symbol.Type = c.rules.typeName(v.Type)
			types = append(types, v.Type)
		}
		return types
	}
	describe(c.program.Globals)
	for _, fn := range c.program.Funcs {
		describe(fn.Locals)
		c.symbols[fn.Span].Type = c.signatureText(describe(fn.Params), fn.Result)
	}
}
