package runtime

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestFigureFiles(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new", "folder")
	s, _, stderr := capture(Program{}, Host{Figures: folder})
	for _, test := range [][2]string{
		{"Árbol  de 3", "Árbol-de-3"}, {"a\u0301b", "a\u0301b"}, {"../up!", "-up-"}, {"?!", "-"},
		{"", "figure"}, {"con", "con-"}, {"LPT1", "LPT1-"}, {"conejo", "conejo"},
		{"a", "a"}, {"a 3", "a-3"}, {"A", "A-2"}, {"a", "a-4"}, {"a-2", "a-2-2"},
		{strings.Repeat("ñ", 999), strings.Repeat("ñ", 60)},
	} {
		title, path := test[0], filepath.Join(folder, test[1]+".png")
		stderr.Reset()
		s.SaveFigure(title, []byte(title))
		want(t, stderr.String(), "figure saved as "+path+"\n")
		saved, err := os.ReadFile(path)
		must(t, err)
		want(t, string(saved), title)
	}
}

func TestUnwritableFigureFolder(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(file, nil, 0o600))
	failure := failureOf(func() { NewSystem(Program{}, Host{Figures: file}).SaveFigure("a", nil) })
	if failure == nil || !strings.HasPrefix(failure.Error(), "cannot save the figure as "+filepath.Join(file, "a.png")+": ") {
		t.Errorf("got %v", failure)
	}
}
