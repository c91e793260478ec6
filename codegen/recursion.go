package codegen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
)

// Go cannot recover from a stack overflow, so the functions of a cycle pass one
// another the number of calls that are left. Each cycle counts by itself, so
// the one that runs away is the one that is blamed.

// narrowFrame is the size in bytes of the largest frames of which
// runtime.MaxDepth fit on Go's stack.
const narrowFrame = 1500

func newCycle(members []*ir.Func) *cycle {
	c := &cycle{members: slices.Clone(members)}
	c.wide = slices.ContainsFunc(members, func(fn *ir.Func) bool { return frameBound(fn) > narrowFrame })
	return c
}

// frameBound overestimates the bytes of a function's frame. A cycle with large
// frames measures the stack as well as counting calls.
func frameBound(fn *ir.Func) int {
	const base, word, slice, inlinedCallee = 64, 8, 24, 96
	size := base + slice*(len(fn.Params)+len(fn.Locals))
	ir.Walk(fn.Body, nil, func(e ir.Expr) {
		switch e := e.(type) {
		case *ir.Call:
			size += inlinedCallee
		case *ir.New:
			size += inlinedCallee + slice*len(e.T.Class.Fields)
		case *ir.ArrayLiteral:
			size += slice * (1 + len(e.Elements))
		}
		if t := e.Type(); t == ir.String || t == ir.Dynamic {
			size += slice
		} else if _, isConst := e.(*ir.Const); !isConst {
			size += word / 2
		}
	})
	return size
}

// depthParams returns the parameters that a recursive function gains.
func (w *writer) depthParams() []jen.Code {
	c := w.calls.of(w.fn).cycle
	if c == nil {
		return nil
	}
	w.depth = w.locals.claim(depthName)
	params := []jen.Code{jen.Id(w.depth).Int()}
	if c.wide {
		w.stack = w.locals.claim(stackName)
		params = append(params, jen.Id(w.stack).Op("*").Add(rt("Stack")))
	}
	return params
}

func (w *writer) depthCheck() []jen.Code {
	if w.depth == "" {
		return nil
	}
	exhausted := jen.Id(w.depth).Op("==").Lit(0)
	if w.stack != "" {
		exhausted.Op("||").Id(w.stack).Dot("Full").Call()
	}
	return []jen.Code{jen.If(exhausted).Block(jen.Panic(rt("TooDeep").Call()))}
}

// depthArguments returns the arguments for a callee's depthParams.
func (w *writer) depthArguments(callee *ir.Func) []jen.Code {
	c := w.calls.of(callee).cycle
	if c == nil {
		return nil
	}
	arguments := []jen.Code{rt("MaxDepth"), jen.New(rt("Stack"))}
	if c == w.calls.of(w.fn).cycle {
		arguments = []jen.Code{jen.Id(w.depth).Op("-").Lit(1), jen.Id(w.stack)}
	}
	if c.wide {
		return arguments
	}
	return arguments[:1]
}
