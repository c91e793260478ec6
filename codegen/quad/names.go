package quad

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/aula/aula/check/ir"
	rt "github.com/aula/aula/runtime"
)

// A temporary is named by the initial of its family and a number: ti1, tb2.
var temporaryName = regexp.MustCompile(`^t[ifbscdoa][0-9]+$`)

// A namer tells apart the variables that share a name: x, x#2, x#3.
type namer struct {
	outer *namer
	uses  map[string]int
}

func newNamer(outer *namer) *namer { return &namer{outer, map[string]int{}} }

func (n *namer) distinct(name string) string {
	n.uses[name]++
	rank := n.uses[name]
	if n.outer != nil {
		rank += n.outer.uses[name]
	}
	if temporaryName.MatchString(name) {
		rank++
	}
	if rank == 1 {
		return name
	}
	return name + "#" + strconv.Itoa(rank)
}

// String returns a variable's or a temporary's name, or a constant's value.
func (v *Value) String() string {
	switch v.Scope {
	case Temporary:
		return "t" + familyNames[familyOf(v.Type)][:1] + strconv.Itoa(v.Index+1)
	case Constant:
		return constantText(v.Const)
	}
	return v.name
}

func constantText(c *ir.Const) string {
	switch c.T.Kind {
	case ir.KindBool:
		return rt.BoolText(c.Int != 0)
	case ir.KindChar:
		return strconv.QuoteRune(rune(c.Int))
	case ir.KindFloat32:
		return rt.Shortest.Text(c.Real, 32)
	case ir.KindFloat64:
		return rt.Shortest.Text(c.Real, 64)
	case ir.KindString:
		return strconv.Quote(c.Text)
	case ir.KindObject:
		return "null"
	case ir.KindArray:
		return "{}"
	}
	return rt.IntText(c.Int)
}

func typeName(t *ir.Type) string {
	switch t.Kind {
	case ir.KindArray:
		return typeName(t.Elem) + strings.Repeat("[]", t.Rank)
	case ir.KindVoid, ir.KindFloat32, ir.KindObject:
		return t.String()
	}
	return familyNames[familyOf(t)]
}
