package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// aula is the path of the command under test.
var aula string

func TestMain(m *testing.M) {
	if err := runTests(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// runTests builds aula, and runs the tests with a cache of their own.
func runTests(m *testing.M) error {
	scratch, err := os.MkdirTemp("", "aula-e2e")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if aula = filepath.Join(scratch, "bin", "aula"); runtime.GOOS == "windows" {
		aula += ".exe"
	}
	if output, err := exec.Command("go", "build", "-o", aula, "../cmd/aula").CombinedOutput(); err != nil {
		return fmt.Errorf("building aula: %w\n%s", err, output)
	}
	for name, value := range map[string]string{"AULA_CACHE": filepath.Join(scratch, "cache"), "AULA_LOCALE": "en"} {
		if err := os.Setenv(name, value); err != nil {
			return err
		}
	}
	if status := m.Run(); status != 0 {
		return fmt.Errorf("exit status %d", status)
	}
	return nil
}
