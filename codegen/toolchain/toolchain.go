// Package toolchain turns a generated Go file into an executable, through a cache.
//
// A build takes the first of three ways that works:
//
//  1. The executable is in the cache. Finding it starts no process.
//  2. Go's compiler and linker are called directly, against a kit: the runtime and the standard
//     packages that it needs, compiled once for each toolchain and target.
//  3. The go command builds a module that holds the program and the runtime.
//
// None of them uses the network, or the user's go.mod, go.work or Go settings. Any number of
// goroutines and processes may share one cache.
package toolchain

import (
	"context"
	"os"
	"path/filepath"
	"sync"
)

// MinimumGo is the oldest Go release that builds generated programs.
const MinimumGo = "1.24"

// Options says where and for which system to build. The zero value is ready to use.
type Options struct {
	// CacheDir is the folder in which the cache is kept. The default is $AULA_CACHE, or else
	// "aula" in the user's cache folder. If it cannot be written, a temporary folder stands in.
	CacheDir string

	// GOOS and GOARCH name the target. Empty means this machine, whatever the environment says.
	GOOS, GOARCH string

	// Slow, if set, is called at most once, before a build that will take seconds because Go's
	// standard library has to be compiled first.
	Slow func()
}

// Build returns the path of an executable for goSource, a main package in one file that imports
// only the runtime and the standard library.
//
// The path is inside the cache and stays valid for at least a minute: run the file at once, or
// copy it out with [Install]. The error is [ErrNoGo], one of this package's error types, or the
// context's.
func Build(ctx context.Context, goSource []byte, opts Options) (executable string, err error) {
	command, err := findGo()
	if err != nil {
		return "", err
	}
	b := &builder{source: goSource, runtime: digest(manifestLines(runtimeFiles())...), target: targetOf(opts), slow: opts.Slow}
	if b.slow != nil {
		b.slow = sync.OnceFunc(b.slow)
	}
	caches := cachesOf(opts)
	for _, c := range caches {
		if b.goTools = c.recallTools(command); b.goTools == nil {
			continue
		}
		if path := c.path(programsDir, b.programName()); c.use(path) {
			return path, nil
		}
	}
	if b.cache, b.work, err = firstWritable(caches); err != nil {
		return "", err
	}
	defer os.RemoveAll(b.work)
	executable, err = b.build(ctx, command)
	if err != nil && ctx.Err() != nil {
		return "", ctx.Err()
	}
	return executable, err
}

// A builder holds what one call of Build knows.
type builder struct {
	source  []byte
	runtime string // a digest of the runtime's files
	target  target
	slow    func()
	goTools *goTools
	cache   cache
	work    string // a folder of this build alone, inside the cache
}

func (b *builder) build(ctx context.Context, command goCommand) (executable string, err error) {
	if b.goTools = b.cache.recallTools(command); b.goTools == nil {
		if b.goTools, err = command.probe(ctx); err != nil {
			return "", err
		}
		b.cache.rememberTools(command, b.goTools)
	}
	executable = b.cache.path(programsDir, b.programName())
	if b.cache.use(executable) {
		return executable, nil
	}
	var trimming sync.WaitGroup
	trimming.Go(b.cache.trim) // the tools leave a processor idle
	defer trimming.Wait()
	if err := b.compile(ctx); err != nil {
		return "", err
	}
	// Only a rename puts a file in the cache, so a killed build leaves nothing half written there.
	// Windows refuses it while another process runs the same program, which is then as good.
	if err := os.Rename(b.output(), executable); err != nil && !b.cache.use(executable) {
		return "", b.cache.failure(err)
	}
	return executable, nil
}

// compile writes the executable to b.output.
func (b *builder) compile(ctx context.Context) error {
	kit, kitErr := b.kit(ctx)
	if kitErr == nil && b.compileDirectly(ctx, kit) == nil {
		return nil
	}
	if err := b.goBuild(ctx); err != nil {
		return b.explain(err, kitErr == nil)
	}
	if kitErr == nil {
		b.cache.discard(kit) // It may be damaged, since the program is not.
	}
	return nil
}

func (b *builder) output() string {
	return filepath.Join(b.work, "executable")
}

// kitName stands for everything that an executable depends on but the program itself.
func (b *builder) kitName() string {
	return digest(recipe, b.goTools.Identity, b.runtime, b.target.os, b.target.arch)
}

func (b *builder) programName() string {
	name := digest(b.kitName(), string(b.source))
	if b.target.os == "windows" {
		name += ".exe"
	}
	return name
}
