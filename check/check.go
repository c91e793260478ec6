// Package check turns a syntax tree into the typed IR and a symbol table, and
// reports semantic errors.
//
// One checker serves every language. What differs between them, the semantic
// cube above all, is data: rules.go says what rules are, each rules_*.go holds
// one language's, and dialect.go bends them as an edition or a course asks.
//
// [Check] (check.go) checks a whole program, and a [Session] (session.go) one
// entry of a prompt after another. Both go from the outside in:
//
//   - program.go: the order of the work, and where the program starts
//   - classes.go, members.go, imports.go, import_limits.go: classes, and importar
//   - functions.go, results.go: headers, bodies, and reaching a body's end
//   - statements.go, control.go, declarations.go, arrays.go: statements
//   - expressions.go, operators.go, literals.go, calls.go, builtins.go, show.go: expressions
//   - scope.go: what each name means
//   - dynamic.go: all that differs where variables have no types
//
// errors.go reports errors, and says how the checker goes on after one.
// undeclared.go advises on names that nothing declares, and unmeant.go warns of
// what is legal but surely not meant. symbols.go builds the symbol table, and
// record.go the [Info] of info.go, which editors use.
package check

import (
	"cmp"
	"slices"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front"
	"github.com/aula/aula/front/ast"
	"github.com/aula/aula/front/diag"
	"github.com/aula/aula/front/source"
	"github.com/aula/aula/internal/middle"
	"github.com/aula/aula/internal/middle/infer"
)

// Options say how to check a program.
type Options struct {
	// KeepDynamic leaves out type inference, which removes the stores that no
	// read can see. It is for watching every store, or for a caller that wants
	// only the diagnostics.
	KeepDynamic bool
	// Record asks for the result's Info.
	Record bool
}

// A Result is a checked program.
type Result struct {
	// Program is always well typed: whatever held an error has been left out, as
	// --keep-going needs. Its Entry is nil if nothing is left to run.
	Program *ir.Program
	// Symbols lists the declarations in source order.
	Symbols []*ir.Symbol
	// Diagnostics holds those of the parser too, in source order.
	Diagnostics diag.List
	// Info is nil unless Options.Record was set.
	Info *Info
}

// Check checks a program, with or without syntax errors.
func Check(program *front.Program, options Options) *Result {
	c := newChecker()
	c.speak(program)
	if options.Record {
		c.recorder = newRecorder(c.rules)
		c.recordBuiltins()
	}
	result := c.check(program)
	if c.rules.dynamic && !options.KeepDynamic {
		middle.Apply(result.Program, middle.Options{Target: middle.Checker})
		c.describeInferredTypes()
	}
	if options.Record {
		result.Info = c.recorder.finish(result.Symbols)
	}
	return result
}

// A checker holds what is known of a program so far.
type checker struct {
	rules    *rules
	dialect  *front.Dialect
	atPrompt bool
	// entryNumber counts the entries of a session. A name of an earlier entry
	// may be declared again.
	entryNumber int

	names
	owners map[*ir.Class]*class // hidden classes too
	lost   map[string]bool      // see ast.File.Lost

	program         *ir.Program
	symbols         []*ir.Symbol
	importable      map[*ast.Ident]*ir.Symbol // the rows of methods' variables
	diagnostics     diag.List
	uncheckedCopies []methodCopy
	recorder        *recorder // nil unless an Info is wanted

	undeclaredState
	importState

	body *body // the one being checked
	// damaged says that the statement or header being checked holds an error.
	damaged bool
	// muted is set in an imported member, whose errors its own class reports.
	muted bool
	literalState
	narrowed  map[ir.Expr]infer.Set // the dynamic operations that give fewer types than usual
	quotients map[ir.Expr]bool      // see noteQuotient
	// storeDeclares says that a dynamic program has a variable with no var, which may be misspelt.
	storeDeclares bool
}

// names are the top-level name spaces.
type names struct {
	globals   map[string]*variable
	functions map[string][]*function
	classes   map[string]*class
}

func newChecker() *checker {
	return &checker{
		owners: map[*ir.Class]*class{}, importable: map[*ast.Ident]*ir.Symbol{},
		names: names{map[string]*variable{}, map[string][]*function{}, map[string]*class{}},
	}
}

func (c *checker) check(program *front.Program) *Result {
	c.quotients = map[ir.Expr]bool{}
	c.entryNumber++
	c.importState = importState{blamed: map[[2]*ir.Symbol][]*class{}}
	c.undeclaredState = undeclaredState{storedTypes: map[string]*ir.Type{}}
	c.program = &ir.Program{Reals: c.rules.reals, Dynamic: c.rules.dynamic}
	c.symbols, c.lost, c.narrowed = nil, map[string]bool{}, map[ir.Expr]infer.Set{}
	c.diagnostics = nil
	c.checkFiles(program.Files)
	c.adviseOnUndeclared(program.Files[0])
	isWhole := !c.atPrompt && program.Diagnostics.ErrorCount() == 0 // so every read is in the tree
	if c.storeDeclares && isWhole {
		c.warnOfMisspeltStores(program.Files[0])
	}
	c.dialect.Finish(c.diagnostics)
	c.diagnostics = slices.Concat(program.Diagnostics, c.diagnostics)
	files := program.Sources()
	c.diagnostics.Sort(files)
	return &Result{Program: c.program, Symbols: c.sortedSymbols(files), Diagnostics: c.diagnostics}
}

func (c *checker) sortedSymbols(files []*source.File) []*ir.Symbol {
	// A stable sort merges, and the symbols come in a few runs that are each in order.
	slices.SortStableFunc(c.symbols, func(a, b *ir.Symbol) int {
		if a.Span.File != b.Span.File {
			return cmp.Compare(slices.Index(files, a.Span.File), slices.Index(files, b.Span.File))
		}
		return cmp.Compare(a.Span.Start, b.Span.Start)
	})
	return c.symbols
}
