//go:build !unix

package main

import "os"

// peakMemory returns 0, for unknown: this system's rusage has no such figure.
func peakMemory(*os.ProcessState) int64 { return 0 }
