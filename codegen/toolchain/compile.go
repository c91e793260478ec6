package toolchain

import (
	"context"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
)

// recipe is part of every name in the cache. Change it with any flag that changes an executable.
const recipe = "2 go" + MinimumGo

// compileDirectly does the last two steps of go build, and so saves the time in which the go
// command loads every package and checks that it is up to date.
func (b *builder) compileDirectly(ctx context.Context, kit string) error {
	if err := os.WriteFile(filepath.Join(b.work, mainFile), b.source, 0o666); err != nil {
		return err
	}
	config := "-importcfg=" + filepath.Join(kit, importConfig)
	compile := []string{
		config, "-p=main", "-lang=go" + MinimumGo, "-complete", "-dwarf=false", "-pack", "-o=main.a",
		"-trimpath=" + b.work + "=>" + programModule, "-c=" + strconv.Itoa(min(runtime.GOMAXPROCS(0), 8)),
	}
	// macOS will not load an executable without the UUID that the linker derives from a build ID.
	link := []string{config, "-s", "-w", "-buildid=" + b.programName(), "-o=" + b.output()}
	if b.target.positionIndependent() {
		link = append(link, "-buildmode=pie")
		if b.target.os != "windows" {
			compile = append(compile, "-shared")
		}
	}
	if _, err := run(ctx, b.work, b.toolEnv(), b.goTools.tool("compile"), append(compile, mainFile)...); err != nil {
		return err
	}
	// The standard library's file names begin with "$GOROOT", and stay so because that is unset.
	// The linker's work is too short to be worth collecting garbage.
	env := b.toolEnv("GOGC=off", "GOMEMLIMIT=1GiB")
	_, err := run(ctx, b.work, env, b.goTools.tool("link"), append(link, "main.a")...)
	return err
}

// goBuild builds in the one way that every Go release promises to keep.
func (b *builder) goBuild(ctx context.Context) error {
	if err := b.layOutModule(); err != nil {
		return err
	}
	b.warnIfCold(ctx, "-trimpath")
	_, err := b.runGo(ctx, "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", b.output(), ".")
	return err
}

// warnIfCold calls Options.Slow if Go's cache lacks the standard library as flags would build it.
func (b *builder) warnIfCold(ctx context.Context, flags ...string) {
	if b.slow == nil {
		return
	}
	args := append(append([]string{"list", "-f={{.Stale}}"}, flags...), "runtime")
	if out, _ := b.runGo(ctx, args...); strings.TrimSpace(out) == "true" {
		b.slow()
	}
}

func (b *builder) moduleDir() string {
	return filepath.Join(b.work, "module")
}

func (b *builder) layOutModule() error {
	for name, data := range moduleFiles(b.source) {
		if err := writeInto(b.moduleDir(), name, data); err != nil {
			return b.cache.failure(err)
		}
	}
	return nil
}
