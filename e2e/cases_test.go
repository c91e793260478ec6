package e2e

import (
	"path/filepath"
	"testing"
	"time"

	"github.com/aula/aula/e2e/grade"
	"github.com/aula/aula/front"
	"github.com/aula/aula/front/source"
)

// hangLimit only keeps a hung program from hanging the tests.
const hangLimit = 3 * time.Minute

func native() grade.Command { return grade.Command{Path: aula, Args: []string{"run"}} }

func onVM() grade.Command { return grade.Command{Path: aula, Args: []string{"run", "--vm"}} }

// allCases returns the cases under testdata and the examples.
func allCases(t testing.TB) []*grade.Case {
	t.Helper()
	cases, err := grade.Find([]string{filepath.Join("testdata", "cases"), filepath.Join("..", "examples")}, grade.FindOptions{})
	if err != nil || len(cases) == 0 {
		t.Fatalf("found %d cases: %v", len(cases), err)
	}
	return cases
}

// Each case does what it should, and the engines agree even on what the case
// does not say, such as the words of an error and its trace.
func TestCases(t *testing.T) {
	cases := allCases(t)
	results := map[string][]*grade.Result{}
	for name, runner := range map[string]grade.Runner{"native": native(), "vm": onVM()} {
		var err error
		if results[name], err = grade.Grade(t.Context(), cases, grade.Options{Runner: runner, Timeout: hangLimit}); err != nil {
			t.Fatal(err)
		}
	}
	for i, c := range cases {
		t.Run(filepath.Base(filepath.Dir(c.Name))+"/"+filepath.Base(c.Name), func(t *testing.T) {
			for engine, all := range results {
				if !all[i].Passed() {
					t.Errorf("%s: %s", engine, all[i])
				}
			}
			compareEngines(t, results["native"][i].Got, results["vm"][i].Got)
		})
	}
}

// parse parses a case's files, without its flags.
func parse(t testing.TB, c *grade.Case) *front.Program {
	t.Helper()
	var files []*source.File
	for _, saved := range c.Files {
		file, err := source.Decode(saved.Name, saved.Data)
		if err != nil {
			t.Fatalf("%s: %v", c.Name, err)
		}
		files = append(files, file)
	}
	program, err := front.Parse(files, front.Options{})
	if err != nil {
		t.Fatalf("%s: %v", c.Name, err)
	}
	return program
}
