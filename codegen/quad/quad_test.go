package quad_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aula/aula/check"
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/codegen/quad"
	"github.com/aula/aula/front"
	"github.com/aula/aula/front/diag"
	"github.com/aula/aula/front/source"
)

func compile(t *testing.T, name, text string) *quad.Program {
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

// rows writes a listing's rows without their empty operands, with " | " between them.
func rows(listing *quad.Listing) string {
	var written []string
	for _, r := range listing.Rows {
		written = append(written, strings.Join(strings.Fields(r.Op+" "+r.Left+" "+r.Right+" "+r.Result), " "))
	}
	return strings.Join(written, " | ")
}

func TestRows(t *testing.T) {
	tests := []struct{ name, program, want string }{
		{
			"precedence", "main { x = x + y * 2; }",
			"GOTO 1 | * y 2 ti1 | + x ti1 ti2 | = ti2 x | END",
		},
		{
			"if and else", "main { if (x > y) { x = 1; } else { print(x, y); }; }",
			"GOTO 1 | > x y tb1 | GOTOF tb1 5 | = 1 x | GOTO 7 | PRINT ... x | PRINT y | END",
		},
		{
			"body first", "main { while { read(x); } do (x < 3); }",
			"GOTO 1 | READ x | < x 3 tb1 | GOTOT tb1 1 | END",
		},
		{
			"a global is read before a call", "int f() { return 1; } main { y = x + f(); }",
			"GOTO 3 | RETURN 1 | ENDFUNC | = x ti1 | ERA f | GOSUB f 1 | = f ti2 | + ti1 ti2 ti3 | = ti3 y | END",
		},
		{
			"no call can change a local", "int f(n: int) { return n + f(n); } main { }",
			"GOTO 8 | ERA f | PARAM n #1 | GOSUB f 1 | = f ti1 | + n ti1 ti2 | RETURN ti2 | ENDFUNC | END",
		},
		{
			"names that clash", "void f(x: int) [ var ti1: int; { ti1 = x + y; } ]; main { x = 0; }",
			"GOTO 4 | + x#2 y ti1 | = ti1 ti1#2 | ENDFUNC | = 0 x | END",
		},
		{
			"widening", "main { print(x + 0.5); }",
			"GOTO 1 | CONV x float tf1 | + tf1 0.5 tf2 | PRINT tf2 | END",
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			program := compile(t, "p.duck", "program p; var x, y: int; "+test.program+" end")
			if got := rows(program.Listing(quad.Names)); got != test.want {
				t.Errorf("got  %s\nwant %s", got, test.want)
			}
		})
	}
}

func TestRowsOfOtherLanguages(t *testing.T) {
	tests := []struct{ file, program, want string }{
		{"p.basic", "void main() { int a = 0; Print(a + a++); }", "= 0 a | = a ti1 | = a ti2 | + ti2 1 ti3 | = ti3 a | + ti1 ti2 ti4"},
		{"p.basic", "void f(bool a, bool b) { if (a || b) Print(a && b); }", "GOTOT a 3 | GOTOF b 7 | = a tb1 | GOTOF tb1 6 | = b tb1"},
		{"p.olc", "clase C { int array m[2][3]; main() { m[1][2] = 7; } }", ". self m ta1 | [] ta1 1 ta2 | []= 7 2 ta2"},
		{"p.olc", "clase C { main() { char array v[1] = {'a'}; } }", "LITERAL char[] ta1 | FILL 'a' #1 ta1"},
	}
	for _, test := range tests {
		if got := rows(compile(t, test.file, test.program).Listing(quad.Names)); !strings.Contains(got, test.want) {
			t.Errorf("%s\ngot     %s\nwithout %s", test.program, got, test.want)
		}
	}
}

const countdown = `program cuenta;
var x: int;
void muestra(n: int) [ var r: float; { r = 0.5 * r; print("n =", n); } ];
main {
  while (x > 0) do { muestra(x - 0); };
}
end`

