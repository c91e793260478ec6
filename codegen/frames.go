package codegen

import (
	"slices"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/internal/middle/effects"
	"github.com/aula/aula/internal/profile"
	"github.com/aula/aula/runtime"
)

// Sizes in Go's frames, in bytes.
const (
	wordBytes  = 8
	sliceBytes = 24 // no value of the IR is larger
	// largestOnStack is the largest array or object that a recursive function may keep in its frame.
	largestOnStack = 256
	// largestInlined is what the nodes that Go inlines at one call can add to a frame.
	largestInlined = profile.InlineBudget * largestOnStack / 8
)

// frameSizes holds an overestimate of the frame of each function that Go may inline.
type frameSizes map[*ir.Func]int64

// ofComponent overestimates the stack that a function takes, or a cycle at its deepest.
func (f frameSizes) ofComponent(c *effects.Component) int64 {
	var counted, hidden int64
	for _, fn := range c.Funcs {
		if fn.Hidden {
			hidden = max(hidden, f.measure(fn))
		} else {
			counted = max(counted, f.measure(fn))
		}
	}
	if fn := c.Funcs[0]; len(c.Funcs) == 1 && !fn.NoInline && ir.Size(fn.Body) <= profile.InlineBudget {
		f[fn] = min(counted, largestInlined)
	}
	if c.Recursive {
		return (counted + hidden) * runtime.MaxDepth
	}
	return counted + hidden
}

// measure overestimates the frame of a function whose callees have been measured.
func (f frameSizes) measure(fn *ir.Func) int64 {
	size := int64(4 * wordBytes)
	for _, v := range slices.Concat(fn.Params, fn.Locals) {
		size += valueBytes(v.Type)
	}
	ir.Walk(fn.Body, nil, func(e ir.Expr) {
		if callee := effects.Callee(e); callee != nil {
			size += f[callee] + 4*wordBytes
		}
		if bytes := bytesOnStack(e); bytes <= largestOnStack {
			size += bytes
		}
		_, isConst := e.(*ir.Const)
		if t := e.Type(); t == ir.String || t == ir.Dynamic {
			size += sliceBytes
		} else if !isConst {
			size += wordBytes / 2
		}
	})
	return size
}

func valueBytes(t *ir.Type) int64 {
	if t.Kind == ir.KindArray || t == ir.String || t == ir.Dynamic {
		return sliceBytes
	}
	return wordBytes
}

// bytesOnStack overestimates what Go may set aside in the frame for an array or an object that e
// makes, if it sees that nothing keeps it. Of the arrays with no literal, only a small one is offered to Go.
func bytesOnStack(expr ir.Expr) int64 {
	switch e := expr.(type) {
	case *ir.New:
		return int64(len(e.T.Class.Fields)) * sliceBytes
	case *ir.NewArray:
		if size, ok := e.Sizes[0].(*ir.Const); ok && e.T.Rank == 1 && size.Int*elementBytes(e.T) <= largestOnStack {
			return max(size.Int, 0) * elementBytes(e.T)
		}
	case *ir.ArrayLiteral:
		return int64(len(e.Elements)) * elementBytes(e.T)
	}
	return 0
}

// elementBytes counts a row's header with each element, which may have a row to itself.
func elementBytes(array *ir.Type) int64 {
	bytes := int64(wordBytes)
	if array.Elem == ir.String {
		bytes *= 2
	}
	return bytes + int64(array.Rank-1)*sliceBytes
}
