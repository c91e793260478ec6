package main

import (
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// testBench returns a bench whose jobs run gofmt, which every Go installation has.
func testBench(t *testing.T) *bench {
	t.Helper()
	b, err := newBench(t.Context(), options{aula: "go"}, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	if !b.gofmt.installed() {
		t.Skip("this Go toolchain has no gofmt")
	}
	for _, name := range []string{"a", "b"} {
		if err := b.write(name+".go", "package "+name+"\n"); err != nil {
			t.Fatal(err)
		}
	}
	return b
}

func TestCompare(t *testing.T) {
	b := testBench(t)

	t.Run("jobs take turns, and a missing peer is skipped", func(t *testing.T) {
		var order []int
		jobs := []job{b.gofmt.job(nil, "a.go"), b.gofmt.job(nil, "b.go"), peer{}.job(nil, "a.go")}
		for i := range jobs {
			jobs[i].before = func() error { order = append(order, i); return nil }
		}
		costs, err := b.compare(2, jobs...)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(order, []int{0, 1, 1, 0}) || !(costs[0].seconds > 0) || !math.IsNaN(costs[2].seconds) {
			t.Errorf("order %v, costs %v", order, costs)
		}
	})

	t.Run("a job's memory is its own", func(t *testing.T) {
		if runtime.GOOS == "windows" {
			t.Skip("Windows reports no peak memory")
		}
		ballast := strings.Repeat("x", 100e6)
		spent, err := b.time(b.gofmt.job(nil, "a.go"))
		if err != nil || !(spent.megabytes > 1 && spent.megabytes < 50) {
			t.Errorf("got %v, %v under a parent of 100 MB", spent, err)
		}
		runtime.KeepAlive(ballast)
	})

	shared := new(answer)
	for want, jobs := range map[string][]job{
		"differs from `gofmt":            {b.gofmt.job(shared, "a.go"), b.gofmt.job(shared, "b.go")},
		"differs from the expected text": {b.gofmt.job(knownAnswer("package b\n"), "a.go")},
		"exit status 2, not 0":           {b.gofmt.job(nil, "absent.go")},
	} {
		if _, err := b.compare(1, jobs...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestOutputWithWindowsLineEndsAgrees(t *testing.T) {
	if err := knownAnswer("1\n2\n").match("a twin", strings.NewReader("1\r\n2\r\n")); err != nil {
		t.Error(err)
	}
}
