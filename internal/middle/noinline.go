package middle

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/internal/middle/effects"
	"github.com/aula/aula/internal/profile"
)

// keepLoopsApart keeps Go from inlining a small function that has a loop in a loop, or that has a
// loop and serves a recursion. Saving its call gains little, and its inner loop would share the
// registers with the caller's variables.
func keepLoopsApart(u *unit) {
	servesRecursion := map[*effects.Component]bool{}
	for _, caller := range u.effects.Components() {
		for _, callee := range caller.Callees {
			servesRecursion[callee] = servesRecursion[callee] || caller.Recursive
		}
	}
	for _, fn := range u.AllFuncs() {
		if !isLarger(fn.Body, profile.InlineBudget) {
			depth := loopDepth(fn.Body)
			fn.NoInline = depth > 1 || depth == 1 && servesRecursion[u.effects.Component(fn)]
		}
	}
}

func loopDepth(list []ir.Stmt) int {
	deepest := 0
	for _, stmt := range list {
		own := 0
		if isLoop(stmt) {
			own = 1
		}
		innerLists(stmt, func(inner *[]ir.Stmt) { deepest = max(deepest, own+loopDepth(*inner)) })
	}
	return deepest
}
