package toolchain

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

func goIn(t *testing.T, dir string, args ...string) {
	t.Helper()
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env = dir, append(neutralEnv(), "GOWORK=", "GOCACHE="+os.Getenv("GOCACHE"))
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("go %s: %v\n%s", args[0], err, out)
	}
}

func TestModuleBuildsOfflineInsideAWorkspace(t *testing.T) {
	outer := t.TempDir()
	check(t, writeInto(outer, "go.mod", []byte("module outer\n")))
	check(t, writeInto(outer, "go.work", []byte("go "+MinimumGo+"\nuse .\n")))
	dir := filepath.Join(outer, "mi año")
	check(t, WriteModule(dir, program("one")))
	check(t, WriteModule(dir, program("two")))
	goIn(t, dir, "build")
	expectWord(t, filepath.Join(dir, programModule+hostExeSuffix), "two")

	check(t, os.Remove(filepath.Join(outer, "go.work")))
	check(t, WriteModule(dir, program("two")))
	if slices.Contains(names(dir), "go.work") {
		t.Error("a file that is no longer needed remains")
	}
}

// The compiler holds the runtime to the language of MinimumGo, and this to its library.
func TestRuntimeNeedsNoNewerGo(t *testing.T) {
	dir := t.TempDir()
	check(t, WriteModule(dir, program("one")))
	goIn(t, filepath.Join(dir, runtimeFolder), "vet", "-stdversion", "./...")
}

func TestWriteModuleSparesForeignFiles(t *testing.T) {
	for _, name := range []string{mainFile, "go.mod", manifestFile, runtimeFolder + "/go.mod", "main.go/inner"} {
		dir := t.TempDir()
		check(t, writeInto(dir, name, []byte("mine")))
		_ = expectError[*ForeignFileError](t, WriteModule(dir, program("one")))
		if len(names(dir)) != 1 || string(mustRead(t, filepath.Join(dir, name))) != "mine" {
			t.Errorf("beside %s it wrote %q", name, names(dir))
		}
	}
}

func TestWriteModuleSparesAnEditedFile(t *testing.T) {
	dir := t.TempDir()
	check(t, WriteModule(dir, program("one")))
	check(t, writeInto(dir, mainFile, program("edited")))
	path := expectError[*ForeignFileError](t, WriteModule(dir, program("two"))).Path
	if !bytes.Equal(mustRead(t, path), program("edited")) {
		t.Errorf("%s is not the edited file", path)
	}
}
