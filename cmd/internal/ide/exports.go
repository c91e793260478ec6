package ide

import (
	"net/http"
	"os"
	"runtime"
	"strconv"
	"strings"

	"github.com/aula/aula/cmd/internal/driver"
	"github.com/aula/aula/cmd/internal/report"
	"github.com/aula/aula/codegen/toolchain"
)

func (s *Server) showReport(c *driver.Compilation, _ program) (map[string]string, error) {
	var page strings.Builder
	err := report.Write(&page, c, s.lastRun.Load().runOf(c))
	return map[string]string{"html": page.String()}, err
}

func serveExecutable(w http.ResponseWriter, r *http.Request) error {
	p, err := readJSON[program](r)
	if err != nil {
		return err
	}
	compilation, err := p.compile(r)
	if err != nil {
		return err
	} else if !compilation.Runnable() {
		return hasErrors.Err()
	}
	path, err := compilation.Build(r.Context(), toolchain.Options{})
	if err != nil {
		return err
	}
	executable, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if runtime.GOOS == "windows" {
		w.Header().Set("Aula-Extension", ".exe")
	}
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Length", strconv.Itoa(len(executable)))
	_, _ = w.Write(executable) // It fails only if the page has gone.
	return nil
}
