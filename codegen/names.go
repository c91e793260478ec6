package codegen

import (
	"fmt"
	"go/token"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/internal/middle/effects"
)

// The names that generated code has for its own things.
const (
	systemName    = "sys"
	canvasName    = "canvas"
	selfName      = "self"
	callsLeftName = "callsLeft"
	stackName     = "stack"
)

// reservedNames are those that generated code may need anywhere.
var reservedNames = strings.Fields(`bool byte false float32 float64 int int32 int64 make new nil panic rune string true
	init main rt math figure ` + systemName + " " + canvasName + " " + selfName)

// A nameSpace hands out Go names that differ from all those it holds. A name
// that is taken gains a number, so the scheme cannot collide with itself.
type nameSpace struct {
	taken    map[string]bool
	reserved []string
	repeats  map[string]int // for each name, the last number given to it
	order    []claim
}

type claim struct {
	name, wanted string
	repeats      int // before the claim
}

func newNameSpace(reserved []string) *nameSpace {
	return &nameSpace{taken: map[string]bool{}, reserved: reserved, repeats: map[string]int{}}
}

// claim returns a free name as like the wanted one as possible.
func (s *nameSpace) claim(wanted string) string {
	wanted = identifier(wanted)
	name, repeats := wanted, s.repeats[wanted]
	if name == "_" || token.IsKeyword(name) || slices.Contains(s.reserved, name) {
		name += "_"
	}
	for s.taken[name] {
		s.repeats[wanted] = max(s.repeats[wanted], 1) + 1
		name = wanted + "_" + strconv.Itoa(s.repeats[wanted])
	}
	s.taken[name] = true
	s.order = append(s.order, claim{name, wanted, repeats})
	return name
}

// scoped frees the names that are claimed while generate runs.
func (s *nameSpace) scoped(generate func()) {
	mark := len(s.order)
	generate()
	for _, c := range slices.Backward(s.order[mark:]) {
		delete(s.taken, c.name)
		s.repeats[c.wanted] = c.repeats
	}
	s.order = s.order[:mark]
}

// identifier spells out the characters that Go does not allow in a name.
func identifier(name string) string {
	if token.IsIdentifier(name) && norm.NFC.IsNormalString(name) {
		return name
	}
	var spelled strings.Builder
	for _, r := range norm.NFC.String(name) {
		if r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) {
			spelled.WriteRune(r)
		} else {
			fmt.Fprintf(&spelled, "_u%04X", r)
		}
	}
	return spelled.String()
}

// packageNames names everything outside functions.
type packageNames struct {
	topLevel *nameSpace
	members  map[*ir.Class]*nameSpace
	given    map[any]string
}

// newPackageNames names the user's things first, so that only ours give way.
func newPackageNames(program *ir.Program) *packageNames {
	n := &packageNames{topLevel: newNameSpace(reservedNames), members: map[*ir.Class]*nameSpace{}, given: map[any]string{}}
	for _, class := range program.Classes {
		n.class(class)
		for _, method := range class.Methods {
			n.function(method)
		}
	}
	for _, fn := range program.Funcs {
		n.function(fn)
	}
	for _, v := range program.Globals {
		n.global(v)
	}
	n.name(n.topLevel, program.Entry, "run")
	return n
}

func (n *packageNames) name(space *nameSpace, thing any, wanted string) string {
	if n.given[thing] == "" {
		n.given[thing] = space.claim(wanted)
	}
	return n.given[thing]
}

func (n *packageNames) spaceOf(receiver *ir.Class) *nameSpace {
	if receiver == nil {
		return n.topLevel
	}
	if n.members[receiver] == nil {
		n.members[receiver] = newNameSpace(nil)
	}
	return n.members[receiver]
}

func (n *packageNames) class(class *ir.Class) string { return n.name(n.topLevel, class, class.Name) }

func (n *packageNames) global(v *ir.Var) string { return n.name(n.topLevel, v, v.Name) }

func (n *packageNames) field(class *ir.Class, v *ir.Var) string {
	return n.name(n.spaceOf(class), v, v.Name)
}

func (n *packageNames) function(fn *ir.Func) string {
	if fn.IsConstructor() {
		first := []rune(fn.Receiver.Name)
		first[0] = unicode.ToUpper(first[0])
		return n.name(n.topLevel, fn, "new"+string(first))
	}
	return n.name(n.spaceOf(fn.Receiver), fn, fn.Name+fn.Suffix)
}

// localNames returns a name space for the locals of fn, in which every name
// that fn takes from the package is taken. No local ever shadows anything.
func (g *generator) localNames(fn *ir.Func) *nameSpace {
	space := newNameSpace(reservedNames)
	useType := func(t *ir.Type) {
		if t.Kind == ir.KindArray {
			t = t.Elem
		}
		if t.Kind == ir.KindObject {
			space.taken[g.names.class(t.Class)] = true
		}
	}
	ir.Walk(fn.Body, nil, func(e ir.Expr) {
		useType(e.Type())
		if callee := effects.Callee(e); callee != nil && (callee.Receiver == nil || callee.IsConstructor()) {
			space.taken[g.names.function(callee)] = true
		} else if ref, ok := e.(*ir.VarRef); ok && ref.Var.Storage == ir.Global {
			space.taken[g.names.global(ref.Var)] = true
		}
	})
	return space
}
