package gen

import (
	"slices"
	"strconv"
	"strings"
)

// expr is an expression's text, with the precedence of its outermost operator.
type expr struct {
	text  string
	level int
	bound int64 // on the size of an int, in a plain program
}

func primary(text string) expr { return expr{text: text, level: levelPrimary} }

func whole(n int) expr { return primary(strconv.Itoa(n)).upTo(int64(n)) }

func (e expr) String() string { return e.text }

// at returns e's text for a position that needs at least the given level.
func (e expr) at(level int) string {
	if e.level < level {
		return "(" + e.text + ")"
	}
	return e.text
}

// binary joins two operands, with no more parentheses than precedence needs.
func (g *generator) binary(left expr, op string, right expr) expr {
	level := g.levels[op]
	gap := " "
	if !g.has(oneLine) && g.oneIn(60) {
		gap = "\n"
	}
	e := expr{left.at(g.leftLevel(level)) + gap + op + " " + right.at(level+1), level, boundOf(left.bound, op, right.bound)}
	if g.overflows(e) {
		return left
	}
	return e
}

// leftLevel returns the level that the left operand of an operator needs.
func (g *generator) leftLevel(level int) int {
	if level == levelComparison || g.groupsOnTheLeft(level) {
		return level + 1
	}
	return level
}

func prefixed(op string, level int, operand expr) expr {
	operandText := operand.at(level)
	if op != "!" && strings.HasPrefix(operandText, op) {
		op += " " // not -- or ++
	}
	return expr{op + operandText, level, operand.bound}
}

// constant spells a literal that may start with a minus, in a language that may have none.
func (g *generator) constant(literal string) expr {
	digits, negative := strings.CutPrefix(literal, "-")
	switch {
	case !negative:
		return primary(literal).upTo(literalBound(digits))
	case g.hasPrefix("-"):
		return expr{literal, levelPrefix, literalBound(digits)}
	}
	return g.binary(whole(0), "-", primary(digits))
}

// literal returns an expression of a scalar kind that names nothing.
func (g *generator) literal(k kind) expr {
	switch {
	case len(g.literals[k]) > 0:
		return g.constant(pick(g, g.literals[k]))
	case k == boolean:
		return g.binary(g.literal(integer), "<", g.literal(integer))
	}
	return g.literal(pick(g, g.widens[k]))
}

// leaf returns a variable or a literal.
func (g *generator) leaf(t typ) expr {
	variables := g.readable(t)
	switch {
	case slices.Contains(variables, g.favourite) && !g.oneIn(5):
		return primary(g.favourite.name)
	case len(variables) > 0 && (t.rank > 0 || !g.oneIn(3)):
		v := pick(g, variables)
		return v.read(g.spell(v.name))
	case t.kind == object:
		g.spend(1)
		return primary("new " + g.typeName(t) + "()")
	case t.kind == boolean && len(g.literals[boolean]) == 0:
		return g.operation(boolean, 1)
	}
	return g.literal(t.kind)
}

// expr returns an expression of exactly type t that cannot fail.
func (g *generator) expr(t typ, depth int) (e expr) {
	if depth <= 0 {
		return g.leaf(t)
	}
	var m menu
	m.offer(2, true, func() { e = g.leaf(t) })
	callees := g.callees(func(fn *function) bool { return fn.result == t })
	m.offer(4, len(callees) > 0, func() { e = g.call(pick(g, callees), depth-1) })
	m.offer(10, g.meddlesWith(t), func() { e = g.meddle(g.expr(t, depth-1)) })
	parts := g.parts(t, depth-1)
	m.offer(3, len(parts) > 0, func() { e = primary(pick(g, parts)()) })
	if t.scalar() {
		g.offerOperators(&m, &e, t.kind, depth)
	}
	m.choose(g)
	return e
}

// offerOperators adds the ways to compute a scalar, each of which sets *e.
func (g *generator) offerOperators(m *menu, e *expr, k kind, depth int) {
	m.offer(9, len(g.cells[k]) > 0, func() { *e = g.operation(k, depth) })
	m.offer(1, true, func() {
		inner := g.expr(k.typ(), depth-1)
		*e = primary("(" + inner.text + ")").upTo(inner.bound)
	})
	prefixes := filter(g.prefixes, func(p prefix) bool { return p.result == k })
	m.offer(2, len(prefixes) > 0, func() { *e = g.signed(pick(g, prefixes), depth-1) })
	m.offer(2, g.canStep(k), func() { *e = g.step(k, depth-1) })
	m.offer(1, g.has(valueSteps) && steps(k), func() {
		*e = primary("(" + g.expr(k.typ(), depth-1).text + ")" + pick(g, []string{"++", "--"}))
	})
	m.offer(6, k == dynamic || k == number, func() { *e = g.expr(pick(g, g.widens[k]).typ(), depth) })
	m.offer(1, k == integer && g.has(fibonacci), func() { *e = g.fibonacciCall(depth - 1) })
	m.offer(1, k == boolean && len(g.classes) > 0, func() {
		t := pick(g, g.classes).typ()
		*e = g.binary(g.expr(t, depth-1), pick(g, []string{"==", "!="}), g.expr(t, depth-1))
	})
}

