package runtime

import "unsafe"

// MaxDepth is how many calls a cycle of functions may nest in a native program.
const MaxDepth = 300000

// stackBudget is what one cycle may use of the 512 MiB at which Go ends a
// program with a fatal error.
const stackBudget = 440 << 20

// A Stack marks where a cycle of functions was entered. It guards those whose
// frames may be too large for MaxDepth of them to fit. Make it with new and only
// pass it down, so that it lies on the stack and moves with it.
type Stack struct{ _ byte }

// Full reports whether the calls since s have used up their share of the stack.
func (s *Stack) Full() bool {
	var here Stack
	return uintptr(unsafe.Pointer(s))-uintptr(unsafe.Pointer(&here)) > stackBudget
}