func TestAddresses(t *testing.T) {
	want := "GOTO 6 | * 9000 4000 6000 | = 6000 4000 | PRINT ... 10000 | PRINT 3000 | ENDFUNC | " +
		"> 1000 8000 7000 | GOTOF 7000 13 | ERA muestra | - 1000 8000 5000 | PARAM 5000 #1 | GOSUB muestra 1 | GOTO 6 | END"
	if got := rows(compile(t, "p.duck", countdown).Listing(quad.Addresses)); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestDirectory(t *testing.T) {
	want := quad.ListedFunc{
		Name: "muestra", Result: "void", Start: 1,
		Params:      []quad.ListedVariable{{Name: "n", Type: "int", Address: 3000}},
		Locals:      []quad.ListedVariable{{Name: "r", Type: "float", Address: 4000}},
		Temporaries: []quad.TypeCount{{Type: "float", Count: 1}},
	}
	if diff := cmp.Diff(want, compile(t, "p.duck", countdown).Listing(quad.Names).Functions[0]); diff != "" {
		t.Error(diff)
	}
}

func TestSegmentsWidenWhenOneOverflows(t *testing.T) {
	for constants, wantStart := range map[int]int{1000: 8000, 1001: 80000} {
		var body strings.Builder
		for i := range constants {
			fmt.Fprintf(&body, "print(%d);", i)
		}
		listing := compile(t, "p.duck", "program p; main {"+body.String()+"} end").Listing(quad.Addresses)
		want := quad.ListedSegment{Scope: "constant", Type: "int", Start: wantStart, End: wantStart + wantStart/8 - 1}
		if !slices.Contains(listing.Segments, want) || listing.Constants[constants-1].Address != wantStart+constants-1 {
			t.Errorf("%d constants: segments %v", constants, listing.Segments)
		}
	}
}

func TestText(t *testing.T) {
	listing := compile(t, "p.duck", countdown).Listing(quad.Addresses)
	for locale, wants := range map[string][]string{
		"en": {"Function directory\n", "\n  7   GOTOF     7000     _      13      5\n", "n: int (3000)"},
		"es": {"Cuádruplos\n", "\n  temporal   bool    7000    7999\n"},
	} {
		for _, want := range wants {
			if text := listing.Text(locale); !strings.Contains(text, want) {
				t.Errorf("no %q in\n%s", want, text)
			}
		}
	}
}

func TestJSONOfAnEmptyProgram(t *testing.T) {
	data, err := json.Marshal(quad.Compile(&ir.Program{}).Listing(quad.Names))
	want := `{"number":1,"op":"END","left":"","right":"","result":"","file":"","line":0}],"functions":[],"globals":[],"constants":[]`
	if err != nil || !strings.Contains(string(data), want) {
		t.Errorf("got %s, %v", data, err)
	}
}

func TestEntriesListOnlyTheirOwnRows(t *testing.T) {
	printing := func(added, printed *ir.Var) *ir.Program {
		item := &ir.VarRef{Typed: ir.Typed{T: printed.Type}, Var: printed}
		body := []ir.Stmt{&ir.Print{Items: []ir.Expr{item}}}
		return &ir.Program{Globals: []*ir.Var{added}, Entry: &ir.Func{Result: ir.Void, Body: body}}
	}
	old, anew := &ir.Var{Name: "x", Type: ir.Int64}, &ir.Var{Name: "x", Type: ir.Int64}
	compiler := quad.NewCompiler()
	compiler.Compile(printing(old, old))
	compiler.Try(printing(anew, anew))
	listing := compiler.Compile(printing(anew, old)).Listing(quad.Addresses)
	if got, want := rows(listing), "GOTO 4 | PRINT 1000 | END"; got != want || listing.Rows[0].Number != 3 {
		t.Errorf("got %s from row %d, want %s from row 3", got, listing.Rows[0].Number, want)
	}
	if diff := cmp.Diff([]quad.ListedVariable{{Name: "x#2", Type: "int", Address: 1001}}, listing.Globals); diff != "" {
		t.Error(diff)
	}
}
