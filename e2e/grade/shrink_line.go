package grade

import (
	"iter"
	"slices"
	"strings"
)

var (
	// tokenPattern matches a string, a character, a word or number, or an operator.
	tokenPattern = lazyPattern(`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[\pL\pN\pM_]+(?:\.\pN+)?|[<>=!+\-*/]=|&&|\|\||\+\+|--|\S`)
	operandStart = lazyPattern(`^[\pL\pN_"'(\[{]`)
	namePattern  = lazyPattern(`^[\pL_]`)

	// assignment matches "x = e;", with or without a type before it.
	assignment = lazyPattern(`^\s*(?:[\pL\pN_]+\s+)*([\pL_][\pL\pN_]*)\s*=\s*([^=].*);\s*$`)
)

// literals stand in for operands, the plainest first.
var literals = []string{"1", "0", "true", "false", "1.0", `""`}

func isOpener(token string) bool { return token == "(" || token == "[" || token == "{" }
func isCloser(token string) bool { return token == ")" || token == "]" || token == "}" }

// unmatchedBrackets counts the brackets that a line closes for earlier lines and opens for later ones.
func unmatchedBrackets(line string) (closes, opens int) {
	for _, token := range tokenPattern().FindAllString(line, -1) {
		switch {
		case isOpener(token):
			opens++
		case isCloser(token) && opens > 0:
			opens--
		case isCloser(token):
			closes++
		}
	}
	return closes, opens
}

// substituteVariables drops an assignment and writes its value wherever the variable is read later.
func (s *shrinker) substituteVariables() {
	for i := len(s.lines) - 1; i >= 0; i-- {
		match := assignment().FindStringSubmatch(s.lines[i])
		if match == nil {
			continue
		}
		name, value := match[1], match[2]
		rest, uses := substitute(s.lines[i+1:], map[string]string{name: value})
		// Many copies of a long value would make the program harder to read, not easier.
		if uses > 0 && (uses-1)*len(value) <= 2*len(s.lines[i]) {
			s.replace(span{i, len(s.lines)}, rest...)
		}
	}
}

// substitute writes values in place of names, and counts how often.
func substitute(lines []string, values map[string]string) (changed []string, uses int) {
	for _, line := range lines {
		changed = append(changed, tokenPattern().ReplaceAllStringFunc(line, func(token string) string {
			value, ok := values[token]
			if !ok {
				return token
			}
			uses++
			return asOperand(value)
		}))
	}
	return changed, uses
}

func asOperand(expression string) string {
	if len(tokenPattern().FindAllString(expression, 2)) > 1 {
		return "(" + expression + ")"
	}
	return expression
}

func (s *shrinker) simplifyExpressions() {
	for i := len(s.lines) - 1; i >= 0; i-- {
		for s.simplify(i) {
		}
	}
}

// simplify makes one change to a line, if any will do.
func (s *shrinker) simplify(i int) bool {
	line := s.lines[i]
	for old, text := range edits(line, termsOf(line)) {
		if s.replace(span{i, i + 1}, line[:old.start]+text+line[old.end:]) {
			return true
		}
	}
	return false
}

// A term is an operator, or an operand with the brackets that follow it, as in "f(x)[1]".
type term struct {
	span
	text    string
	operand bool
	groups  [][]term // what each pair of brackets holds
}

func termsOf(line string) []term {
	tokens := tokenPattern().FindAllStringIndex(line, -1)
	return parseTerms(line, &tokens, false)
}

// parseTerms consumes tokens to the end of the line or, if nested, up to a closing bracket.
func parseTerms(line string, tokens *[][]int, nested bool) []term {
	var terms []term
	for len(*tokens) > 0 {
		at := span{(*tokens)[0][0], (*tokens)[0][1]}
		token := line[at.start:at.end]
		if nested && isCloser(token) {
			break
		}
		*tokens = (*tokens)[1:]
		t := term{span: at, operand: operandStart().MatchString(token)}
		if isOpener(token) {
			inner := parseTerms(line, tokens, true)
			if len(*tokens) == 0 { // It opens a block.
				return append(append(terms, term{span: at, text: token}), inner...)
			}
			if n := len(terms) - 1; n >= 0 && terms[n].operand && terms[n].end == at.start {
				t, terms = terms[n], terms[:n]
			}
			t.groups, t.end = append(t.groups, inner), (*tokens)[0][1]
			*tokens = (*tokens)[1:]
		}
		t.text = line[t.start:t.end]
		terms = append(terms, t)
	}
	return terms
}

// edits proposes replacements for parts of a line, the outer parts first. Each one removes tokens
// or brings an operand nearer to the first of the literals, so simplifying ends.
func edits(line string, terms []term) iter.Seq2[span, string] {
	return func(yield func(span, string) bool) {
		for queue, top := [][]term{terms}, true; len(queue) > 0; queue, top = queue[1:], false {
			level := queue[0]
			for _, old := range deletions(level) {
				if !yield(old, "") {
					return
				}
			}
			for i, t := range level {
				queue = append(queue, t.groups...)
				if !t.operand || top && i == 0 && t.text[0] != '(' || i+1 < len(level) && level[i+1].text == "=" {
					continue // a keyword, or a place that is assigned to
				}
				for _, text := range simplerOperands(line, t) {
					if !yield(t.span, text) {
						return
					}
				}
			}
		}
	}
}

// deletions lists each operator with the operand on one side of it, each prefix operator, and a
// header's last clause, as in "class A extends B {".
func deletions(terms []term) []span {
	var spans []span
	if n := len(terms); n >= 5 && terms[n-1].text == "{" && terms[n-2].operand && terms[n-3].operand {
		spans = append(spans, span{terms[n-3].start, terms[n-1].start})
	}
	for i := len(terms) - 2; i >= 0; i-- {
		operator, right := terms[i], terms[i+1]
		if operator.operand || operator.text == ";" || isOpener(operator.text) || isCloser(operator.text) {
			continue
		}
		if i == 0 || !terms[i-1].operand {
			spans = append(spans, span{operator.start, right.start})
			continue
		}
		left := terms[i-1]
		if right.operand {
			spans = append(spans, span{left.end, right.end})
		}
		spans = append(spans, span{left.start, right.start})
	}
	return spans
}

// simplerOperands lists what is inside an operand's brackets, and the literals plainer than it.
func simplerOperands(line string, t term) []string {
	var options []string
	for _, group := range t.groups {
		for _, item := range items(group) {
			options = append(options, textOf(line, item))
		}
	}
	return append(plainerLiterals(t), options...)
}

// items splits terms at their commas.
func items(terms []term) (list [][]term) {
	for len(terms) > 0 {
		n := slices.IndexFunc(terms, func(t term) bool { return t.text == "," })
		if n < 0 {
			n = len(terms)
		}
		if n > 0 {
			list = append(list, terms[:n])
		}
		terms = terms[min(n+1, len(terms)):]
	}
	return list
}

func textOf(line string, terms []term) string { return line[terms[0].start:terms[len(terms)-1].end] }

func plainerLiterals(t term) []string {
	switch {
	case slices.Contains(literals, t.text):
		return nil
	case len(t.groups) > 0 || namePattern().MatchString(t.text):
		return slices.Clone(literals)
	case strings.HasPrefix(t.text, `"`):
		return []string{`""`}
	case strings.Contains(t.text, "."):
		return []string{"1.0"}
	}
	return []string{"1", "0"}
}
