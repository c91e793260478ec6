package codegen

import (
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"
)

// A jumpTarget is a Go statement that break leaves.
type jumpTarget struct {
	kind  targetKind
	label string
}

type targetKind uint8

const (
	loopTarget targetKind = iota
	switchTarget
	ifChainTarget // a switch in Go, which a Break must pass through
)

// breakable returns the statement that generate makes, labelled if a Break
// inside it needs that. mark ties it to the source.
func (w *writer) breakable(kind targetKind, generate func() jen.Code, mark jen.Code) []jen.Code {
	target := &jumpTarget{kind: kind}
	w.jumps = append(w.jumps, target)
	code := generate()
	if w.jumps = w.jumps[:len(w.jumps)-1]; target.label == "" {
		return []jen.Code{mark, code}
	}
	return []jen.Code{jen.Id(target.label).Op(":"), mark, code}
}

// innermost returns the index of the innermost target of one of the kinds, and
// whether it lies outside the open part.
func (w *writer) innermost(kinds ...targetKind) (index int, outside bool) {
	index = len(w.jumps) - 1
	for !slices.Contains(kinds, w.jumps[index].kind) {
		index--
	}
	return index, w.openPart != nil && index < w.openPart.outerJumps
}

func (w *writer) breakStatement() jen.Code {
	i, outside := w.innermost(loopTarget, switchTarget)
	switch {
	case outside:
		return w.leavePart("break", w.breakStatement)
	case i == len(w.jumps)-1:
		return jen.Break()
	case w.jumps[i].label == "":
		w.labels++
		w.jumps[i].label = "outer" + strconv.Itoa(w.labels)
	}
	return jen.Break().Id(w.jumps[i].label)
}

func (w *writer) continueStatement() jen.Code {
	if _, outside := w.innermost(loopTarget); outside {
		return w.leavePart("continue", w.continueStatement)
	}
	return jen.Continue()
}
