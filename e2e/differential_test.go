package e2e

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aula/aula/check"
	"github.com/aula/aula/codegen/quad"
	"github.com/aula/aula/codegen/vm"
	"github.com/aula/aula/e2e/gen"
	"github.com/aula/aula/e2e/grade"
	"github.com/aula/aula/front"
	rt "github.com/aula/aula/runtime"
)

var (
	programCount = flag.Int("programs", 10, "how many random programs of each language and edition the engines are compared on")
	firstSeed    = flag.Uint64("first-seed", 1, "the seed of the first of them")
	onlyDialects = flag.String("only", "", "the languages and editions to generate programs of, with commas between; empty means all")
)

// chosen returns those of the languages, or of the editions, that -only asks for.
func chosen[Name ~string](t testing.TB, all []Name) []Name {
	t.Helper()
	if *onlyDialects == "" {
		return all
	}
	names := strings.Split(*onlyDialects, ",")
	for _, name := range names {
		if !slices.Contains(front.Languages(), front.Language(name)) && !slices.Contains(front.Editions(), front.Edition(name)) {
			t.Fatalf("-only: %q is none of %v and %v", name, front.Languages(), front.Editions())
		}
	}
	return slices.DeleteFunc(slices.Clone(all), func(name Name) bool { return !slices.Contains(names, string(name)) })
}

// generated returns a random program as a case. Every third is strict, every
// second a stress program, and every fifth has errors and is run all the same.
func generated(t testing.TB, language front.Language, edition front.Edition, seed uint64) *grade.Case {
	t.Helper()
	options := gen.Options{
		Language: string(language), Edition: string(edition), Seed: seed,
		Strict: seed%3 == 0, Stress: seed%2 == 0, Broken: seed%5 == 0,
	}
	flags := []string{fmt.Sprint("--keep-going=", options.Broken)}
	if edition != "" {
		// Only a strict program differs from one edition to the next, so most are.
		options.Strict = !options.Strict
		flags = append(flags, "--edition="+options.Edition)
	}
	text, err := gen.Program(options)
	if err != nil {
		t.Fatal(err)
	}
	return &grade.Case{
		Name:  options.Command(),
		Files: []grade.File{{Name: "main" + language.FileExtensions()[0], Data: []byte(text)}},
		Flags: append(flags, fmt.Sprint("--strict=", options.Strict)),
	}
}

func TestEnginesAgree(t *testing.T) {
	const together = 100 // few enough that the cache keeps them until they have run
	var cases []*grade.Case
	for i := range uint64(*programCount) {
		for _, language := range chosen(t, front.Languages()) {
			cases = append(cases, generated(t, language, "", *firstSeed+i))
		}
		for _, edition := range chosen(t, front.Editions()) {
			cases = append(cases, generated(t, edition.Language(), edition, *firstSeed+i))
		}
	}
	for group := range slices.Chunk(cases, together) {
		t.Run("group", func(t *testing.T) {
			// The rest are built alone, since only then is Go given a profile, and inlines more.
			linkTogether(t, group[:len(group)*4/5])
			for _, c := range group {
				t.Run(c.Name, func(t *testing.T) {
					t.Parallel()
					expectAgreement(t, c)
				})
			}
		})
	}
}

func expectAgreement(t *testing.T, c *grade.Case) {
	t.Log(c.Name)
	compiled, interpreted := runCase(t, native(), c), runCase(t, onVM(), c)
	ending := 0
	if slices.Contains(c.Flags, "--keep-going=true") {
		ending = 1
	}
	if compiled.Status != ending && compiled.Status != rt.StatusFailed {
		t.Fatalf("status %d\n%s", compiled.Status, compiled.Stderr)
	}
	compareEngines(t, compiled, interpreted)
	if first, second, found := gen.Contradiction(interpreted.Stdout); found {
		t.Errorf("one value was printed as %q and as %q", first, second)
	}
}

// untilHung ends a run that a fault has made endless, so that its seed is reported.
func untilHung(t *testing.T) context.Context {
	ctx, cancel := context.WithTimeout(t.Context(), hangLimit)
	t.Cleanup(cancel)
	return ctx
}

func runCase(t *testing.T, runner grade.Runner, c *grade.Case) grade.Outcome {
	t.Helper()
	ctx := untilHung(t)
	outcome, err := runner.Run(ctx, c)
	if err != nil || ctx.Err() != nil {
		t.Fatal(errors.Join(err, ctx.Err()))
	}
	return outcome
}

func compareEngines(t *testing.T, compiled, interpreted grade.Outcome) {
	t.Helper()
	for _, outcome := range []*grade.Outcome{&compiled, &interpreted} {
		// The depth at which recursion is stopped may differ, and so may the call.
		if start, _, ranAway := strings.Cut(outcome.Stderr, rt.TooDeep().Message("en")); ranAway {
			outcome.Stderr = start[:strings.LastIndexByte(start, '\n')+1]
		}
	}
	if diff := cmp.Diff(compiled, interpreted); diff != "" {
		t.Errorf("the engines differ (-native +vm):\n%s", diff)
	}
}

// Both engines run the inferred program, so inference needs an oracle of its
// own: the same program with every value tagged.
func TestInferenceKeepsMeaning(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+10*uint64(*programCount); seed++ {
		c := generated(t, front.Simple, "", seed)
		run := func(options check.Options) string {
			var output strings.Builder
			program := quad.Compile(check.Check(parse(t, c), options).Program)
			if _, err := vm.Run(t.Context(), program, vm.Options{Host: rt.Host{Stdout: &output, Stderr: &output}}); err != nil {
				t.Fatal(err)
			}
			return output.String()
		}
		if diff := cmp.Diff(run(check.Options{KeepDynamic: true}), run(check.Options{})); diff != "" {
			t.Errorf("%s (-tagged +inferred):\n%s", c.Name, diff)
		}
	}
}
