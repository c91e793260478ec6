package driver

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/aula/aula/cmd/internal/say"
	"github.com/aula/aula/codegen"
	"github.com/aula/aula/codegen/toolchain"
)

// Go returns the Go translation of a runnable program.
func (c *Compilation) Go(noLines bool) (*codegen.Output, error) {
	return codegen.Generate(c.Program, codegen.Options{Locale: string(c.Options.Locale), Status: c.Status(), NoLines: noLines})
}

// Build returns the path, in the cache, of a runnable program's executable. If
// Go is not installed, the error is toolchain.ErrNoGo for errors.Is.
func (c *Compilation) Build(ctx context.Context, options toolchain.Options) (executable string, err error) {
	output, err := c.Go(false)
	if err != nil {
		return "", err
	}
	executable, err = toolchain.Build(ctx, output.Source, options)
	return executable, ExplainToolchain(err)
}

var (
	noGo = say.Phrase{
		En: "building needs Go, which is not on the PATH: install Go %s or later from https://go.dev/dl",
		Es: "para compilar hace falta Go, que no está en el PATH: instala Go %s o posterior desde https://go.dev/dl",
	}
	oldGo = say.Phrase{
		En: "Go %s is too old: install Go %s or later from https://go.dev/dl, or use run --vm",
		Es: "Go %s es demasiado antiguo: instala Go %s o posterior desde https://go.dev/dl, o usa run --vm",
	}
	brokenGo  = say.Phrase{En: "the Go toolchain does not work: %s: %s", Es: "la instalación de Go no funciona: %s: %s"}
	badTarget = say.Phrase{En: "cannot build for GOOS=%s GOARCH=%s", Es: "no se puede compilar para GOOS=%s GOARCH=%s"}
	badCache  = say.Phrase{
		En: "cannot write the cache in %s: %s; set AULA_CACHE to another folder",
		Es: "no se puede escribir la caché en %s: %s; indica otra carpeta en AULA_CACHE",
	}
	foreignFile = say.Phrase{
		En: "%s is not as aula wrote it, so it is not overwritten; choose another folder",
		Es: "%s no está como lo escribió aula, así que no se sobrescribe; elige otra carpeta",
	}
	ourBug = say.Phrase{
		En: "your program is valid, but the Go that aula made of it does not build, which is a bug in aula; run --vm may work (AULA_DEBUG=1 shows why)",
		Es: "tu programa es válido, pero el Go que aula generó no compila, lo cual es un fallo de aula; run --vm puede funcionar (AULA_DEBUG=1 muestra por qué)",
	}
)

// ExplainToolchain returns an error of package toolchain as one that say can word.
func ExplainToolchain(err error) error {
	var worded error
	if errors.Is(err, toolchain.ErrNoGo) {
		worded = noGo.Err(toolchain.MinimumGo)
	} else if e, ok := errors.AsType[*toolchain.VersionError](err); ok {
		worded = oldGo.Err(e.Found, toolchain.MinimumGo)
	} else if e, ok := errors.AsType[*toolchain.ToolError](err); ok {
		firstLine, _, _ := strings.Cut(strings.TrimSpace(e.Output), "\n")
		worded = brokenGo.Err(e.Command, firstLine)
	} else if e, ok := errors.AsType[*toolchain.TargetError](err); ok {
		worded = badTarget.Err(e.GOOS, e.GOARCH)
	} else if e, ok := errors.AsType[*toolchain.CacheError](err); ok {
		worded = badCache.Err(e.Dir, say.Cause(e.Err))
	} else if e, ok := errors.AsType[*toolchain.ForeignFileError](err); ok {
		worded = foreignFile.Err(e.Path)
	} else if e, ok := errors.AsType[*toolchain.BuildError](err); ok {
		if worded = ourBug.Err(); os.Getenv("AULA_DEBUG") != "" {
			fmt.Fprintln(os.Stderr, e.Output)
		}
	} else {
		return err
	}
	return explained{worded, err}
}

// explained is an error in the user's words, which still matches its cause.
type explained struct{ worded, cause error }

func (e explained) Error() string { return e.worded.Error() }

func (e explained) Unwrap() []error { return []error{e.worded, e.cause} }
