package runner

import "syscall"

// confine bounds the memory of this process and of each future child.
func confine() {
	// It fails only if a lower limit is in force.
	_ = syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: memoryLimit, Max: memoryLimit})
}
