package codegen

import (
	"slices"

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
	list = withShortChains(list)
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
// the first is too large for one, or is never passed.
func partLength(list []ir.Stmt) int {
	size := 0
	for i := range list {
		if size += sizeOf(list[i : i+1]); size > partSize || !ir.ReachesEnd(list[i:i+1]) {
			return i
		}
	}
	return len(list)
}

// An openPart is a part that is being translated. A jump cannot leave a function
// literal, so it sets a flag and returns, and is made again outside.
type openPart struct {
	outerJumps int // how many of the writer's jump targets lie outside it
	before     []jen.Code
	flags      map[string]string // by the keyword of the jump
	made       []string          // the keywords of the jumps that occur
	after      []func() jen.Code
	result     string
}

// part translates statements into a function literal. The variables that they
// declare and that outlive them are declared before it.
func (w *writer) part(list []ir.Stmt, outlives func(*ir.Var) bool) []jen.Code {
	p := &openPart{outerJumps: len(w.jumps), flags: map[string]string{}}
	inside := slices.Clone(list)
	for i, stmt := range list {
		if s, ok := stmt.(*ir.Declare); ok && outlives(s.Var) {
			p.before = append(p.before, w.declareZero(s.Var, s.At)...)
			inside[i] = &ir.Assign{Located: s.Located, Place: reference(s.Var), Value: s.Value}
		}
	}
	if !ir.OnlyReachesEnd(list) {
		// Named here, so that nothing inside or after the part takes the names.
		p.result = w.locals.claim("result")
		for _, jump := range []string{"break", "continue", "return"} {
			p.flags[jump] = w.locals.claim(jump + "s")
		}
	}
	var body []jen.Code
	w.openPart = p
	w.locals.scoped(func() { body = w.sequence(inside) })
	w.openPart = nil
	code := append(p.before, rt("Part").Call(jen.Func().Params().Block(body...)))
	for _, jump := range p.after {
		code = append(code, jump())
	}
	return code
}

func reference(v *ir.Var) *ir.VarRef { return &ir.VarRef{Typed: ir.Typed{T: v.Type}, Var: v} }

// leavePart returns the statements for a jump whose target is outside the open
// part. again generates the jump itself.
func (w *writer) leavePart(keyword string, again func() jen.Code) jen.Code {
	p := w.openPart
	flag := jen.Id(p.flags[keyword])
	if !slices.Contains(p.made, keyword) {
		p.made, p.before = append(p.made, keyword), append(p.before, jen.Var().Add(flag).Bool())
		p.after = append(p.after, func() jen.Code { return jen.If(flag).Block(again()) })
	}
	return jen.Add(flag).Op("=").True().Line().Return()
}

// returnFromPart is leavePart for a return, whose result may be nil.
func (w *writer) returnFromPart(result jen.Code) jen.Code {
	if result == nil {
		return w.leavePart("return", func() jen.Code { return jen.Return() })
	}
	p := w.openPart
	if !slices.Contains(p.made, "return") {
		p.before = append(p.before, jen.Var().Id(p.result).Add(w.goType(w.fn.Result)))
	}
	return jen.Id(p.result).Op("=").Add(result).Line().Add(w.leavePart("return", func() jen.Code { return jen.Return(jen.Id(p.result)) }))
}
