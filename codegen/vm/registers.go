package vm

import (
	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/codegen/quad"
)

// A register is a cell that temporaries take in turn.
type register struct {
	cell  cell
	kind  ir.Kind // of its temporaries, so that none carries another's pointer along
	word  bool
	since int  // the calls loaded before its present temporary
	kept  bool // a recursive call saves it
}

type registers struct {
	live  map[*quad.Value]*register
	free  [ir.KindArray + 1][]*register
	calls int // loaded so far
}

func (r *registers) acquire(t *ir.Type) *register {
	taken := &register{kind: t.Kind, word: isWord(t)}
	if free := r.free[t.Kind]; len(free) > 0 {
		taken, r.free[t.Kind] = free[len(free)-1], free[:len(free)-1]
	}
	taken.since = r.calls
	return taken
}

func (l *loader) release(r *register) {
	if r.since != l.calls && !r.kept {
		r.kept = true
		l.target.keep(&r.cell, r.word)
	}
	l.free[r.kind] = append(l.free[r.kind], r)
}

// releaseTemporaries frees those whose last use lies between row first and the
// current one. Row order is enough: the only temporary that lives round a loop
// is a counter, which the loop's last rows use.
func (l *loader) releaseTemporaries(first int) {
	for _, row := range l.rows[first : l.index+1] {
		for _, operand := range [...]quad.Operand{row.Left, row.Right, row.Result} {
			if v, ok := operand.(*quad.Value); ok && l.live[v] != nil && l.lastUse[v] <= l.index {
				l.release(l.live[v])
				delete(l.live, v)
			}
		}
	}
}
