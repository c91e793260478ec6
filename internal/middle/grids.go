package middle

import (
	"slices"
	"sync"

	"github.com/aula/aula/check/ir"
)

// longestRow is the most elements in a fixed row. Go refuses a type of gigabytes.
const longestRow = 1 << 20

// fixGrids writes the inner sizes of an array in its type, where they are known: [][9]int32 in
// place of [][]int32. Go then finds a row by arithmetic, and checks a column against a constant.
//
// Variables, parameters and results that pass arrays to one another form a group, and change together.
func fixGrids(u *unit) {
	if u.Open {
		return
	}
	known := sync.OnceValue(func() *knownValues { return findKnownValues(u) })
	g := &grids{known: known, groups: map[any]*gridGroup{}}
	for _, fn := range u.AllFuncs() {
		ir.Walk(fn.Body, func(s ir.Stmt) { g.noteStatement(fn, s) }, g.noteExpr)
	}
	for holder, group := range g.groups {
		switch h := holder.(type) {
		case *ir.Var:
			h.Type = group.fixed(h.Type)
		case *ir.Func:
			h.Result = group.fixed(h.Result)
		}
	}
	for _, e := range g.exprs {
		e.(interface{ SetType(*ir.Type) }).SetType(g.groupOf(holderOf(e)).fixed(e.Type()))
	}
}

type grids struct {
	known  func() *knownValues // most programs make no grid, and never ask
	groups map[any]*gridGroup  // by what holderOf returns
	exprs  []ir.Expr           // all that give a grid
}

// A gridGroup is a set of a union-find.
type gridGroup struct {
	parent *gridGroup
	inner  []int // the sizes after the first, once an array has been made
	varies bool  // they differ or are unknown, or the runtime needs slices
	t      *ir.Type
}

func isGrid(e ir.Expr) bool { return e.Type().Rank > 1 }

// holderOf returns the variable or the function that e takes its array from, or else e.
func holderOf(e ir.Expr) any {
	if call, ok := e.(*ir.Call); ok {
		return call.Func
	}
	if v := ir.VarOf(e); v != nil {
		return v
	}
	return e
}

func (g *grids) groupOf(holder any) *gridGroup {
	if g.groups[holder] == nil {
		g.groups[holder] = &gridGroup{}
	}
	return g.groups[holder].root()
}

func (g *grids) noteStatement(fn *ir.Func, stmt ir.Stmt) {
	switch s := stmt.(type) {
	case *ir.Declare:
		g.flows(s.Value, s.Var)
	case *ir.Assign:
		g.flows(s.Value, holderOf(s.Place))
	case *ir.Return:
		if s.Value != nil {
			g.flows(s.Value, fn)
		}
	case *ir.Print:
		for _, item := range s.Items {
			g.keepSlices(item)
		}
	}
}

func (g *grids) noteExpr(expr ir.Expr) {
	if isGrid(expr) {
		g.exprs = append(g.exprs, expr)
	}
	switch e := expr.(type) {
	case *ir.Index, *ir.VarRef, *ir.Field, *ir.Const:
	case *ir.Call:
		for i, arg := range e.Args {
			g.flows(arg, e.Func.Params[i])
		}
	case *ir.ArrayLiteral:
		g.made(e, e.Shape[1:])
	case *ir.NewArray:
		inner := make([]int, len(e.Sizes)-1)
		for i, size := range e.Sizes[1:] {
			if value := g.known().of(size); value != nil {
				inner[i] = int(value.Int)
			}
		}
		g.made(e, inner)
	default:
		g.keepSlices(e)
		ir.Operands(e, func(operand *ir.Expr) { g.keepSlices(*operand) })
	}
}

func (g *grids) flows(value ir.Expr, holder any) {
	if isGrid(value) {
		g.groupOf(holder).absorb(g.groupOf(holderOf(value)))
	}
}

func (g *grids) keepSlices(e ir.Expr) {
	if isGrid(e) {
		g.groupOf(holderOf(e)).varies = true
	}
}

// made notes the inner sizes of a new array. One that is unknown is 0.
func (g *grids) made(array ir.Expr, inner []int) {
	if !isGrid(array) {
		return
	}
	room := longestRow
	for _, size := range inner {
		room /= max(size, 1)
	}
	g.groupOf(array).absorb(&gridGroup{inner: inner, varies: slices.Min(inner) < 1 || room == 0})
}

func (group *gridGroup) root() *gridGroup {
	for group.parent != nil {
		if group.parent.parent != nil {
			group.parent = group.parent.parent
		}
		group = group.parent
	}
	return group
}

// absorb joins two roots.
func (group *gridGroup) absorb(other *gridGroup) {
	if other == group {
		return
	}
	other.parent = group
	if group.inner == nil {
		group.inner = other.inner
	}
	group.varies = group.varies || other.varies || other.inner != nil && !slices.Equal(group.inner, other.inner)
}

// fixed returns the type that the group's arrays have in place of t.
func (group *gridGroup) fixed(t *ir.Type) *ir.Type {
	group = group.root()
	if group.varies || group.inner == nil {
		return t
	}
	if group.t == nil {
		group.t = t.Elem.GridOf(group.inner)
	}
	return group.t
}