// pickCell draws the operator first, so that those with large tables do not crowd out the rest.
func (g *generator) pickCell(cells []cell) cell {
	var ops []string
	for _, c := range cells {
		if !slices.Contains(ops, c.op) {
			ops = append(ops, c.op)
		}
	}
	op := pick(g, ops)
	return pick(g, filter(cells, func(c cell) bool { return c.op == op }))
}

// operation returns a binary operation with a result of kind k.
func (g *generator) operation(k kind, depth int) expr {
	cells := g.cells[k]
	if depth == 1 && k == boolean && len(g.literals[boolean]) == 0 {
		// Without bool literals, only a comparison ends the descent.
		cells = filter(cells, func(c cell) bool { return c.left != boolean })
	}
	c := g.pickCell(cells)
	switch {
	case c.op == "^" && c.right == integer && g.oneIn(5):
		// The minus would take a following ^ with it, hence the lower level.
		return expr{text: g.nonzero(c.left, depth-1).at(g.leftLevel(levelPower)) + " ^ -" + strconv.Itoa(g.between(1, 3)), level: levelPrefix}
	case c.result == text && c.left == text && c.right.unbounded() && (c.right == dynamic || g.oneIn(3)):
		return g.binary(g.echo(text, g.literal(text)), c.op, g.expr(c.right.typ(), depth-1))
	}
	return g.binary(g.expr(c.left.typ(), depth-1), c.op, g.rightOperand(c, depth-1))
}

// rightOperand returns an operand that is safe in cell c whatever stands on the left.
func (g *generator) rightOperand(c cell, depth int) expr {
	switch {
	case c.op == "/" && (c.left.real() || c.right.real()) && g.has(realDivision) && g.oneIn(4):
		return g.expr(c.right.typ(), depth)
	case c.op == "/" || c.op == "%":
		return g.nonzero(c.right, depth)
	case c.op == "^" && c.right == integer:
		return g.echo(integer, whole(pick(g, []int{0, 1, 2, 2, 3, 5, 31, 32})))
	case c.result == text && c.left.unbounded() && c.right.unbounded():
		return g.echo(text, g.literal(text)) // s + s in a loop would double each turn
	}
	return g.expr(c.right.typ(), depth)
}

// nonzero returns an expression of kind k whose value is not zero.
func (g *generator) nonzero(k kind, depth int) expr {
	switch {
	case k == boolean:
		return g.binary(g.expr(boolean.typ(), depth-1), "||", primary("true"))
	case k == integer && g.oneIn(2):
		// An odd number stays odd when it wraps.
		half := g.atMost(parameterBound, k.typ(), g.expr(k.typ(), depth-1))
		return g.binary(g.binary(half, "*", whole(2)), "+", whole(1))
	case k.real() && g.oneIn(3):
		x := g.leaf(k.typ())
		return g.binary(g.binary(x, "*", x), "+", primary("1.0"))
	}
	literals := filter(g.literals[k], func(literal string) bool {
		value, err := strconv.ParseFloat(strings.TrimSuffix(literal, "f"), 64)
		return k == char || err == nil && value != 0
	})
	return g.echo(k, g.constant(pick(g, literals)))
}

func (g *generator) fibonacciCall(depth int) expr {
	n := whole(pick(g, []int{0, 1, 2, 10, 20}))
	if g.oneIn(2) && !g.has(realQuotients) {
		// Any 32-bit int gives 0..20, which even a naive recursion computes at once.
		n = g.binary(g.binary(g.expr(integer.typ(), depth), "/", whole(200_000_000)), "+", whole(10))
	}
	return primary("fibonacci(" + n.text + ")")
}

// converted returns a value for a target of type t, often of a type that converts to it.
func (g *generator) converted(t typ, depth int) expr {
	switch {
	case !t.scalar():
	case len(g.widens[t.kind]) > 0 && g.oneIn(4):
		return g.expr(pick(g, g.widens[t.kind]).typ(), depth)
	case t.kind == single && g.oneIn(6):
		return g.expr(double.typ(), depth)
	case t.kind == integer && g.has(narrowing) && g.stress && g.oneIn(8):
		quotient := g.binary(g.expr(t, depth-1), "/", g.constant(pick(g, []string{"2.0", "2.5", "3.0", "-2.0", "1.5"})))
		small, sign := whole(g.below(9)), pick(g, []string{"+", "-"})
		return pick(g, []expr{quotient, g.binary(small, sign, quotient), g.binary(quotient, sign, small)})
	case t.kind == integer && g.has(narrowing) && g.oneIn(12):
		return g.binary(g.expr(t, depth-1), "*", primary("0.75")) // in range for every int
	}
	return g.expr(t, depth)
}

// value returns what a statement stores in a target of type t.
func (g *generator) value(t typ) expr { return g.converted(t, g.between(1, 3)) }

func (g *generator) condition() expr { return g.expr(boolean.typ(), g.between(1, 3)) }
