package main

import "fmt"

const (
	checkedLines     = 200_000
	checkTimeLimit   = 1   // as a multiple of gofmt's time
	checkMemoryLimit = 500 // megabytes
)

func measureCheck(b *bench) []*table {
	t := &table{
		title:   "Checking a large file",
		note:    fmt.Sprintf("`aula check` reads %d lines of small functions, and `gofmt -l` the same functions in Go.", checkedLines),
		columns: []string{"language", "`aula check`", "`gofmt -l`", "ratio", "target", "aula's memory", "target"},
	}
	for _, d := range dialects {
		b.attempt(t, d.name, func() error {
			costs, err := b.compareWithGofmt(d)
			if err != nil {
				return err
			}
			aula, gofmt := costs[0], costs[1]
			ratio := aula.seconds / gofmt.seconds
			t.add(d.name, showTime(aula.seconds), showTime(gofmt.seconds), showRatio(ratio), ratioTarget(ratio, checkTimeLimit),
				showMemory(aula.megabytes), memoryTarget(aula.megabytes, checkMemoryLimit))
			return nil
		})
	}
	return []*table{t}
}

func (b *bench) compareWithGofmt(d dialect) ([]cost, error) {
	for _, d := range []dialect{d, goDialect} {
		if err := b.write("large"+d.extension, d.functions(checkedLines/linesPerFunction)); err != nil {
			return nil, err
		}
	}
	silence := knownAnswer("")
	return b.compare(b.runs,
		job{args: b.aulaArgs("check", "large"+d.extension), output: silence},
		b.gofmt.job(silence, "-l", "large.go"))
}
