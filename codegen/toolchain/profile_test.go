package toolchain

import (
	"os/exec"
	"strings"
	"testing"
)

// A build goes on without the profile if Go refuses it, so only its effect shows that Go took it.
// An object stays off the heap only if the function that makes it is inlined.
func TestGoInlinesPastItsUsualBudget(t *testing.T) {
	source := `package main

import (
	"runtime"

	rt "github.com/aula/aula/runtime"
)

type point struct{ x, y, z int }

func (self *point) moved(by int) *point {
	p := rt.New[point]()
	p.x, p.y, p.z = self.x+by, self.y+by, self.z+by
	return p
}

func main() {
	var before, after runtime.MemStats
	var origin point
	runtime.ReadMemStats(&before)
	for i := range 10000 {
		origin.x = origin.moved(i).y
	}
	runtime.ReadMemStats(&after)
	println(after.Mallocs-before.Mallocs < 1000)
}
`
	output, err := exec.CommandContext(t.Context(), mustBuild(t, []byte(source), shared)).CombinedOutput()
	check(t, err)
	if got := strings.TrimSpace(string(output)); got != "true" {
		t.Errorf("the program printed %s: moved was not inlined", got)
	}
}
