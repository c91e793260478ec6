package vm

import "github.com/aula/aula/codegen/quad"

// A survey is what the loader must know about rows before it reaches them. Rows
// are counted from the start of their function.
type survey struct {
	labels  map[int]*instruction // for the rows that jumps go to
	lastUse map[*quad.Value]int
	// delayed marks each Param with another call between it and its own.
	delayed map[int]bool
	// afterCall is the first row that may run after the function has made a call.
	afterCall int
}

func newSurvey(f *quad.Func) *survey {
	s := &survey{
		labels: map[int]*instruction{}, lastUse: map[*quad.Value]int{}, delayed: map[int]bool{},
		afterCall: len(f.Rows),
	}
	var params [][]int // of each open call, since the last call among its arguments
	for i, row := range f.Rows {
		s.noteOperands(i, row, f.Start)
		switch row.Op {
		case quad.Era:
			params = append(params, nil)
		case quad.Param:
			params[len(params)-1] = append(params[len(params)-1], i)
		case quad.Gosub:
			s.afterCall = min(s.afterCall, i+1)
			if params = params[:len(params)-1]; len(params) > 0 {
				for _, param := range params[len(params)-1] {
					s.delayed[param] = true
				}
				params[len(params)-1] = nil
			}
		}
	}
	return s
}

func (s *survey) noteOperands(i int, row quad.Row, start int) {
	for _, operand := range [...]quad.Operand{row.Left, row.Right, row.Result} {
		if v, ok := operand.(*quad.Value); ok && (v.Scope == quad.Temporary || v.Scope == quad.Local) {
			s.lastUse[v] = i
		}
	}
	if label, ok := row.Result.(quad.Label); ok && row.Op != quad.Gosub {
		target := int(label) - start
		s.labels[target] = &instruction{op: opLabel}
		if s.afterCall <= i {
			s.afterCall = min(s.afterCall, target)
		}
	}
}

// outlivesCall reports whether a local may be used after a call.
func (s *survey) outlivesCall(v *quad.Value) bool { return s.lastUse[v] >= s.afterCall }
