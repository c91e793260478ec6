package e2e

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"sync"
	"testing"

	"golang.org/x/tools/go/packages"

	"github.com/aula/aula/check"
	"github.com/aula/aula/codegen"
	"github.com/aula/aula/codegen/quad"
	"github.com/aula/aula/front"
	"github.com/aula/aula/front/diag"
	"github.com/aula/aula/front/source"
)

func FuzzOLC(f *testing.F)      { fuzzLanguage(f, front.OLC) }
func FuzzBabyDuck(f *testing.F) { fuzzLanguage(f, front.BabyDuck) }
func FuzzSimple(f *testing.F)   { fuzzLanguage(f, front.Simple) }
func FuzzBasic(f *testing.F)    { fuzzLanguage(f, front.Basic) }
func FuzzCalc(f *testing.F)     { fuzzLanguage(f, front.Calc) }

func fuzzLanguage(f *testing.F, language front.Language) {
	const largestSeed = 4000
	for i, c := range allCases(f) {
		if data := c.Files[0].Data; len(data) < largestSeed && parse(f, c).Language == language {
			f.Add(data, i%4 == 0)
		}
	}
	// Loading can take longer than the fuzzer allows one input.
	_, err := importable()
	must(f, err)
	f.Fuzz(func(t *testing.T, data []byte, strict bool) {
		if file, err := source.Decode("fuzz", data); err == nil {
			compileEveryWay(t, file, front.Options{Language: language, Strict: strict})
		}
	})
}

// compileEveryWay takes any text through every phase. Even a program with
// errors must give Go that type-checks, since --keep-going runs it.
func compileEveryWay(t *testing.T, file *source.File, options front.Options) {
	t.Helper()
	files := []*source.File{file}
	_, _ = front.DetectProgram(files) // it only has to end
	entry, err := front.ParseEntry(file, options)
	must(t, err)
	if result := check.NewSession(options.Language).Add(entry); result.Diagnostics.ErrorCount() == 0 {
		quad.Compile(result.Program)
	}
	syntax, err := front.Parse(files, options)
	must(t, err)
	result := check.Check(syntax, check.Options{})
	must(t, diag.Printer{}.Print(io.Discard, result.Diagnostics))
	if result.Program.Entry == nil {
		if result.Diagnostics.ErrorCount() == 0 {
			t.Fatal("there is nothing to run, and no error says why")
		}
		return
	}
	quad.Compile(result.Program)
	output, err := codegen.Generate(result.Program, codegen.Options{})
	must(t, err)
	if err := typeCheck(output.Source); err != nil {
		t.Fatalf("%v\n%s", err, output.Source)
	}
}

func typeCheck(goSource []byte) error {
	imports, err := importable()
	if err != nil {
		return err
	}
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "main.go", goSource, parser.SkipObjectResolution)
	if err != nil {
		return err
	}
	_, err = (&types.Config{Importer: imports}).Check("main", positions, []*ast.File{file}, nil)
	return err
}

type packageSet map[string]*types.Package

func (s packageSet) Import(path string) (*types.Package, error) { return s[path], nil }

// importable loads the packages that generated code may import.
var importable = sync.OnceValues(func() (packageSet, error) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, "math", "../runtime/...")
	set := packageSet{}
	for _, pkg := range loaded {
		set[pkg.PkgPath] = pkg.Types
	}
	return set, err
})
