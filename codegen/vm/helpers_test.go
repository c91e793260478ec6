package vm_test

import (
	"strings"
	"testing"

	"github.com/aula/aula/check"
	"github.com/aula/aula/codegen/quad"
	"github.com/aula/aula/codegen/vm"
	"github.com/aula/aula/front"
	"github.com/aula/aula/front/diag"
	"github.com/aula/aula/front/source"
	rt "github.com/aula/aula/runtime"
)

func compile(t testing.TB, name, text string) *quad.Program {
	t.Helper()
	tree, err := front.Parse([]*source.File{source.NewFile(name, text)}, front.Options{})
	if err != nil {
		t.Fatal(err)
	}
	checked := check.Check(tree, check.Options{})
	if checked.Diagnostics.ErrorCount() > 0 {
		t.Fatal(checked.Diagnostics.Records(diag.English))
	}
	return quad.Compile(checked.Program)
}

type outcome struct {
	vm.Result
	stdout, stderr string
}

func run(t testing.TB, program *quad.Program, watch bool) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	host := rt.Host{Stdin: strings.NewReader("12 2.5"), Stdout: &stdout, Stderr: &stderr, Figures: t.TempDir()}
	result, err := vm.Run(t.Context(), program, vm.Options{Host: host, Watch: watch})
	if err != nil {
		t.Error(err)
	}
	return outcome{result, stdout.String(), stderr.String()}
}
