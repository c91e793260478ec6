package say

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/aula/aula/front/diag"
)

func TestLocaleComesFromTheFirstVariableThatIsSet(t *testing.T) {
	for _, test := range []struct {
		aula, all, lang string
		want            diag.Locale
	}{
		{"", "", "", diag.English}, {"", "", "es_GT.UTF-8", diag.Spanish}, {"", "C", "es_MX", diag.English},
		{"ES", "en_US", "", diag.Spanish}, {"", "", "et_EE", diag.English}, {"", "", "eskimo", diag.English},
	} {
		for name, value := range map[string]string{"AULA_LOCALE": test.aula, "LC_ALL": test.all, "LC_MESSAGES": "", "LANG": test.lang} {
			t.Setenv(name, value)
		}
		if got := DefaultLocale(); got != test.want {
			t.Errorf("%+v: got %s", test, got)
		}
	}
}

func TestErrorsAreWordedAllTheWayDown(t *testing.T) {
	_, cause := os.Open(filepath.Join(t.TempDir(), "falta"))
	err := Phrase{En: "cannot read %s: %s", Es: "no se puede leer %s: %s"}.Err("100%d", Cause(cause))
	if got, want := Error(err, diag.Spanish), "no se puede leer 100%d: no existe ese archivo o carpeta"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Every Phrase in the command's source has both languages, with the same verbs.
func TestPhrasesAgree(t *testing.T) {
	verb, phrases := regexp.MustCompile(`%[-+#.\d]*[a-z]`), 0
	verbs := func(format string) []string {
		return slices.Sorted(slices.Values(verb.FindAllString(regexp.MustCompile(`\[\d\]`).ReplaceAllString(format, ""), -1)))
	}
	forEachLiteral(t, func(position token.Position, fields map[string]string) {
		english, hasEnglish := fields["En"]
		spanish, hasSpanish := fields["Es"]
		if hasEnglish {
			phrases++
		}
		if hasEnglish != hasSpanish || !slices.Equal(verbs(english), verbs(spanish)) {
			t.Errorf("%s: %s and %s do not agree", position, english, spanish)
		}
	})
	if phrases == 0 {
		t.Error("found no phrase")
	}
}

// forEachLiteral visits the composite literals under cmd, with the source of
// their keyed fields.
func forEachLiteral(t *testing.T, visit func(token.Position, map[string]string)) {
	positions := token.NewFileSet()
	err := filepath.WalkDir("..", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.Name() == "node_modules" {
			return filepath.SkipDir
		}
		if !strings.HasSuffix(path, ".go") {
			return nil
		}
		text, _ := os.ReadFile(path)
		file, err := parser.ParseFile(positions, path, text, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			if literal, ok := node.(*ast.CompositeLit); ok {
				fields := map[string]string{}
				for _, element := range literal.Elts {
					if field, ok := element.(*ast.KeyValueExpr); ok {
						if key, ok := field.Key.(*ast.Ident); ok {
							fields[key.Name] = string(text[positions.Position(field.Value.Pos()).Offset:positions.Position(field.Value.End()).Offset])
						}
					}
				}
				visit(positions.Position(literal.Pos()), fields)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
