package codegen

import (
	"slices"

	"github.com/aula/aula/check/ir"
)

// A chain of else ifs or of operators can be too long for Go by itself, so in a
// long function it is cut into parts too.

// branchesPerPart is how many branches of a long chain stay together.
const branchesPerPart = 25

// withShortChains replaces each long chain of ifs by a run of short ones, which
// parts can hold.
func withShortChains(list []ir.Stmt) []ir.Stmt {
	var cut []ir.Stmt
	for i, stmt := range list {
		chain, ok := stmt.(*ir.If)
		switch {
		case !ok || len(chain.Branches) <= 2*branchesPerPart:
			cut = append(cut, stmt)
		case ir.ReachesEnd(list[i : i+1]):
			cut = append(cut, guardedChains(chain)...)
		default: // every branch jumps, so the next is tried only if none held
			for some := range slices.Chunk(chain.Branches, branchesPerPart) {
				cut = append(cut, &ir.If{Located: chain.Located, Branches: some})
			}
			cut = append(cut, chain.Else...)
		}
	}
	return cut
}

// guardedChains cuts a chain with the help of a flag that says whether no branch
// has held so far.
func guardedChains(chain *ir.If) []ir.Stmt {
	pending := &ir.Var{Name: "pending", Type: ir.Bool, Storage: ir.Local}
	truth := func(value int64) ir.Expr { return &ir.Const{Typed: ir.Typed{T: ir.Bool}, Int: value} }
	set := func(value int64) ir.Stmt {
		return &ir.Assign{Located: chain.Located, Place: reference(pending), Value: truth(value)}
	}
	ifPending := func(body ...ir.Stmt) ir.Stmt {
		return &ir.If{Located: chain.Located, Branches: []ir.Branch{{Cond: reference(pending), Body: body}}}
	}
	cut := []ir.Stmt{&ir.Declare{Located: chain.Located, Var: pending, Value: truth(1)}}
	for some := range slices.Chunk(chain.Branches, branchesPerPart) {
		cut = append(cut, ifPending(set(0), &ir.If{Located: chain.Located, Branches: some, Else: []ir.Stmt{set(1)}}))
	}
	return append(cut, ifPending(chain.Else...))
}

// linksPerPart is how many operators of a long chain stay together.
const linksPerPart = 100

// leftOperand translates the left side of a binary operator, and closes a part
// if that has become long.
func (w *writer) leftOperand(e ir.Expr) value {
	x := w.expr(e)
	if !w.long || x.links < linksPerPart || x.constant != nil {
		return x
	}
	open := x
	open.setup = slices.Clone(x.setup[x.closedSetup:])
	x.setup = x.setup[:x.closedSetup]
	x.code = rt("PartOf").Call(w.asFunction(open))
	x = w.spill(x)
	x.closedSetup = len(x.setup)
	return x
}
