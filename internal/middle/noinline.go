package middle

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/internal/profile"
)

// keepLoopsApart keeps Go from inlining a small function that has a loop in a loop. Saving its
// call gains nothing, and its inner loop would share the registers with the caller's variables.
func keepLoopsApart(u *unit) {
	for _, fn := range u.AllFuncs() {
		fn.NoInline = !isLarger(fn.Body, profile.InlineBudget) && loopDepth(fn.Body) > 1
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
