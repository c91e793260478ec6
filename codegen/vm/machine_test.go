package vm_test

import (
	"context"
	"errors"
	"io"
	"strings"
	"sync"
	"testing"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/codegen/quad"
	"github.com/aula/aula/codegen/vm"
	rt "github.com/aula/aula/runtime"
)

// cancelling is an output that cancels the run once it is written to.
type cancelling struct {
	text   strings.Builder
	cancel context.CancelFunc
}

func (c *cancelling) Write(data []byte) (int, error) {
	c.cancel()
	return c.text.Write(data)
}

func TestCancellation(t *testing.T) {
	silent, writer := io.Pipe()
	defer writer.Close()
	for name, test := range map[string]struct{ file, program string }{
		"empty loop":       {"p.basic", "int n = 7; void main() { Print(n); for (;;) {} }"},
		"loop with a test": {"p.basic", "int n = 7; void main() { Print(n); while (n > 0) {} }"},
		"skipped test":     {"p.basic", "int n = 7; void main() { Print(n); for (;;) { continue; if (n > 0) break; } }"},
		"input":            {"p.duck", "program p; var n: int; main { n = 7; print(n); read(n); } end"},
	} {
		t.Run(name, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			out := &cancelling{cancel: cancel}
			options := vm.Options{Host: rt.Host{Stdin: silent, Stdout: out, Stderr: out}, Watch: true}
			program := compile(t, test.file, test.program)
			result, err := vm.Run(ctx, program, options)
			final := result.Finals[program.Globals[0].Var.Symbol]
			if !errors.Is(err, context.Canceled) || result.Status != rt.StatusInterrupted || out.text.String() != "7\n" || final != "7" {
				t.Errorf("got %+v, %v and %q", result, err, out.text.String())
			}
		})
	}
}

func TestInputOfACancelledReadGoesToTheNextRun(t *testing.T) {
	stdin, keyboard := io.Pipe()
	ctx, cancel := context.WithCancel(t.Context())
	out := &cancelling{cancel: cancel}
	machine := vm.New(vm.Options{Host: rt.Host{Stdin: stdin, Stdout: out}})
	program := compile(t, "p.duck", `program p; var n: int; main { print("?"); read(n); print(n); } end`)
	if _, err := machine.Run(ctx, program); err == nil {
		t.Fatal("the first run was not cancelled")
	}
	if _, err := io.WriteString(keyboard, "42\n"); err != nil {
		t.Fatal(err)
	}
	if _, err := machine.Run(t.Context(), program); err != nil || out.text.String() != "?\n?\n42\n" {
		t.Errorf("got %q, %v", out.text.String(), err)
	}
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	reader, stdout := io.Pipe()
	reader.Close()
	var stderr strings.Builder
	program := compile(t, "p.basic", "void main() { for (;;) Print(1); }")
	result, err := vm.Run(t.Context(), program, vm.Options{Host: rt.Host{Stdout: stdout, Stderr: &stderr}})
	if err != nil || result.Status != 0 || result.Failure != nil || stderr.Len() > 0 {
		t.Errorf("got %+v, %v and %q", result, err, stderr.String())
	}
}

func TestMachinesShareAProgram(t *testing.T) {
	program := compile(t, "p.basic", `int calls;
		int fib(int n) { calls++; if (n < 2) return n; return fib(n - 1) + fib(n - 2); }
		void main() { Print(fib(20)); Print(calls); }`)
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			if got := run(t, program, false); got.stdout != "6765\n21891\n" {
				t.Errorf("got %+v", got)
			}
		})
	}
	group.Wait()
}

func TestSessionSurvivesAFailedEntry(t *testing.T) {
	integer := ir.Typed{T: ir.Int32}
	count, divisor := &ir.Var{Name: "count", Type: ir.Int32}, &ir.Var{Name: "divisor", Type: ir.Int32, Storage: ir.Param}
	read := func(v *ir.Var) ir.Expr { return &ir.VarRef{Typed: integer, Var: v} }
	step := &ir.Step{Typed: integer, Place: read(count), Delta: 1, Prefix: true}
	divide := &ir.Func{Name: "divide", Params: []*ir.Var{divisor}, Result: ir.Int32, Body: []ir.Stmt{
		&ir.Return{Value: &ir.Binary{Typed: integer, Op: ir.Div, X: step, Y: read(divisor)}},
	}}
	printDivided := func(by int64) *ir.Program {
		call := &ir.Call{Typed: integer, Func: divide, Args: []ir.Expr{&ir.Const{Typed: integer, Int: by}}}
		return &ir.Program{Entry: &ir.Func{Result: ir.Void, Hidden: true, Body: []ir.Stmt{&ir.Print{Items: []ir.Expr{call}}}}}
	}

	var stdout strings.Builder
	compiler, machine := quad.NewCompiler(), vm.New(vm.Options{Host: rt.Host{Stdout: &stdout}})
	declarations := &ir.Program{Globals: []*ir.Var{count}, Funcs: []*ir.Func{divide}}
	for i, entry := range []*ir.Program{declarations, printDivided(1), printDivided(0), printDivided(1)} {
		result, err := machine.Run(t.Context(), compiler.Compile(entry))
		if err != nil || (result.Failure != nil) != (i == 2) {
			t.Fatalf("entry %d: %+v, %v", i, result, err)
		}
	}
	if stdout.String() != "1\n3\n" {
		t.Errorf("got %q", stdout.String())
	}
}
