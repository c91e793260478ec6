package runtime

import (
	"bufio"
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	goruntime "runtime"
	"strings"
	"testing"
)

// nativeProgram is the path of testdata/program, built.
type nativeProgram string

func (p nativeProgram) command(scenario string) (*exec.Cmd, *bytes.Buffer) {
	command, stderr := exec.Command(string(p), scenario), new(bytes.Buffer)
	command.Stderr = stderr
	command.Env = append(os.Environ(), "AULA_EVENTS=", "AULA_SEED=")
	return command, stderr
}

func TestNativeProgram(t *testing.T) {
	path := filepath.Join(t.TempDir(), "program.exe")
	if output, err := exec.Command("go", "build", "-buildvcs=false", "-o", path, "./testdata/program").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	program := nativeProgram(path)
	t.Run("endings", program.testEndings)
	t.Run("bad seed", program.testBadSeed)
	t.Run("closed pipe", program.testClosedPipe)
	t.Run("interrupt", program.testInterrupt)
}

func (p nativeProgram) testEndings(t *testing.T) {
	for _, test := range []struct {
		scenario, stdout, stderr string
		status                   int
	}{
		{"end", "done\n", "", 1},
		{"index", "before\n", "src/año 1.fi:20: runtime error: index -1 is outside 0..2\n" +
			"    in len at src/año 1.fi:20\n    in index at src/año 1.fi:12\n", 3},
		{"unset", "", "b.fi:40: runtime error: " + UnsetFailure().Error() +
			"\n    in Node.get at b.fi:40\n    in unset at b.fi:30\n", 3},
		{"deep", "", "b.fi:64: runtime error: " + TooDeep().Error() + "\n" +
			strings.Repeat("    in down at b.fi:64\n", 10) + "    and 499991 more calls\n", 3},
		{"closure", "", "b.fi:72: runtime error: division by zero: 7 / 0\n    in closure at b.fi:72\n", 3},
		{"bug", "", "aula: internal error (makeslice: len out of range); this is a bug in aula, not in your program\n", 2},
	} {
		command, stderr := p.command(test.scenario)
		stdout, _ := command.Output()
		want(t, string(stdout), test.stdout)
		want(t, stderr.String(), test.stderr)
		want(t, command.ProcessState.ExitCode(), test.status)
	}
}

func (p nativeProgram) testBadSeed(t *testing.T) {
	command, stderr := p.command("end")
	command.Env = append(command.Env, "AULA_SEED=six")
	stdout, _ := command.Output()
	want(t, string(stdout), "")
	want(t, stderr.String(), "aula: AULA_SEED must be a 64-bit integer, not \"six\"\n")
	want(t, command.ProcessState.ExitCode(), StatusTrouble)
}

// start starts command and waits for its first line.
func start(t *testing.T, command *exec.Cmd) (pipe io.Closer, rest io.Reader) {
	t.Helper()
	stdout, err := command.StdoutPipe()
	must(t, err)
	must(t, command.Start())
	lines := bufio.NewReader(stdout)
	_, err = lines.ReadString('\n')
	must(t, err)
	return stdout, lines
}

func (p nativeProgram) testClosedPipe(t *testing.T) {
	command, stderr := p.command("endless")
	pipe, _ := start(t, command)
	must(t, pipe.Close())
	_ = command.Wait()
	want(t, stderr.String(), "")
	want(t, command.ProcessState.ExitCode(), 1) // the program's own Status
}

func (p nativeProgram) testInterrupt(t *testing.T) {
	if goruntime.GOOS == "windows" {
		t.Skip("Windows cannot send Ctrl-C to one process")
	}
	for _, scenario := range []string{"silent", "endless"} {
		command, stderr := p.command(scenario)
		_, rest := start(t, command)
		must(t, command.Process.Signal(os.Interrupt))
		output, err := io.ReadAll(rest)
		must(t, err)
		_ = command.Wait()
		want(t, strings.ReplaceAll(string(output), "again\n", ""), "") // whole lines only
		want(t, stderr.String(), "")
		want(t, command.ProcessState.ExitCode(), StatusInterrupted)
	}
}

func TestHostFromEnvironment(t *testing.T) {
	t.Setenv("AULA_SEED", "-7")
	t.Setenv("AULA_FIGURES", "out")
	t.Setenv("AULA_EVENTS", "1")
	host, err := HostFromEnvironment()
	must(t, err)
	want(t, *host.Seed, -7)
	want(t, host.Figures, "out")
	want(t, host.Events, true)
}

func TestNullDeviceIsNoTerminal(t *testing.T) {
	if goruntime.GOOS == "windows" {
		t.Skip("NUL passes for a console on Windows")
	}
	null, err := os.Open(os.DevNull)
	must(t, err)
	want(t, isTerminal(null), false)
	must(t, null.Close())
}
