package grade

import (
	"slices"
	"testing"
)

// Each case accepts one proposal, so it shows that Shrink makes that proposal.
func TestShrinkProposes(t *testing.T) {
	for name, test := range map[string]struct{ from, to string }{
		"joined lines":    {"f(1\n        + 2);\n", "f(1 + 2);\n"},
		"a later branch":  {"if (a) {\n  x;\n} else if (b) {\n  y;\n}\n", "if (b) {\n  y;\n}\n"},
		"a case's body":   {"switch (a) {\n  case 1:\n    y;\n}\n", "y;\n"},
		"merged classes":  {"class A extends B {\n  x;\n}\nclass B {\n  y;\n}\n", "class A {\n  y;\n  x;\n}\n"},
		"an inlined call": {"int f(int a) {\n  p(a);\n  return a + 1;\n}\nq(new C().f(2 * 3));\n", "p((2 * 3));\nq(((2 * 3) + 1));\n"},
		"a call as a statement": {
			"void f(a: int, b: int) [\n  {\n    p(b, a);\n  }\n];\nf(x, y);\n", "p(y, x);\n",
		},
	} {
		t.Run(name, func(t *testing.T) {
			equal(t, test.to, Shrink(t.Context(), test.from, func(program string) bool {
				return slices.Contains([]string{test.from, test.to}, program)
			}))
		})
	}
}
