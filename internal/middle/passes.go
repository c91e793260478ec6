// Package middle is the middle of the compiler: the passes that rewrite the IR between the checker
// and the engines. The table below lists them, and each has a file under its own name.
//
// The other files serve them all:
//
//   - run.go runs the table on a copy of the program, which clone.go makes.
//   - rewrite.go has the helpers that replace nodes, and build.go those that make them.
//   - arithmetic.go computes with constants, and known.go finds the variables that are as good as one.
//   - print.go writes the IR as text, and verify.go checks that it is well formed.
//
// A pass that needs to know what some code reads, writes, calls or fails on asks package effects.
package middle

// Passes lists every pass, in the order in which they run: its name, its function, the stages that
// it serves, and whether --no-opt leaves it out.
var Passes = []Pass{
	// Optimisations that suit both engines.
	{"infer", inferTypes, Checker, Optional},
	{"signatures", splitSignatures, VM | Go, Optional},
	{"firstturn", peelFirstTurns, VM | Go, Optional},
	{"fold", foldConstants, VM | Go, Optional},
	{"divisors", inlineDivisors, VM | Go, Optional},
	{"unroll", unrollShortLoops, VM | Go, Optional},
	{"simplify", simplifyArithmetic, VM | Go, Optional},
	{"deadcode", removeDeadCode, VM | Go, Required},

	// Optimisations that let Go's own compiler do its best.
	{"quotients", keepQuotientsWhole, Go, Optional},
	{"localize", localizeGlobals, Go, Optional},
	{"zeros", removeZeroStores, Go, Optional},
	{"unset", compareWithUnset, Go, Optional},
	{"grids", fixGrids, Go, Optional},
	{"promote", promoteScalars, VM | Go, Optional},
	{"rows", hoistRows, Go, Optional},
	{"basecase", peelBaseCases, Go, Optional},
	{"noinline", keepLoopsApart, Go, Optional},
	{"prints", splitPrints, Go, Optional},
	{"appends", appendInPlace, Go, Optional},

	// What Go needs if it is to mean the same. After these, the emitter only prints.
	{"constants", foldInexactConstants, Go, Required},
	{"order", makeOrderExplicit, Go, Required},
	{"cut", cutLongFunctions, Go, Required},
}
