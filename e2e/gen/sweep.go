package gen

import "fmt"

// sweepLength is the size of the arrays of a sweep, whose counter stays below 9.
const sweepLength = 12

// A sweep is a counted loop over arrays, of the kind from which a compiler likes to
// hoist rows and drop index checks. Its variables stay out of scope, since its
// arrays are longer than the others.
type sweep struct {
	vector, other, matrix  string // other may be a second name for vector
	row, sum, end, counter string
	places                 string // an array of indexes
	repeated               string // whether a turn has been made twice
	first                  int    // the counter's least value
	down                   bool   // the counter goes down to it
}

// arraySweep writes a sweep and prints its arrays. One that overruns fails after some turns.
func (g *generator) arraySweep(overruns bool) {
	var s sweep
	g.scoped(func() {
		for _, name := range []*string{&s.vector, &s.other, &s.matrix, &s.row, &s.sum, &s.end, &s.counter, &s.repeated, &s.places} {
			*name = g.localName(typ{}, false)
			g.bind(&variable{name: *name}) // only so that the names differ
		}
	})
	s.first, s.down = g.below(4), g.oneIn(2)
	start, end := s.first, g.between(s.first, 8)
	if s.down {
		start, end = end, start
	}
	switch {
	case overruns && s.down:
		end = -2
	case overruns:
		end = sweepLength + g.below(2)
	}
	g.when(g.binary(whole(1), "<", whole(2)), func() {
		g.declareSweep(s, end)
		if loop := func() { g.sweepLoop(s, start, end) }; g.oneIn(2) {
			loop()
		} else {
			g.enclose("repeat (2) {", g.capture(loop), "}") // a short loop in another may be unrolled
		}
		g.line("%[1]s[%[2]s] = %[2]s++;", s.other, s.row) // the element is chosen before the step
		// An array that is never printed whole may be laid out otherwise.
		matrix := pick(g, []string{s.matrix, fmt.Sprintf("%s[1][%d]", s.matrix, start)})
		for _, name := range []string{s.vector, s.other, matrix, s.sum} {
			g.show(name)
		}
	})
	g.spend(sweepLength)
}

func (g *generator) declareSweep(s sweep, end int) {
	numbers := func(sizes ...int) string { return bracesOf(sizes, func() expr { return g.literal(integer) }) }
	g.line("int array %s[%d] = %s;", s.vector, sweepLength, numbers(sweepLength))
	g.line("int array %s[%d] = %s;", s.other, sweepLength, pick(g, []string{s.vector, numbers(sweepLength)}))
	g.line("int array %s[3][%d] = %s;", s.matrix, sweepLength, numbers(3, sweepLength))
	g.line("int array %s[3] = {7, 0, 4};", s.places)
	g.line("int %s = %d;", s.row, g.below(3))
	g.line("int %s = 0;", s.sum)
	g.line("int %s = %d;", s.end, end)
}

// signs returns the operators that test and step the counter, and the opposite of the second.
func (s sweep) signs() (test, forth, back string) {
	if s.down {
		return ">", "-", "+"
	}
	return "<", "+", "-"
}

func (g *generator) sweepLoop(s sweep, start, end int) {
	sign, forth, _ := s.signs()
	test := fmt.Sprint(s.counter, " ", sign, pick(g, []string{" ", "= "}), pick(g, []string{s.end, fmt.Sprint(end)}))
	neighbours := fmt.Sprintf("%[1]s[%[2]s - %[3]d] != %[1]s[%[2]s] + 1", s.vector, s.counter, s.first)
	test = pick(g, []string{test, test, test + " && " + g.sweepElement(s) + " != 3", test + " && " + neighbours, s.sum + " != 3 && " + test})
	step := pick(g, []string{s.counter + forth + forth, s.counter + " = " + s.counter + " " + forth + " 1"})
	body := func(mayContinue bool) {
		g.sweepStatement(s)
		if g.oneIn(2) {
			g.disturbSweep(s, mayContinue)
		}
	}
	if g.oneIn(3) {
		g.line("int %s = %d;", s.counter, start)
		g.line("bool %s = false;", s.repeated)
		g.enclose("while ("+test+") {", g.capture(func() {
			body(false)
			if g.oneIn(2) {
				g.repeatOneTurn(s)
			}
			g.line("%s;", step)
			if g.oneIn(3) {
				g.line("%[1]s = %[1]s + %s;", s.sum, pick(g, []string{s.counter, s.row}))
			}
		}), "}")
		g.show(s.counter)
		return
	}
	g.enclose(fmt.Sprintf("for (int %s = %d; %s; %s) {", s.counter, start, test, step), g.capture(func() { body(true) }), "}")
}

// repeatOneTurn skips the step of a while loop, once.
func (g *generator) repeatOneTurn(s sweep) {
	g.when(primary("!"+s.repeated), func() {
		g.line("%s = true;", s.repeated)
		g.line("%s", g.next)
	})
}

// sweepElement returns an element at or round the counter, or now and then one that stays put.
func (g *generator) sweepElement(s sweep) string {
	index := s.counter + pick(g, []string{"", "", " + 1", " + " + s.row, fmt.Sprint(" - ", s.first)})
	if g.oneIn(5) {
		index = pick(g, []string{s.row, s.row, s.places + "[" + s.row + "]"})
	}
	return pick(g, []string{s.vector, s.other, s.matrix + "[" + s.row + "]"}) + "[" + index + "]"
}

// sweepStatement combines some elements, and mostly stores one.
func (g *generator) sweepStatement(s sweep) {
	target := s.sum
	if !g.oneIn(4) {
		target = g.sweepElement(s)
	}
	g.line("%s = %s + %s * %s;", target, g.sweepElement(s), g.sweepElement(s), s.counter)
	g.line("%[1]s = %[1]s * 3 + %s;", s.sum, g.sweepElement(s))
}

// disturbSweep writes what makes it wrong to treat every turn alike.
func (g *generator) disturbSweep(s sweep, mayContinue bool) {
	_, forth, back := s.signs()
	disturbances := []string{
		g.leave, s.row + " = 2 - " + s.row + ";", s.vector + " = " + s.other + ";", s.end + back + back + ";", s.counter + forth + forth + ";",
	}
	if mayContinue {
		disturbances = append(disturbances, g.next)
	}
	g.when(g.binary(primary(s.counter), "==", whole(s.first+1)), func() { g.line("%s", pick(g, disturbances)) })
	g.line("%[1]s = %[1]s + %s;", s.sum, s.counter)
}
