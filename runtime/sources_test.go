package runtime

import (
	"io/fs"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func goFiles(t *testing.T, files fs.FS) []string {
	t.Helper()
	top, err := fs.Glob(files, "*.go")
	must(t, err)
	below, err := fs.Glob(files, "*/*.go")
	must(t, err)
	return append(top, below...)
}

func TestSourcesHoldEveryFile(t *testing.T) {
	onDisk := slices.DeleteFunc(goFiles(t, os.DirFS(".")), func(name string) bool {
		return name == "sources.go" || strings.HasSuffix(name, "_test.go")
	})
	want(t, strings.Join(goFiles(t, Sources()), " "), strings.Join(onDisk, " "))
}

func TestImportsStayLight(t *testing.T) {
	output, err := exec.Command("go", "list", "-f", `{{join .Deps "\n"}}`, ".").Output()
	must(t, err)
	for name := range strings.FieldsSeq(string(output)) {
		if name == "fmt" || name == "reflect" || strings.Contains(name, ".") {
			t.Errorf("every program would link %s", name)
		}
	}
}

func TestHelpersInline(t *testing.T) {
	output, err := exec.Command("go", "build", "-gcflags=-m", ".").CombinedOutput()
	must(t, err)
	for _, name := range []string{"Div[go.shape.int32]", "Rem[go.shape.int32]", "Pow", "Truncate", "Join", "Truth"} {
		if !strings.Contains(string(output), "can inline "+name+"\n") {
			t.Errorf("%s is too large to inline", name)
		}
	}
}
