package main

import (
	"embed"
	"fmt"
	"path"
	"strings"
)

//go:embed testdata
var testdata embed.FS

// A program is a source file in testdata/NAME, beside its twins in other languages.
type program struct {
	name, extension string
	covers          string

	// A program with twins in Python and Lua runs on the VM at their smaller
	// size: the one occurrence of size in its text gives way to vmSize.
	size, vmSize string
}

var programs = []program{
	{name: "fib", extension: ".fi", covers: "recursive calls", size: "fib(39)", vmSize: "fib(34)"},
	{name: "hanoi", extension: ".basic", covers: "recursive calls with no result"},
	{name: "queens", extension: ".fi", covers: "backtracking on fields", size: "largest = 13", vmSize: "largest = 12"},
	{name: "matrix", extension: ".fi", covers: "2-D arrays", size: "n = 600", vmSize: "n = 230"},
	{name: "quicksort", extension: ".fi", covers: "sorting"},
	{name: "trees", extension: ".fi", covers: "allocating objects"},
	{name: "strings", extension: ".fi", covers: "building strings"},
	{name: "printing", extension: ".duck", covers: "heavy printing"},
	{name: "collatz", extension: ".duck", covers: "BabyDuck's globals", size: "< 1000000", vmSize: "< 100000"},
	{name: "mandelbrot", extension: ".basic", covers: "BasicLanguage's mixed arithmetic"},
	{name: "primes", extension: ".smp", covers: "Simple's dynamic variables"},
	{name: "knapsack", extension: ".fi", covers: "a table of ints and a small method", size: "rounds = 900", vmSize: "rounds = 40"},
	{name: "search", extension: ".fi", covers: "methods of many objects", size: "repeat (300)", vmSize: "repeat (30)"},
	{name: "insertion", extension: ".fi", covers: "a loop that counts down"},
	{name: "minimax", extension: ".fi", covers: "a game tree on a small board"},
	{name: "bank", extension: ".fi", covers: "queues of short-lived objects"},
}

func (p program) file() string { return p.name + p.extension }

// extract copies the files of one folder of testdata to the scratch folder.
func (b *bench) extract(folder string, files ...string) error {
	for _, file := range files {
		text, err := testdata.ReadFile(path.Join("testdata", folder, file))
		if err != nil {
			return err
		}
		if err := b.write(file, string(text)); err != nil {
			return err
		}
	}
	return nil
}

// edited returns a file of testdata with its one occurrence of old replaced.
func edited(folder, file, old, replacement string) (string, error) {
	text, err := testdata.ReadFile(path.Join("testdata", folder, file))
	if err != nil {
		return "", err
	}
	if count := strings.Count(string(text), old); count != 1 {
		return "", fmt.Errorf("%s holds %q %d times, not once", file, old, count)
	}
	return strings.Replace(string(text), old, replacement, 1), nil
}

// extractEdited saves an edited file of testdata in the scratch folder.
func (b *bench) extractEdited(folder, file, old, replacement string) error {
	text, err := edited(folder, file, old, replacement)
	if err != nil {
		return err
	}
	return b.write(file, text)
}
