package codegen

import (
	"slices"

	"github.com/aula/aula/front/source"
)

// The source languages evaluate left to right. Go keeps that order among calls,
// and its compiler keeps it among index and nil checks, but it makes the calls
// of a statement before the reads and checks that stand outside them. So an
// operand goes into a temporary when something to its right could tell.

// effects say what evaluating an expression involves.
type effects struct {
	flags effectFlags
	// Sets of locals, one bit each. Locals that share a bit only cost a temporary.
	localsRead, localsWritten uint64
}

type effectFlags uint8

const (
	reads       effectFlags = 1 << iota // a global, a field or an element
	writes                              // one of those
	acts                                // it can fail, or has any effect outside the locals
	readsLate                           // it reads outside any Go call
	checksLate                          // it has one of Go's own checks outside any Go call
	actsInCalls                         // it acts inside a Go call
)

func (e effects) has(flags effectFlags) bool { return e.flags&flags != 0 }

func (e effects) with(other effects) effects {
	return effects{e.flags | other.flags, e.localsRead | other.localsRead, e.localsWritten | other.localsWritten}
}

// insideCall returns the effects of a Go call whose arguments have e.
func (e effects) insideCall() effects {
	if e.flags &^= readsLate | checksLate; e.has(acts) {
		e.flags |= actsInCalls
	}
	return e
}

// overtakenBy reports whether Go could evaluate a later operand first, and so
// change what happens.
func (e effects) overtakenBy(later effects) bool {
	return e.has(readsLate) && later.has(writes) || e.has(checksLate) && later.has(actsInCalls)
}

// conflictsWith reports whether it matters which of two evaluations comes first.
func (e effects) conflictsWith(other effects) bool {
	return e.has(acts) && other.has(acts) || e.has(reads) && other.has(writes) || e.has(writes) && other.has(reads) ||
		e.localsRead&other.localsWritten != 0
}

// inOrder makes operands safe to use together in one Go expression, moving some
// into temporaries. It returns that expression, still without its code.
//
// If the expression itself can fail, at is where. Since a Go statement has one
// line, an operand that can fail on another line gets a statement of its own.
func (w *writer) inOrder(at source.Span, operands []value) value {
	var inline, hoisted effects
	spilled := make([]bool, len(operands))
	for i, operand := range slices.Backward(operands) {
		spilled[i] = operand.overtakenBy(inline) || operand.conflictsWith(hoisted) || operand.depth >= maxDepth ||
			operand.has(acts) && at.File != nil && !sameLine(operand.at, at)
		if hoisted = hoisted.with(operand.setupEffects); spilled[i] {
			hoisted = hoisted.with(operand.effects)
			continue
		}
		if inline = inline.with(operand.effects); at.File == nil {
			at = operand.at
		}
	}
	whole := value{precedence: operandPrecedence, effects: inline, at: at, setupEffects: hoisted}
	for i := range operands {
		if spilled[i] {
			operands[i] = w.spill(operands[i])
		}
		if whole.setup == nil {
			whole.setup = operands[i].setup // a long chain extends its left operand's
		} else {
			whole.setup = append(whole.setup, operands[i].setup...)
		}
		whole.depth = max(whole.depth, operands[i].depth+1)
	}
	return whole
}

// safe is the position of an expression that cannot fail.
var safe source.Span

func sameLine(a, b source.Span) bool { return a.File == b.File && a.Line() == b.Line() }

// spillActing moves into temporaries those of the operands that have any of the
// flags, for an expression that Go would begin before it evaluates them.
func (w *writer) spillActing(operands []value, flags effectFlags) {
	for i, operand := range operands {
		if operand.has(flags) {
			operands[i] = w.spill(operand)
		}
	}
}
