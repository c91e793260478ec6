package diag_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aula/aula/front/diag"
	"github.com/aula/aula/front/source"
)

// spanOf returns the place of the first word in a file that holds text.
func spanOf(text, word string) source.Span {
	start := strings.Index(text, word)
	return source.NewFile("a.fi", text).Span(start, start+len(word))
}

func printed(t *testing.T, printer diag.Printer, list diag.List) string {
	t.Helper()
	var out strings.Builder
	if err := printer.Print(&out, list); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestCaretsStandUnderTheSpan(t *testing.T) {
	long := strings.Repeat
	tests := []struct{ name, text, word, wantLine, wantCarets string }{
		{"plain", "x = abc;", "abc", "x = abc;", "    ^^^"},
		{"tabs", "\tx =\tabc;", "abc", "\tx =\tabc;", "\t   \t^^^"},
		{"wide characters", "漢字 = 名;", "名", "漢字 = 名;", "       ^^"},
		{"combining marks", "an\u0303o = e\u0301;", "e\u0301", "an\u0303o = e\u0301;", "      ^"},
		{"control characters", "\x1b x", "x", "␛ x", "  ^"},
		{"empty span", "x", "", "x", "^"},
		{"several lines", "a {\nb\n}", "{\nb\n}", "a {", "  ^"},
		{"long line", long("a", 500) + "X" + long("b", 500), "X", "…" + long("a", 70) + "X" + long("b", 70) + "…", long(" ", 71) + "^"},
		{"long span", long("a", 500), long("a", 500), long("a", 140) + "…", long("^", 70)},
	}
	for _, test := range tests {
		var list diag.List
		list.Add(diag.MissingSemicolon, spanOf(test.text, test.word))
		_, got, _ := strings.Cut(printed(t, diag.Printer{}, list), "\n")
		if diff := cmp.Diff("     1 | "+test.wantLine+"\n       | "+test.wantCarets+"\n", got); diff != "" {
			t.Errorf("%s:\n%s", test.name, diff)
		}
	}
}

func withNotes() (list diag.List) {
	const text = "int n;\nint n;"
	first := spanOf(text, "n;")
	list.Add(diag.Redeclared, first.File.Span(11, 12), "n").
		Related(first.File.Span(4, 5), diag.Say("note.first")).
		Hint(diag.Say("hint.nearest", "m"))
	return list
}

func TestSpanishKeepsTheSeverityInEnglish(t *testing.T) {
	const want = "a.fi:2:5: error: ya existe una declaración de `n` [E304]\n" +
		"     2 | int n;\n       |     ^\n" +
		"  nota: la primera declaración está aquí (a.fi:1:5)\n" +
		"     1 | int n;\n       |     ^\n" +
		"  pista: ¿quisiste decir `m`?\n"
	if diff := cmp.Diff(want, printed(t, diag.Printer{Locale: diag.Spanish}, withNotes())); diff != "" {
		t.Error(diff)
	}
}

func TestColorAddsOnlyEscapes(t *testing.T) {
	list := withNotes()
	list.Add(diag.PowerChain, list[0].Span)
	colored := printed(t, diag.Printer{Color: true}, list)
	for _, want := range []string{"\x1b[1;31merror:\x1b[0m", "\x1b[1;33mwarning:\x1b[0m"} {
		if !strings.Contains(colored, want) {
			t.Errorf("no %q in %q", want, colored)
		}
	}
	stripped := regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(colored, "")
	if diff := cmp.Diff(printed(t, diag.Printer{}, list), stripped); diff != "" {
		t.Error(diff)
	}
}

func TestWhatPassesTheLimitIsCounted(t *testing.T) {
	var list diag.List
	for range diag.MaxPrinted + 3 {
		list.Add(diag.PowerChain, spanOf("x", "x"))
	}
	for range diag.MaxPrinted + 7 {
		list.Add(diag.MissingSemicolon, spanOf("x", "x"))
	}
	got := printed(t, diag.Printer{}, list)
	if errors := strings.Count(got, ": error: "); errors != diag.MaxPrinted {
		t.Errorf("%d errors were printed", errors)
	}
	if want := "warnings not shown: 3\nerrors not shown: 7\n"; !strings.HasSuffix(got, want) {
		t.Errorf("the output ends with %q, not %q", got[len(got)-len(want):], want)
	}
}

func TestRecordsHoldPlacesAndNotes(t *testing.T) {
	want := []diag.Record{{
		Location: diag.Location{File: "a.fi", Line: 2, Column: 5, EndLine: 2, EndColumn: 6},
		Severity: diag.Error, Phase: diag.Semantic, Code: "E304", Message: "`n` is already declared",
		Notes: []diag.NoteRecord{
			{Location: &diag.Location{File: "a.fi", Line: 1, Column: 5, EndLine: 1, EndColumn: 6}, Message: "the first one is here"},
			{Message: "did you mean `m`?"},
		},
	}}
	if diff := cmp.Diff(want, withNotes().Records(diag.English)); diff != "" {
		t.Error(diff)
	}
}
