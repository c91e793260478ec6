package codegen_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"os/exec"

	"github.com/aula/aula/check"
	"github.com/aula/aula/codegen"
	"github.com/aula/aula/codegen/toolchain"
	"github.com/aula/aula/front"
	"github.com/aula/aula/front/diag"
	"github.com/aula/aula/front/source"
)

// Compiling is four calls: parse, check, generate and build.
func Example() {
	file := source.NewFile("hola.fi", `clase Hola { main() { print("hola " + 7 / 2); } }`)
	syntax, err := front.Parse([]*source.File{file}, front.Options{})
	if err != nil {
		log.Fatal(err)
	}
	checked := check.Check(syntax, check.Options{})
	if checked.Diagnostics.ErrorCount() > 0 {
		_ = diag.Printer{}.Print(os.Stderr, checked.Diagnostics)
		return
	}
	generated, err := codegen.Generate(checked.Program, codegen.Options{})
	if err != nil {
		log.Fatal(err)
	}
	executable, err := toolchain.Build(context.Background(), generated.Source, toolchain.Options{})
	if err != nil {
		log.Fatal(err)
	}

	output, err := exec.Command(executable).Output()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(string(output))
	// Output: hola 3.5
}
