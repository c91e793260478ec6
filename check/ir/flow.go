package ir

// exits is a set of the ways in which control can leave a statement, other
// than by failing.
type exits uint8

const (
	fallsThrough exits = 1 << iota
	breaks
	continues
	returns
)

// ReachesEnd reports whether control can run past the last statement of body.
// The only condition that it evaluates is a loop's literal true.
func ReachesEnd(body []Stmt) bool {
	return listExits(body)&fallsThrough != 0
}

// OnlyReachesEnd reports whether control can leave body in no other way.
func OnlyReachesEnd(body []Stmt) bool {
	return listExits(body) == fallsThrough
}

func listExits(body []Stmt) exits {
	ways := fallsThrough
	for _, s := range body {
		if ways&fallsThrough == 0 {
			break
		}
		ways = ways&^fallsThrough | stmtExits(s)
	}
	return ways
}

func stmtExits(s Stmt) exits {
	switch s := s.(type) {
	case *Return:
		return returns
	case *MissingReturn:
		return 0
	case *Repeat:
		return fallsThrough | listExits(s.Body)&returns
	case *Break:
		return breaks
	case *Continue:
		return continues
	case *Block:
		return listExits(s.Body)
	case *If:
		return branchExits(s.Branches, s.Else)
	case *Switch:
		ways := branchExits(s.Branches, s.Default)
		if ways&breaks != 0 {
			ways = ways&^breaks | fallsThrough
		}
		return ways
	case *Loop:
		return loopExits(s)
	}
	return fallsThrough
}

func branchExits(branches []Branch, otherwise []Stmt) exits {
	ways := listExits(otherwise)
	for _, branch := range branches {
		ways |= listExits(branch.Body)
	}
	return ways
}

func loopExits(loop *Loop) exits {
	body := listExits(loop.Body)
	testsCondition := !loop.BodyFirst || body&(fallsThrough|continues) != 0
	if body&breaks != 0 || testsCondition && !loop.Endless() {
		return fallsThrough | body&returns
	}
	return body & returns
}

// Endless reports whether the loop's condition is absent or the literal true.
func (l *Loop) Endless() bool {
	literal, ok := l.Cond.(*Const)
	return l.Cond == nil || ok && literal.Int != 0
}

// Continues reports whether control can reach a Continue that belongs to the
// loop whose body this is.
func Continues(body []Stmt) bool {
	return listExits(body)&continues != 0
}
