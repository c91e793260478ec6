package codegen

import (
	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
)

// Go keeps only locals in registers. So a global that only the entry uses
// becomes its local, and a loop that calls nothing works on local copies of the
// globals and fields that it uses.

func entryGlobals(program *ir.Program) map[*ir.Var]bool {
	if sizeOf(program.Entry.Body) > longFunction {
		return nil // its parts would only reach them through pointers
	}
	private := map[*ir.Var]bool{}
	for _, v := range program.Globals {
		private[v] = true
	}
	for _, fn := range program.AllFuncs() {
		if fn == program.Entry {
			continue
		}
		ir.Walk(fn.Body, nil, func(e ir.Expr) {
			if ref, ok := e.(*ir.VarRef); ok {
				delete(private, ref.Var)
			}
		})
	}
	return private
}

func (w *writer) declareEntryGlobals() []jen.Code {
	var code []jen.Code
	for _, v := range w.program.Globals {
		if w.entryGlobals[v] {
			code = append(code, w.declareZero(v, safe)...)
		}
	}
	return code
}

// maxHeld is about how many values a processor's registers hold.
const maxHeld = 12

// A loopUsage is what a loop does with globals and with the object's own fields.
type loopUsage struct {
	places  []ir.Expr // one for each, in order of appearance
	seen    map[*ir.Var]bool
	changed map[*ir.Var]bool
	// aliased fields are also reached through some object that may be this one.
	aliased map[*ir.Var]bool
	// busy loops call something, which may use them, and is slow anyway.
	busy, returns bool
}

// sharedVariable returns the global or the field that e names, or nil.
func sharedVariable(e ir.Expr) *ir.Var {
	if v := variableOf(e); v != nil && (v.Storage == ir.Global || v.Storage == ir.Member) {
		return v
	}
	return nil
}

func usageOf(loop ir.Stmt) *loopUsage {
	u := &loopUsage{seen: map[*ir.Var]bool{}, changed: map[*ir.Var]bool{}, aliased: map[*ir.Var]bool{}}
	ir.Walk([]ir.Stmt{loop}, func(s ir.Stmt) {
		u.changed[sharedVariable(changedPlace(s))] = true
		_, prints := s.(*ir.Print)
		_, returns := s.(*ir.Return)
		u.busy, u.returns = u.busy || prints, u.returns || returns
	}, func(e ir.Expr) {
		u.changed[sharedVariable(changedPlace(e))] = true
		u.busy = u.busy || calleeOf(e) != nil
		v := sharedVariable(e)
		if _, own := objectOf(e).(*ir.Self); v != nil && v.Storage == ir.Member && !own {
			u.aliased[v] = true
		} else if v != nil && !u.seen[v] {
			u.seen[v], u.places = true, append(u.places, e)
		}
	})
	return u
}

// holding wraps a loop, which generate translates, in the copying of the
// globals and fields that it can hold in locals.
func (w *writer) holding(loop ir.Stmt, generate func() []jen.Code) []jen.Code {
	held, usage := w.holdable(loop)
	if len(held) == 0 {
		return generate()
	}
	var code []jen.Code
	w.locals.scoped(func() {
		var writeBack []jen.Code
		for _, place := range held {
			v, home := sharedVariable(place), w.read(place).code
			name := v.Name
			if v.Storage == ir.Global {
				name += "Copy"
			}
			l := w.declare(v, name)
			code = append(code, jen.Id(l.name).Op(":=").Add(home), l.excuse)
			if usage.changed[v] && ir.ReachesEnd([]ir.Stmt{loop}) {
				writeBack, l.read = append(writeBack, jen.Add(home).Op("=").Id(l.name)), true
			}
		}
		w.insideHeldLoop = true
		code = append(append(code, generate()...), writeBack...)
		w.insideHeldLoop = false
	})
	for _, place := range held {
		delete(w.variables, sharedVariable(place))
	}
	return []jen.Code{jen.Block(code...)}
}

func (w *writer) holdable(loop ir.Stmt) (held []ir.Expr, usage *loopUsage) {
	if w.insideHeldLoop {
		return nil, nil
	}
	usage = usageOf(loop)
	for _, place := range usage.places {
		v := sharedVariable(place)
		// A return would leave without storing the copy.
		if w.variables[v] == nil && (!usage.changed[v] || !usage.aliased[v] && !usage.returns) {
			held = append(held, place)
		}
	}
	if usage.busy || len(held) > maxHeld {
		return nil, nil
	}
	return held, usage
}

// losesByInlining reports whether fn is small enough for Go to inline and has a
// loop in a loop. Saving its call gains nothing, and its inner loop would have
// to share the registers with the caller's variables.
func losesByInlining(fn *ir.Func) bool {
	const small = 60
	return sizeOf(fn.Body) <= small && loopDepth(fn.Body) > 1
}

func loopDepth(list []ir.Stmt) int {
	deepest := 0
	for _, stmt := range list {
		own := 0
		switch stmt.(type) {
		case *ir.Loop, *ir.Repeat:
			own = 1
		}
		ir.Parts(stmt, func(*ir.Expr) {}, func(inner *[]ir.Stmt) { deepest = max(deepest, own+loopDepth(*inner)) })
	}
	return deepest
}
