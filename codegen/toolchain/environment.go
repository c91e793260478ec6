package toolchain

import (
	"cmp"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
)

// A target is a GOOS and a GOARCH.
type target struct{ os, arch string }

func targetOf(opts Options) target {
	return target{cmp.Or(opts.GOOS, runtime.GOOS), cmp.Or(opts.GOARCH, runtime.GOARCH)}
}

// positionIndependent reports whether the go command builds such executables for the target.
func (t target) positionIndependent() bool {
	return slices.Contains([]string{"windows", "darwin", "ios", "android"}, t.os)
}

// neutralEnv is the environment with every Go setting replaced by ours.
func neutralEnv() []string {
	env := slices.DeleteFunc(os.Environ(), func(entry string) bool {
		entry = strings.ToUpper(entry)
		// GOENV_ROOT and its like belong to goenv, a version manager.
		return strings.HasPrefix(entry, "CGO_") || strings.HasPrefix(entry, "GO") && !strings.HasPrefix(entry, "GOENV_")
	})
	return append(env, "GOENV=off", "GOWORK=off", "GOTOOLCHAIN=local", "GOPROXY=off", "CGO_ENABLED=0")
}

func (b *builder) toolEnv(more ...string) []string {
	return slices.Concat(neutralEnv(), []string{"GOOS=" + b.target.os, "GOARCH=" + b.target.arch}, more)
}

// runGo runs the go command in the folder of the build's module.
func (b *builder) runGo(ctx context.Context, args ...string) (string, error) {
	env := b.toolEnv("GOCACHE="+b.goCache(), "GOTMPDIR="+b.work, "GOPATH="+filepath.Join(b.work, "gopath"))
	return run(ctx, b.moduleDir(), env, b.goTools.Go, args...)
}

// goCache returns Go's usual cache, which is likely to be warm, or else one inside ours.
func (b *builder) goCache() string {
	dir := os.Getenv("GOCACHE")
	if base, err := os.UserCacheDir(); dir == "" && err == nil {
		dir = filepath.Join(base, "go-build")
	}
	if filepath.IsAbs(dir) {
		if trial, err := makeScratch(dir); err == nil {
			os.Remove(trial)
			return dir
		}
	}
	return b.cache.path(goCacheDir)
}

// run returns a tool's standard output, or a *ToolError.
func run(ctx context.Context, dir string, env []string, tool string, args ...string) (string, error) {
	var stdout, stderr strings.Builder
	cmd := exec.CommandContext(ctx, tool, args...)
	cmd.Dir, cmd.Env, cmd.Stdout, cmd.Stderr = dir, env, &stdout, &stderr
	if dir != "" {
		cmd.Env = append(cmd.Env, "PWD="+dir) // The tool must spell it as -trimpath does, links and all.
	}
	cmd.WaitDelay = time.Second
	if err := cmd.Run(); err != nil {
		return "", &ToolError{Command: tool, Output: cmp.Or(stderr.String()+stdout.String(), cause(err).Error())}
	}
	return stdout.String(), nil
}
