package codegen

import (
	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
)

// The time that Go takes to compile a function grows much faster than its
// length, so a very long one is cut into parts, each a function literal.

// Sizes, in statements and operations.
const (
	longFunction = 2000
	partSize     = 400
)

func sizeOf(list []ir.Stmt) int {
	size := 0
	ir.Walk(list, func(ir.Stmt) { size++ }, func(e ir.Expr) {
		if _, isConst := e.(*ir.Const); !isConst {
			size++
		}
	})
	return size
}

// inParts translates a list that is longer than one part.
func (w *writer) inParts(list []ir.Stmt) []jen.Code {
	lastUse := map[*ir.Var]int{}
	for i := range list {
		ir.Walk(list[i:i+1], nil, func(e ir.Expr) { lastUse[variableOf(e)] = i })
	}
	var code []jen.Code
	for start, end := 0, 0; start < len(list); start = end {
		if end = start + partLength(list[start:]); end > start {
			code = append(code, w.part(list[start:end], func(v *ir.Var) bool { return lastUse[v] >= end })...)
			continue
		}
		end++
		if code = append(code, w.sequence(list[start:end])...); !ir.ReachesEnd(list[start:end]) {
			break
		}
	}
	return code
}

// partLength returns how many of the first statements make one part. It is 0 if
// the first is too large for one, or jumps out.
func partLength(list []ir.Stmt) int {
	size := 0
	for i := range list {
		if size += sizeOf(list[i : i+1]); size > partSize || !ir.OnlyReachesEnd(list[i:i+1]) {
			return i
		}
	}
	return len(list)
}

// part translates statements into a function literal. The variables that they
// declare and that outlive them are declared before it.
func (w *writer) part(list []ir.Stmt, outlives func(*ir.Var) bool) []jen.Code {
	var code []jen.Code
	inside := make([]ir.Stmt, len(list))
	for i, stmt := range list {
		inside[i] = stmt
		if s, ok := stmt.(*ir.Declare); ok && outlives(s.Var) {
			code = append(code, w.declareZero(s.Var, s.At)...)
			inside[i] = &ir.Assign{Located: s.Located, Place: &ir.VarRef{Typed: ir.Typed{T: s.Var.Type, At: s.At}, Var: s.Var}, Value: s.Value}
		}
	}
	w.locals.scoped(func() { code = append(code, rt("Part").Call(jen.Func().Params().Block(w.sequence(inside)...))) })
	return code
}
