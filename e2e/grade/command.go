package grade

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// ErrCannotRun reports that the shell could not find or start a [Shell] command.
var ErrCannotRun = errors.New("cannot run the command")

// A Command is a [Runner] for a compiler that takes flags as aula does. It runs
// "Path Args… FLAGS… FILES…" in a scratch folder that holds the case's files.
type Command struct {
	Path string
	Args []string
	Env  []string // added to this process's environment
}

// Run implements [Runner].
func (r Command) Run(ctx context.Context, c *Case) (Outcome, error) {
	path, err := exec.LookPath(r.Path)
	if err == nil {
		path, err = filepath.Abs(path)
	}
	if err != nil {
		return Outcome{}, err
	}
	return inScratch(c, func(dir string) (Outcome, error) {
		args := slices.Concat(r.Args, c.Flags)
		for _, file := range c.Files {
			name := filepath.FromSlash(file.Name)
			if strings.HasPrefix(name, "-") {
				name = "." + string(filepath.Separator) + name
			}
			args = append(args, name)
		}
		cmd := exec.Command(path, args...)
		cmd.Dir = dir
		cmd.Env = append(cmd.Environ(), r.Env...)
		return supervise(ctx, cmd, c.Stdin)
	})
}

// A Shell is a [Runner] for a command line such as "python3 mine.py {}", in the syntax of sh or,
// on Windows, of cmd.exe. Each {} stands for the case's files, which otherwise come last; a case's
// flags are not passed.
//
// The line runs in the current folder, so it means what it would if typed. The files are copies
// in a scratch folder, and their names reach the shell only as variables: no name can be split
// or taken for a command.
type Shell string

const placeholder = "{}"

// Run implements [Runner].
func (s Shell) Run(ctx context.Context, c *Case) (Outcome, error) {
	return inScratch(c, func(dir string) (Outcome, error) {
		env := os.Environ()
		var references []string
		for i, file := range c.Files {
			name := fmt.Sprint("AULA_FILE_", i+1)
			env = append(env, name+"="+filepath.Join(dir, file.Name))
			references = append(references, fmt.Sprintf(shellVariable, name))
		}
		cmd := shellCommand(s.expand(strings.Join(references, " ")))
		cmd.Env = env
		outcome, err := supervise(ctx, cmd, c.Stdin)
		// A mistyped command must not pass for a compiler that rejects every program.
		if err == nil && outcome.Stopped == "" && slices.Contains(shellFailures, outcome.Status) {
			err = fmt.Errorf("%w: %s", ErrCannotRun, strings.TrimSpace(excerpt(outcome.Stderr)))
		}
		return outcome, err
	})
}

// expand puts files in place of each {}, stepping out of any quotes that the user put around it.
func (s Shell) expand(files string) string {
	line := strings.TrimSpace(string(s))
	if !strings.Contains(line, placeholder) {
		return line + " " + files
	}
	var out strings.Builder
	quote := ""
	for line != "" {
		size := 1
		switch char := line[:1]; {
		case strings.HasPrefix(line, placeholder):
			out.WriteString(quote + files + quote)
			line = line[len(placeholder):]
			continue
		case char == shellEscape && quote != "'":
			size = min(2, len(line))
		case char == quote:
			quote = ""
		case quote == "" && strings.Contains(shellQuotes, char):
			quote = char
		}
		out.WriteString(line[:size])
		line = line[size:]
	}
	return out.String()
}

// inScratch calls run with a folder that holds the case's files, and then removes the folder.
func inScratch(c *Case, run func(dir string) (Outcome, error)) (Outcome, error) {
	dir, err := os.MkdirTemp("", "aula-case-")
	if err != nil {
		return Outcome{}, err
	}
	defer os.RemoveAll(dir)
	for _, file := range c.Files {
		if !filepath.IsLocal(file.Name) {
			return Outcome{}, fmt.Errorf("%w: %s", ErrBadSection, file.Name)
		}
		path := filepath.Join(dir, file.Name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, file.Data, 0o666)); err != nil {
			return Outcome{}, err
		}
	}
	return run(dir)
}
