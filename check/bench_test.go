package check

import (
	"fmt"
	"strings"
	"testing"

	"github.com/aula/aula/front"
	"github.com/aula/aula/front/source"
)

// BenchmarkParseAndCheck is for profiling. e2e/bench compares with a baseline.
func BenchmarkParseAndCheck(b *testing.B) {
	const body = "while (sum < %[1]d) {\n sum = sum * 2 + 1;\n }\n if (sum > 100) {\n sum = x + 1;\n }\n return f%[2]d(sum);\n}\n"
	for name, form := range map[string][3]string{
		"large.fi":  {"clase Large {\n", "f%[1]d int (int x) {\n int sum = x;\n", "main() { print(f1(1)); } }"},
		"large.smp": {"program large {\n", "func f%[1]d(x) {\n var sum = x;\n", "println f1(1); }"},
	} {
		const functions = 20000
		var text strings.Builder
		for i := range functions {
			fmt.Fprintf(&text, form[1]+body, i, (i+1)%functions)
		}
		file := source.NewFile(name, form[0]+text.String()+form[2])
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				program, err := front.Parse([]*source.File{file}, front.Options{})
				if err != nil || len(Check(program, Options{}).Diagnostics) > 0 {
					b.Fatal("the program is not valid", err)
				}
			}
		})
	}
}
