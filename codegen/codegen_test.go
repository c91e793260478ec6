package codegen

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"github.com/aula/aula/check"
	"github.com/aula/aula/front"
	"github.com/aula/aula/front/source"
)

var update = flag.Bool("update", false, "record the generated Go in testdata")

func generate(t *testing.T, name, text string, options Options) *Output {
	t.Helper()
	syntax, err := front.Parse([]*source.File{source.NewFile(name, text)}, front.Options{})
	if err != nil {
		t.Fatal(err)
	}
	checked := check.Check(syntax, check.Options{})
	output, err := Generate(checked.Program, options)
	if err != nil || checked.Diagnostics.ErrorCount() > 0 {
		t.Fatal(err, checked.Diagnostics.Records(""))
	}
	return output
}

// Package e2e tests what the Go does. These archives, each a program and its
// translation, hold how it reads.
func TestTranslations(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join("testdata", "*.txtar"))
	if len(paths) == 0 {
		t.Fatal("no archives in testdata")
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		program, translation := archive.Files[0], &archive.Files[1]
		got := generate(t, program.Name, string(program.Data), Options{NoLines: true, Fragment: strings.Contains(path, "fragment")}).Source
		if *update {
			translation.Data = got
			if err := os.WriteFile(path, txtar.Format(archive), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if diff := cmp.Diff(string(translation.Data), string(got)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", path, diff)
		}
	}
}

func TestSpansTieGoLinesToSourceLines(t *testing.T) {
	const program = "int main() {\n  int n = 41;\n\n  Print(n + 1);\n}"
	for _, noLines := range []bool{false, true} {
		output := generate(t, "a.basic", program, Options{NoLines: noLines})
		lines := strings.Split(strings.TrimSuffix(string(output.Source), "\n"), "\n")
		if len(lines) != len(output.Spans) {
			t.Fatalf("%d lines have %d spans", len(lines), len(output.Spans))
		}
		got := map[string]int{}
		for i, line := range lines {
			got[strings.TrimSpace(line)] = output.Spans[i].Line()
		}
		for line, want := range map[string]int{"n := int32(41)": 2, "sys.Int32(n + 1).Line()": 4, "package main": 0} {
			if at, ok := got[line]; !ok || at != want {
				t.Errorf("%q is tied to line %d, want %d, in\n%s", line, at, want, output.Source)
			}
		}
	}
}

func TestAFileNameStaysText(t *testing.T) {
	output := generate(t, "a\nfunc evil() {} */:7.calc", "1 / 0", Options{})
	if strings.Contains(string(output.Source), "\nfunc evil") {
		t.Errorf("the name became code:\n%s", output.Source)
	}
}
