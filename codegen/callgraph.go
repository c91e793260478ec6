package codegen

import "github.com/aula/aula/check/ir"

// A callGraph says what each function does to its callers.
type callGraph map[*ir.Func]*callNode

type callNode struct {
	callees []*ir.Func
	// writes says that it, or something that it calls, stores to a global, a
	// field or an element.
	writes bool
	cycle  *cycle // nil unless it is recursive

	index, low int // for Tarjan's algorithm; index 0 means not yet visited
	onStack    bool
}

// A cycle is a set of functions that can all reach one another.
type cycle struct {
	members []*ir.Func
	wide    bool // see frameBound
}

// calleeOf returns the function that e itself runs, or nil.
func calleeOf(e ir.Expr) *ir.Func {
	switch e := e.(type) {
	case *ir.Call:
		return e.Func
	case *ir.New:
		return e.T.Class.Init
	}
	return nil
}

// changedPlace returns the place that a statement or an expression stores to,
// or nil.
func changedPlace(node any) ir.Expr {
	switch node := node.(type) {
	case *ir.Assign:
		return node.Place
	case *ir.Step:
		return node.Place
	}
	return nil
}

func newCallGraph(program *ir.Program) callGraph {
	graph, funcs := callGraph{}, program.AllFuncs()
	for _, fn := range funcs {
		node := &callNode{}
		noteStore := func(store any) {
			place := changedPlace(store)
			ref, isVariable := place.(*ir.VarRef)
			// A constructor can only reach objects that it has made itself.
			node.writes = node.writes || place != nil && !isConstructor(fn) && (!isVariable || ref.Var.Storage == ir.Global)
		}
		ir.Walk(fn.Body, func(s ir.Stmt) { noteStore(s) }, func(e ir.Expr) {
			if noteStore(e); calleeOf(e) != nil {
				node.callees = append(node.callees, calleeOf(e))
			}
		})
		graph[fn] = node
	}
	finder := cycleFinder{graph: graph}
	for _, fn := range funcs {
		if graph[fn].index == 0 {
			finder.visit(fn)
		}
	}
	return graph
}

// of returns a function's node. One from an earlier entry may do anything.
func (g callGraph) of(fn *ir.Func) *callNode {
	if node := g[fn]; node != nil {
		return node
	}
	return &callNode{writes: true, index: 1}
}

// A cycleFinder finds strongly connected components, by Tarjan's algorithm.
type cycleFinder struct {
	graph   callGraph
	visited int
	stack   []*ir.Func
}

func (f *cycleFinder) visit(fn *ir.Func) {
	node, start, recursive := f.graph[fn], len(f.stack), false
	f.visited++
	node.index, node.low, node.onStack = f.visited, f.visited, true
	f.stack = append(f.stack, fn)
	for _, callee := range node.callees {
		next := f.graph.of(callee)
		if next.index == 0 {
			f.visit(callee)
		}
		if next.onStack {
			node.low, recursive = min(node.low, next.low), true
		}
		node.writes = node.writes || next.writes
	}
	if node.low != node.index {
		return
	}
	var found *cycle
	if recursive {
		found = newCycle(f.stack[start:])
	}
	for _, member := range f.stack[start:] {
		other := f.graph[member]
		other.onStack, other.cycle, other.writes = false, found, node.writes
	}
	f.stack = f.stack[:start]
}
