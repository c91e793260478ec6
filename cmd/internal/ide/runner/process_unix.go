//go:build unix

package runner

import (
	"os"
	"os/exec"
	"syscall"
)

// setApart gives a worker its own process group, which its children share.
func setApart(worker *exec.Cmd) { worker.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

// kill ends a worker and its children. It fails only if they have ended.
func kill(worker *os.Process) { _ = syscall.Kill(-worker.Pid, syscall.SIGKILL) }

// interrupt lets a native program write what it has printed before it ends.
func interrupt(program *os.Process) error { return program.Signal(os.Interrupt) }
