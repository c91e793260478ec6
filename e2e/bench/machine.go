package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
)

// A peer is a tool that aula is compared with.
type peer struct {
	name    string
	path    string // empty if it is not installed
	version string
}

func (p peer) installed() bool { return p.path != "" }

// job returns a job that runs the peer, or an empty one if it is not installed.
func (p peer) job(output *answer, args ...string) job {
	if !p.installed() {
		return job{}
	}
	return job{args: append([]string{p.path}, args...), output: output}
}

var (
	versionNumber = regexp.MustCompile(`\d+(\.\d+)+`)
	processorName = regexp.MustCompile(`(?m)^model name\s*:\s*(.*)$`)
)

func (b *bench) findPeers() error {
	b.goTool = b.findPeer("go", "version")
	if !b.goTool.installed() {
		return fmt.Errorf("%s is not on the PATH", b.goTool.name)
	}
	b.gofmt.name = "gofmt"
	b.gofmt.path, _ = findExecutable(filepath.Join(b.ask(b.goTool.path, "env", "GOROOT"), "bin", "gofmt"))
	b.gcc = b.findPeer("gcc", "-dumpfullversion", "-dumpversion")
	b.lua = b.findPeer("lua5.4", "-v")
	b.python = b.findPeer("python3", "--version")
	if b.python.installed() {
		// A version manager puts a slow script on the PATH, which must not be timed.
		b.python.path = b.ask(b.python.path, "-c", "import sys; print(sys.executable)")
	}
	return nil
}

// findPeer looks for a tool that answers with its version.
func (b *bench) findPeer(name string, versionArgs ...string) peer {
	path, err := findExecutable(name)
	if err != nil {
		return peer{name: name}
	}
	version := versionNumber.FindString(b.ask(append([]string{path}, versionArgs...)...))
	if version == "" {
		return peer{name: name}
	}
	return peer{name, path, version}
}

// findExecutable returns a path that still holds in the scratch folder.
func findExecutable(name string) (string, error) {
	path, err := exec.LookPath(name)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}

// ask returns what a command prints, or nothing if it fails.
func (b *bench) ask(args ...string) string {
	output, err := b.command(args...).Output()
	if err != nil {
		return ""
	}
	return strings.TrimSpace(string(output))
}

// describe returns the report's opening: the hardware, the tools and the method.
func (b *bench) describe() string {
	var found, missing []string
	for _, p := range []peer{b.goTool, b.gofmt, b.gcc, b.python, b.lua} {
		if !p.installed() {
			missing = append(missing, p.name)
		} else if p.version != "" {
			found = append(found, p.name+" "+p.version)
		}
	}
	text := fmt.Sprintf("- Hardware: %s, %d cores, %s/%s.\n- Tools: %s.\n",
		cmp.Or(b.processor(), "unknown processor"), runtime.GOMAXPROCS(0), runtime.GOOS, runtime.GOARCH, strings.Join(found, ", "))
	if len(missing) > 0 {
		text += fmt.Sprintf("- Skipped, because not installed: %s.\n", strings.Join(missing, ", "))
	}
	return text + fmt.Sprintf("- Figures are medians of wall time and of peak resident memory, over interleaved runs (`-runs %d`).\n", b.runs)
}

func (b *bench) processor() string {
	switch runtime.GOOS {
	case "darwin":
		return b.ask("sysctl", "-n", "machdep.cpu.brand_string")
	case "windows":
		return os.Getenv("PROCESSOR_IDENTIFIER")
	}
	info, _ := os.ReadFile("/proc/cpuinfo")
	if match := processorName.FindSubmatch(info); match != nil {
		return string(match[1])
	}
	return ""
}
