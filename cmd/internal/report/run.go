package report

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"strings"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/cmd/internal/driver"
	rt "github.com/aula/aula/runtime"
)

// What a Run keeps at most.
const (
	maxHead        = 512 << 10 // bytes at the start of the output
	maxTail        = 64 << 10  // bytes at its end
	maxFigures     = 100
	maxFigureBytes = 32 << 20 // of all figures, in base 64
)

// A Run is what a program did, cut to a size that a page can hold.
type Run struct {
	Status int
	// Output is all the output or, if Skipped is not 0, its start. That many
	// bytes lie between it and Tail.
	Output, Tail   string
	Skipped        int64
	Figures        []Figure
	SkippedFigures int
	Failure        *Failure // nil unless an error stopped the program
	Finals         map[*ir.Symbol]string
}

// A Figure is a picture that a program drew.
type Figure struct {
	Title string
	PNG   string // in base 64
}

// URL returns an address that holds the whole picture.
func (f Figure) URL() template.URL { return template.URL("data:image/png;base64," + f.PNG) }

// A Failure is a run-time error.
type Failure struct {
	Message, File string
	Line          int
	Text          string // as a terminal shows it, with the calls in progress
}

// Interrupted reports whether the program was stopped before its end.
func (r *Run) Interrupted() bool { return r.Status == rt.StatusInterrupted }

// Record runs a runnable program on the virtual machine, until it ends or ctx
// does. It saves no files. The host's Stdout, if it has one, gets a copy of the
// output, and its Stderr one of a run-time error.
func Record(ctx context.Context, c *driver.Compilation, host rt.Host) *Run {
	r := &recorder{echo: host.Stdout}
	host.Stdout, host.Events = r, true
	// The status tells of an interruption, and the result is valid after one.
	result, _ := c.Watch(ctx, host)
	r.run.Status, r.run.Finals = result.Status, result.Finals
	if r.run.Failure != nil && host.Stderr != nil {
		fmt.Fprint(host.Stderr, r.run.Failure.Text)
	}
	r.closeOutput()
	return &r.run
}

// A recorder reads a program's events, which the runtime writes whole.
type recorder struct {
	run         Run
	echo        io.Writer
	head, tail  []byte
	figureBytes int
}

func (r *recorder) Write(data []byte) (int, error) {
	for line := range bytes.Lines(data) {
		var e struct {
			Event, Title, Text, PNG, Message, File string
			Line                                   int
		}
		if err := json.Unmarshal(line, &e); err != nil {
			return 0, err
		}
		switch e.Event {
		case "output":
			r.print(e.Text)
		case "show":
			r.print("[" + e.Title + "] " + e.Text + "\n")
		case "figure":
			r.addFigure(Figure{e.Title, e.PNG})
		case "error":
			r.run.Failure = &Failure{e.Message, e.File, e.Line, e.Text}
		}
	}
	return len(data), nil
}

func (r *recorder) print(text string) {
	if r.echo != nil {
		fmt.Fprint(r.echo, text)
	}
	fits := min(len(text), maxHead-len(r.head))
	r.head, r.tail = append(r.head, text[:fits]...), append(r.tail, text[fits:]...)
	if extra := len(r.tail) - maxTail; extra > 0 {
		r.tail = r.tail[extra:]
		r.run.Skipped += int64(extra)
	}
}

// closeOutput drops the halves of any characters that the cut has split.
func (r *recorder) closeOutput() {
	if r.run.Skipped == 0 {
		r.run.Output = string(r.head) + string(r.tail)
		return
	}
	r.run.Output, r.run.Tail = strings.ToValidUTF8(string(r.head), ""), strings.ToValidUTF8(string(r.tail), "")
	r.run.Skipped += int64(len(r.head) + len(r.tail) - len(r.run.Output) - len(r.run.Tail))
}

func (r *recorder) addFigure(figure Figure) {
	if len(r.run.Figures) == maxFigures || r.figureBytes+len(figure.PNG) > maxFigureBytes {
		r.run.SkippedFigures++
		return
	}
	r.figureBytes += len(figure.PNG)
	r.run.Figures = append(r.run.Figures, figure)
}
