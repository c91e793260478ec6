package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"
)

// A job is a command to time.
type job struct {
	args   []string     // empty for a peer that is not installed
	before func() error // if set, runs before each run and is not timed
	status int          // the exit status that it must have
	output *answer      // if set, the output that it must have
}

// An answer is the output that several jobs share. The first run sets it.
type answer struct {
	digest [sha256.Size]byte
	source string // who gave it; empty until then
}

// knownAnswer returns an answer that is known before any run.
func knownAnswer(text string) *answer {
	return &answer{sha256.Sum256([]byte(text)), "the expected text"}
}

// match compares an output with the answer.
func (a *answer) match(source string, output io.Reader) error {
	hash := sha256.New()
	if _, err := io.Copy(withoutReturns{hash}, output); err != nil {
		return err
	}
	digest := [sha256.Size]byte(hash.Sum(nil))
	if a.source == "" {
		*a = answer{digest, source}
	}
	if digest != a.digest {
		return fmt.Errorf("the output of %s differs from %s", source, a.source)
	}
	return nil
}

// withoutReturns drops the carriage returns that C, Python and Lua write on Windows.
type withoutReturns struct{ io.Writer }

func (w withoutReturns) Write(p []byte) (int, error) {
	_, err := w.Writer.Write(bytes.ReplaceAll(p, []byte{'\r'}, nil))
	return len(p), err
}

// compare runs each job several times and returns their median costs. The jobs
// take turns, and each round starts with another, so that a change in the
// machine's load falls on all alike.
func (b *bench) compare(runs int, jobs ...job) ([]cost, error) {
	samples := make([][]cost, len(jobs))
	for round := range runs {
		for turn := range jobs {
			i := (round + turn) % len(jobs)
			if len(jobs[i].args) == 0 {
				continue
			}
			sample, err := b.time(jobs[i])
			if err != nil {
				return nil, err
			}
			samples[i] = append(samples[i], sample)
		}
	}
	costs := make([]cost, len(jobs))
	for i := range jobs {
		costs[i] = medianCost(samples[i])
	}
	return costs, nil
}

// time runs a job once. Its output goes to a file, since the reader of a pipe
// would compete with it for the processor.
func (b *bench) time(j job) (cost, error) {
	if j.before != nil {
		if err := j.before(); err != nil {
			return cost{}, err
		}
	}
	output, err := os.CreateTemp(b.dir, "output-")
	if err != nil {
		return cost{}, err
	}
	defer os.Remove(output.Name())
	defer output.Close()
	spent, err := b.timeInto(output, j)
	if err != nil || j.output == nil {
		return spent, err
	}
	if _, err := output.Seek(0, io.SeekStart); err != nil {
		return cost{}, err
	}
	return spent, j.output.match("`"+commandLine(j.args)+"`", output)
}

func (b *bench) timeInto(output *os.File, j job) (cost, error) {
	record := filepath.Join(b.dir, "record")
	var messages bytes.Buffer
	command := b.command(append([]string{b.stopwatch, record}, j.args...)...)
	command.Stdout, command.Stderr = output, &messages
	if err := command.Run(); err != nil {
		return cost{}, fmt.Errorf("%s: %w\n%s", commandLine(j.args), err, excerpt(messages.Bytes()))
	}
	spent, status, err := readRecord(record)
	if err == nil && status != j.status {
		err = fmt.Errorf("%s: exit status %d, not %d\n%s", commandLine(j.args), status, j.status, excerpt(messages.Bytes()))
	}
	return spent, err
}

// readRecord reads what the stopwatch wrote.
func readRecord(path string) (spent cost, status int, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return cost{}, 0, err
	}
	var elapsed time.Duration
	var peak int64
	if _, err := fmt.Sscan(string(text), &elapsed, &peak, &status); err != nil {
		return cost{}, 0, fmt.Errorf("reading the stopwatch: %w", err)
	}
	if peak == 0 {
		return cost{elapsed.Seconds(), unknown}, status, nil
	}
	return cost{elapsed.Seconds(), float64(peak) / 1e6}, status, nil
}
