package toolchain

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/aula/aula/internal/profile"
)

// recipe is part of every name in the cache. Change it with any flag that changes an executable.
const recipe = "4 go" + MinimumGo

// mainArchive is what the compiler hands to the linker.
const mainArchive = "main.a"

const profileFile = "guess.pgo"

// compile writes a program's executable to b.output.
func (b *builder) compile(ctx context.Context, source []byte) error {
	kit, kitErr := b.kit(ctx)
	if kitErr == nil && b.buildDirectly(ctx, kit, source) == nil {
		return nil
	}
	if err := b.goBuild(ctx, source); err != nil {
		return b.explain(err, kitErr == nil)
	}
	if kitErr == nil {
		b.cache.discard(kit) // It may be damaged, since the program is not.
	}
	return nil
}

// buildDirectly does the last two steps of go build, and so saves the time in which the go
// command loads every package and checks that it is up to date.
func (b *builder) buildDirectly(ctx context.Context, kit string, source []byte) error {
	if err := os.WriteFile(filepath.Join(b.work, mainFile), source, 0o666); err != nil {
		return err
	}
	if !b.compileWithProfile(ctx, kit, source) {
		if err := b.runCompiler(ctx, kit, mainFile); err != nil {
			return err
		}
	}
	return b.runLinker(ctx, kit, b.executableName(source))
}

// compileWithProfile reports whether it has compiled the main file with a guessed profile. That
// only adds speed, and no Go release promises to take it, so its failure is no error.
func (b *builder) compileWithProfile(ctx context.Context, kit string, source []byte) bool {
	guess := profile.Guess(source)
	if guess == nil || os.WriteFile(filepath.Join(b.work, profileFile), guess, 0o666) != nil {
		return false
	}
	return b.runCompiler(ctx, kit, append(profile.Flags(profileFile), mainFile)...) == nil
}

// runCompiler compiles files of the work folder, as package main. Flags may come before them.
func (b *builder) runCompiler(ctx context.Context, kit string, files ...string) error {
	args := []string{
		"-importcfg=" + filepath.Join(kit, importConfig), "-p=main", "-lang=go" + MinimumGo, "-complete", "-dwarf=false",
		"-pack", "-o=" + mainArchive, "-trimpath=" + b.work + "=>" + programModule, "-c=" + strconv.Itoa(min(runtime.GOMAXPROCS(0), 8)),
	}
	if b.target.positionIndependent() && b.target.os != "windows" {
		args = append(args, "-shared")
	}
	_, err := run(ctx, b.work, b.toolEnv(), b.goTools.tool("compile"), append(args, files...)...)
	if failed, ok := errors.AsType[*ToolError](err); ok && strings.Contains(failed.Output, "internal compiler error") {
		// Go's optimiser has faults of its own, as on a long sum that it finds can never run.
		_, err = run(ctx, b.work, b.toolEnv(), b.goTools.tool("compile"), slices.Concat(args, []string{"-N"}, files)...)
	}
	return err
}

// runLinker links what runCompiler wrote, to b.output.
func (b *builder) runLinker(ctx context.Context, kit, buildID string) error {
	// macOS will not load an executable without the UUID that the linker derives from a build ID.
	args := []string{"-importcfg=" + filepath.Join(kit, importConfig), "-s", "-w", "-buildid=" + buildID, "-o=" + b.output()}
	if b.target.positionIndependent() {
		args = append(args, "-buildmode=pie")
	}
	// The standard library's file names begin with "$GOROOT", and stay so because that is unset.
	// The linker's work is too short to be worth collecting garbage.
	env := b.toolEnv("GOGC=off", "GOMEMLIMIT=1GiB")
	_, err := run(ctx, b.work, env, b.goTools.tool("link"), append(args, mainArchive)...)
	return err
}

// goBuild builds in the one way that every Go release promises to keep.
func (b *builder) goBuild(ctx context.Context, source []byte) error {
	if err := b.layOutModule(source); err != nil {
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
	out, _ := b.runGo(ctx, args...) // The build meets any error again.
	if strings.TrimSpace(out) == "true" {
		b.slow()
	}
}

func (b *builder) moduleDir() string {
	return filepath.Join(b.work, "module")
}

func (b *builder) layOutModule(source []byte) error {
	for name, data := range moduleFiles(source) {
		if err := writeInto(b.moduleDir(), name, data); err != nil {
			return b.cache.failure(err)
		}
	}
	return nil
}
