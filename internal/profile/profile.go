// Package profile guesses a profile of a generated program, without running it. Go's compiler does
// two things only for code that a profile calls hot:
//
//   - It starts a short loop where it will not straddle two lines of the processor's cache. One that
//     does can take twice as long, so without this any edit may halve a program's speed.
//   - It inlines past its usual budget. The language's checks and the count of memory put a method
//     over that budget where the same method, written in Go, is under it.
package profile

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strconv"
)

// InlineBudget is the most nodes that Go inlines at a hot call. At any other it is 80.
const InlineBudget = 240

// largestSource keeps the guess, and the inlining that it asks for, from slowing a long build.
const largestSource = 256 << 10

// Flags returns the flags that make Go's compiler use a file that holds a [Guess].
func Flags(path string) []string {
	return []string{"-pgoprofile=" + path, "-d=pgoinlinecdfthreshold=100,pgoinlinebudget=" + strconv.Itoa(InlineBudget)}
}

// Guess returns a profile in the text format of "go tool preprofile", or nil for a source that is
// too long or is not Go. Every function is hot in it, and so is each call of a plain one.
func Guess(source []byte) []byte {
	if len(source) > largestSource {
		return nil
	}
	p := read(source)
	if p == nil {
		return nil
	}
	text := bytes.NewBufferString("GO PREPROFILE V1\n")
	written := map[string]bool{} // the format allows each call once
	write := func(caller, callee string, line int) {
		if entry := fmt.Sprintf("%s\n%s\n%d 1\n", caller, callee, line); !written[entry] {
			written[entry] = true
			text.WriteString(entry)
		}
	}
	for _, fn := range p.functions {
		write("runtime.main", fn.symbol, 0) // a function is hot if anything calls it hotly
		for _, c := range p.hotCalls(fn) {
			write(fn.symbol, c.callee.symbol, c.line)
		}
	}
	return text.Bytes()
}

type program struct {
	functions []*function
	plain     map[*function]bool
}

type function struct {
	symbol string // as the linker names it
	calls  []call
}

type call struct {
	callee *function
	line   int // counted from the caller's first
}

// hotCalls returns the calls of plain functions, but for those on a line that also calls one that
// is not: Go tells calls apart only by their lines.
func (p *program) hotCalls(fn *function) []call {
	cold := map[int]bool{}
	for _, c := range fn.calls {
		cold[c.line] = cold[c.line] || !p.isPlain(c.callee)
	}
	return slices.DeleteFunc(slices.Clone(fn.calls), func(c call) bool { return cold[c.line] })
}

// isPlain reports whether a function reaches no recursion but that of a function with one call of
// itself. Inlining any other would multiply the size of its frames.
func (p *program) isPlain(fn *function) bool {
	plain, known := p.plain[fn]
	if !known {
		p.plain[fn] = false // for a call that leads back here
		others := slices.DeleteFunc(slices.Clone(fn.calls), func(c call) bool { return c.callee == fn })
		plain = len(fn.calls)-len(others) <= 1 &&
			!slices.ContainsFunc(others, func(c call) bool { return !p.isPlain(c.callee) })
		p.plain[fn] = plain
	}
	return plain
}

// read finds a program's functions and calls. Without types, x.f() counts as a call of every
// method named f.
func read(source []byte) *program {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "", source, parser.SkipObjectResolution)
	if err != nil {
		return nil // the compiler will say why
	}
	p := &program{plain: map[*function]bool{}}
	named := map[string][]*function{}
	var declarations []*ast.FuncDecl
	for _, declaration := range file.Decls {
		if d, ok := declaration.(*ast.FuncDecl); ok {
			fn, name := &function{symbol: "main." + d.Name.Name}, d.Name.Name
			if class := receiverOf(d); class != "" {
				fn.symbol, name = "main.(*"+class+")."+name, "."+name
			}
			named[name] = append(named[name], fn)
			p.functions, declarations = append(p.functions, fn), append(declarations, d)
		}
	}
	for i, fn := range p.functions {
		firstLine := positions.Position(declarations[i].Pos()).Line
		ast.Inspect(declarations[i], func(node ast.Node) bool {
			if c, ok := node.(*ast.CallExpr); ok {
				for _, callee := range named[calledName(c)] {
					fn.calls = append(fn.calls, call{callee, positions.Position(c.Lparen).Line - firstLine})
				}
			}
			return true
		})
	}
	return p
}

// receiverOf returns C for a method of *C, and otherwise "".
func receiverOf(d *ast.FuncDecl) string {
	if d.Recv == nil || len(d.Recv.List) == 0 {
		return ""
	}
	if pointer, ok := d.Recv.List[0].Type.(*ast.StarExpr); ok {
		if class, ok := pointer.X.(*ast.Ident); ok {
			return class.Name
		}
	}
	return ""
}

// calledName returns "f" for f(), and ".f" for x.f().
func calledName(c *ast.CallExpr) string {
	switch callee := c.Fun.(type) {
	case *ast.Ident:
		return callee.Name
	case *ast.SelectorExpr:
		return "." + callee.Sel.Name
	}
	return ""
}
