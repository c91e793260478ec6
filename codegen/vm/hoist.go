package vm

import "github.com/aula/aula/codegen/quad"

// A hoist holds the fields of self that were read once, ahead of a loop that
// cannot change them.
type hoist struct {
	last   int // the loop's last row
	copies map[*quad.Value]*cell
}

// enterLoop starts the loop that runs from the current row to row last.
func (l *loader) enterLoop(last int) {
	if l.target.source.Source.Receiver != nil && l.index > l.hoist.last && l.callsBefore[last] == l.callsBefore[l.index] {
		l.hoist = hoist{last, l.copyFields(l.rows[l.index:last])}
	}
	// Jumps from here on go backwards, and land past the copies.
	l.labels[l.index] = &instruction{op: opLabel}
	l.append(l.labels[l.index])
}

func (l *loader) copyFields(loop []quad.Row) map[*quad.Value]*cell {
	stored := map[quad.Operand]bool{}
	for _, row := range loop {
		if row.Op == quad.SetField {
			stored[row.Right] = true
		}
	}
	copies := map[*quad.Value]*cell{}
	for _, row := range loop {
		if !l.readsOwnField(&row) || stored[row.Right] {
			continue
		}
		if field := row.Right.(*quad.Value); copies[field] == nil {
			l.field(opGetFieldWord, field, cellFor(copies, field), l.cell(row.Left))
		}
	}
	return copies
}

func (l *loader) readsOwnField(row *quad.Row) bool {
	return row.Op == quad.GetField && row.Left == l.target.source.Params[0]
}

// hoisted returns the copy of the field that the current row reads, if there is one.
func (l *loader) hoisted() *cell {
	if l.index < l.hoist.last && l.readsOwnField(l.row) {
		return l.hoist.copies[l.row.Right.(*quad.Value)]
	}
	return nil
}

// alias makes the current row's result stand for a cell that stays the same
// while that result is in use.
func (l *loader) alias(steady *cell) {
	if result := l.row.Result.(*quad.Value); l.overwritten[result] {
		l.move(l.result(), steady, result.Type)
	} else {
		l.fixed[result] = steady
	}
}
