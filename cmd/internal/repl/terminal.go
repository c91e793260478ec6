package repl

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/peterh/liner"
)

// A terminal reads lines with editing and history.
type terminal struct {
	editor     *liner.State
	interrupts chan os.Signal
}

func openTerminal() *terminal {
	t := &terminal{editor: liner.NewLiner(), interrupts: make(chan os.Signal, 1)}
	// A Ctrl-C between a prompt and a run must not end aula with the terminal left raw.
	signal.Notify(t.interrupts, os.Interrupt)
	t.editor.SetCtrlCAborts(true)
	t.editor.SetMultiLineMode(true)
	// The editor would drop a tab, and so join the words of pasted code.
	t.editor.SetWordCompleter(func(line string, at int) (string, []string, string) {
		runes := []rune(line)
		return string(runes[:at]), []string{"    "}, string(runes[at:])
	})
	return t
}

func (t *terminal) readLine(prompt string) (string, error) {
	line, err := t.editor.Prompt(prompt)
	switch {
	case errors.Is(err, liner.ErrPromptAborted):
		return "", errAbandoned
	case errors.Is(err, io.EOF):
		fmt.Println() // Ctrl-D leaves the cursor after the prompt.
	case err == nil && strings.TrimSpace(line) != "":
		t.editor.AppendHistory(line)
	}
	return line, err
}

func (t *terminal) close() {
	t.editor.Close()
	signal.Stop(t.interrupts)
}
