package ide

import (
	"maps"
	"slices"
	"strings"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/cmd/internal/driver"
	"github.com/aula/aula/cmd/internal/ide/runner"
	"github.com/aula/aula/cmd/internal/report"
	"github.com/aula/aula/front/source"
)

// keptOutput is how much of the start of a run's output a report shows, and of its end.
const keptOutput = 64 << 10

// A recording is what a run did, for the symbol table and the report.
type recording struct {
	job      runner.Job
	run      report.Run
	finals   map[int]string // nil after a native run
	rejected bool
}

func (r *recording) add(event runner.Event) {
	switch event.Kind {
	case "output":
		r.addOutput(event.Text, event.Skipped)
	case "figure":
		r.run.Figures = append(r.run.Figures, report.Figure{Title: event.Title, PNG: event.PNG})
	case "error":
		r.run.Failure = &report.Failure{Message: event.Message, File: event.File, Line: event.Line, Text: event.Text}
		if event.Message == "" {
			r.run.Failure.Message = strings.TrimSpace(event.Text)
		}
	case "finals":
		r.finals = map[int]string{}
		maps.Copy(r.finals, event.Finals)
	case "rejected":
		r.rejected = true
	case "exit":
		r.run.Status = *event.Status
	}
}

func (r *recording) addOutput(text string, skipped int64) {
	run := &r.run
	if skipped > 0 {
		run.Skipped += int64(len(run.Tail)) + skipped
		run.Tail = ""
	}
	if run.Skipped == 0 && len(run.Output)+len(text) <= keptOutput {
		run.Output += text
		return
	}
	rest := run.Tail + text
	run.Tail = runner.Tail(rest, keptOutput)
	if run.Skipped += int64(len(rest) - len(run.Tail)); run.Skipped == 0 {
		run.Output, run.Tail = run.Output+run.Tail, ""
	}
}

// runOf returns the recorded run if it was of this very program, and otherwise nil.
func (r *recording) runOf(c *driver.Compilation) *report.Run {
	isSame := func(input driver.Input, file *source.File) bool {
		return input.Name == file.Name && source.NewFile("", string(input.Data)).Text == file.Text
	}
	if r == nil || r.job.Options.Language != c.Options.Language || r.job.Options.Strict != c.Options.Strict ||
		!slices.EqualFunc(r.job.Inputs, c.Syntax.Sources(), isSame) {
		return nil
	}
	run := r.run
	if r.finals != nil {
		run.Finals = map[*ir.Symbol]string{}
	}
	for row, value := range r.finals {
		run.Finals[c.Symbols[row]] = value
	}
	return &run
}
