// Stopwatch runs a command and records its wall time and peak memory.
//
//	stopwatch RECORD PATH [ARG…]
//
// It writes nanoseconds, bytes and the exit status to the file RECORD. On Linux
// a process's peak memory starts at that of its parent, so the benchmark, which
// holds large programs, cannot be the parent of what it measures. This program
// imports little in order to stay as small as any Go program.
package main

import (
	"errors"
	"os"
	"strconv"
	"time"
)

// limit stops a run that has become quadratic or endless.
const limit = 2 * time.Minute

func main() {
	if err := run(os.Args[1:]); err != nil {
		_, _ = os.Stderr.WriteString("stopwatch: " + err.Error() + "\n")
		os.Exit(2)
	}
}

func run(args []string) error {
	if len(args) < 2 {
		return errors.New("usage: stopwatch RECORD PATH [ARG…]")
	}
	record, command := args[0], args[1:]
	streams := &os.ProcAttr{Files: []*os.File{os.Stdin, os.Stdout, os.Stderr}}
	start := time.Now()
	process, err := os.StartProcess(command[0], command, streams)
	if err != nil {
		return err
	}
	timer := time.AfterFunc(limit, func() { stop(process) })
	state, err := process.Wait()
	elapsed := time.Since(start)
	if err != nil {
		return err
	}
	if !timer.Stop() {
		return errors.New("stopped after " + limit.String())
	}
	var text []byte
	for _, figure := range []int64{int64(elapsed), peakMemory(state), int64(state.ExitCode())} {
		text = append(strconv.AppendInt(text, figure, 10), '\n')
	}
	return os.WriteFile(record, text, 0o600)
}

// stop interrupts a process, so that it can end the compiler that it started,
// and kills it if that is not enough.
func stop(process *os.Process) {
	if process.Signal(os.Interrupt) == nil {
		time.Sleep(5 * time.Second)
	}
	_ = process.Kill()
}
