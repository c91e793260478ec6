// Package codegen translates the IR into Go that reads as a person's
// translation would: the user's names, native types, structs and methods, and
// temporaries only where the order of evaluation needs them.
package codegen

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/dave/jennifer/jen"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/source"
)

// Options say how to translate a program.
type Options struct {
	// Locale is the language of run-time errors: "en" (also "") or "es".
	Locale string
	// Status is the exit status after a normal end.
	Status int
	// NoLines leaves out the //line directives, and so the source lines in errors.
	NoLines bool
	// Fragment leaves out the package clause, the imports and main. It is for
	// showing one entry of a REPL session.
	Fragment bool
}

// An Output is a generated Go file.
type Output struct {
	Source []byte
	// Spans gives, for each line of Source from index 0, the source that it
	// came from, or the zero Span.
	Spans []source.Span
}

// ErrNoEntry reports a program that has nothing to run.
var ErrNoEntry = errors.New("the program has no entry point")

const (
	runtimePath = "github.com/aula/aula/runtime"
	figurePath  = runtimePath + "/figure"
)

// Generate returns a main package that imports only the runtime and the
// standard library. It does not change the program.
func Generate(program *ir.Program, options Options) (*Output, error) {
	if program.Entry == nil {
		return nil, ErrNoEntry
	}
	g := newGenerator(program, options)
	var formatted bytes.Buffer
	if err := g.file().Render(&formatted); err != nil {
		return nil, fmt.Errorf("the generated Go is malformed, which is a bug in aula: %.80w", err)
	}
	return g.lines.resolve(formatted.Bytes(), options), nil
}

// A generator holds what is known of the whole program.
type generator struct {
	program *ir.Program
	options Options
	calls   callGraph
	names   *packageNames
	lines   lineTable
	// entryGlobals are used by the entry alone, and so become its locals.
	entryGlobals map[*ir.Var]bool
	traceNames   map[string]string  // see runtime.Program.Names
	constructors map[*ir.Class]bool // whether each class needs one
	draws        bool
}

func newGenerator(program *ir.Program, options Options) *generator {
	g := &generator{
		program: program, options: options, calls: newCallGraph(program),
		traceNames: map[string]string{}, constructors: map[*ir.Class]bool{},
	}
	if !options.Fragment {
		g.entryGlobals = entryGlobals(program)
	}
	g.names = newPackageNames(program, g.entryGlobals)
	return g
}

func rt(name string) *jen.Statement { return jen.Qual(runtimePath, name) }

func sys(method string) *jen.Statement { return jen.Id(systemName).Dot(method) }
