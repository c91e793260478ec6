package profile

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// hotCallsIn returns the calls of a guess, as "caller callee line".
func hotCallsIn(guess []byte) (calls []string) {
	lines := strings.Split(string(guess), "\n")[1:]
	for ; len(lines) >= 3; lines = lines[3:] {
		if lines[0] != "runtime.main" {
			calls = append(calls, lines[0]+" "+lines[1]+" "+strings.TrimSuffix(lines[2], " 1"))
		}
	}
	return calls
}

func TestOnlyCallsOfPlainFunctionsAreHot(t *testing.T) {
	guess := Guess([]byte(`package main
func (self *A) get() int { return 1 }
func gcd(a, b int) int {
	return gcd(b, a%b)
}
func fib(n int) int { return fib(n-1) + fib(n-2) }
func even(n int) bool { return odd(n) }
func odd(n int) bool { return even(n) }
func viaFib() int { return fib(3) }
//line a.fi:10
func run(a *A) {
//line a.fi:12
	_ = a.get() + a.get()
	_ = gcd(1, 2) + fib(3)
	_, _ = even(1), viaFib()
//line a.fi:40
	_ = gcd(1, 2)
}`))
	want := []string{"main.gcd main.gcd 1", "main.run main.(*A).get 2", "main.run main.gcd 30"}
	if diff := cmp.Diff(want, hotCallsIn(guess)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if !strings.Contains(string(guess), "runtime.main\nmain.fib\n") {
		t.Error("fib is not hot, so a loop in it would not be aligned")
	}
}

func TestNoGuessForWhatIsTooLongOrNotGo(t *testing.T) {
	for _, source := range []string{"func {", "package main" + strings.Repeat("\n", largestSource)} {
		if guess := Guess([]byte(source)); guess != nil {
			t.Errorf("%.20q gave %q", source, guess)
		}
	}
}
