package driver

import (
	"io"
	"os"
	"slices"

	"github.com/aula/aula/cmd/internal/say"
	"github.com/aula/aula/front/source"
)

// An Input is a source file as it was saved.
type Input struct {
	Name string
	Data []byte
}

// stdinName is how errors name the file "-".
const stdinName = "<stdin>"

var (
	cannotRead = say.Phrase{En: "cannot read %s: %s", Es: "no se puede leer %s: %s"}
	isFolder   = say.Phrase{En: "%s is a folder, not a source file", Es: "%s es una carpeta, no un archivo fuente"}
)

// ReadInputs reads source files, where "-" is stdin. A file that is named twice
// is read once.
func ReadInputs(paths []string, stdin io.Reader) ([]Input, error) {
	var inputs []Input
	var seen []os.FileInfo
	for _, path := range paths {
		name, data, err := path, []byte(nil), error(nil)
		if path == "-" {
			name = stdinName
			data, err = readSource(stdin)
		} else if info, statErr := os.Stat(path); statErr != nil {
			err = statErr
		} else if info.IsDir() {
			return nil, isFolder.Err(path)
		} else if slices.ContainsFunc(seen, func(other os.FileInfo) bool { return os.SameFile(info, other) }) {
			continue
		} else {
			seen = append(seen, info)
			data, err = readSourceFile(path)
		}
		if err != nil {
			return nil, cannotRead.Err(name, say.Cause(err))
		}
		inputs = append(inputs, Input{name, data})
	}
	return inputs, nil
}

func readSourceFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return readSource(file)
}

// readSource reads just enough to know if a source is too large.
func readSource(r io.Reader) ([]byte, error) {
	return io.ReadAll(io.LimitReader(r, source.MaxSize+1))
}
