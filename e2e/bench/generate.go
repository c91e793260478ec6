package main

import (
	"fmt"
	"strings"
)

// A dialect holds the formats from which large programs are written in one language.
type dialect struct {
	name, extension string
	program         string // takes the declarations and the body, which computes total
	function        string // takes a number and the function's result
	variable        string // takes a name
	branch          string // takes a condition and a statement
}

// linesPerFunction is the length of every dialect's function.
const linesPerFunction = 10

// functionEnd is the part of a function that OLC and Simple spell alike.
const functionEnd = `    while (sum < %[1]d + 3) {
        sum = sum * 2 + %[1]d;
    }
    if (sum > 100) {
        sum = x + 1;
    }
    return %[2]s;
}
`

var olc = dialect{
	name: "OLC", extension: ".fi",
	variable: "int %s;\n",
	program:  "clase Large {\n%smain() {\nint total = 1;\nint step = 2;\n%sprint(total);\n}\n}\n",
	branch:   "if (%s) { %s }",
	function: "f%[1]d int (int x) {\n    int sum = x;\n" + functionEnd,
}

var simple = dialect{
	name: "Simple", extension: ".smp",
	variable: "var %s;\n",
	program:  "program large {\n%svar total = 1;\nvar step = 2;\n%sprintln total;\n}\n",
	branch:   "if (%s) { %s }",
	function: "func f%[1]d(x) {\n    var sum = x;\n" + functionEnd,
}

var babyDuck = dialect{
	name: "BabyDuck", extension: ".duck",
	variable: "var %s: int;\n",
	program:  "program large;\nvar total, step: int;\n%smain {\ntotal = 1;\nstep = 2;\n%sprint(total);\n}\nend\n",
	branch:   "if (%s) { %s };",
	function: `int f%[1]d(x: int) {
    var sum: int; sum = x;
    while (sum < %[1]d + 3) do {
        sum = sum * 2 + %[1]d;
    };
    if (sum > 100) {
        sum = x + 1;
    };
    return %[2]s;
};
`,
}

var dialects = []dialect{olc, simple, babyDuck}

// goDialect writes only functions, as gofmt would leave them.
var goDialect = dialect{
	name: "Go", extension: ".go",
	program: "package main\n\n%sfunc main() {\n\ttotal := 1\n\t%s\tprintln(total)\n}\n",
	function: `func f%[1]d(x int) int {
	sum := x
	for sum < %[1]d+3 {
		sum = sum*2 + %[1]d
	}
	if sum > 100 {
		sum = x + 1
	}
	return %[2]s
}
`,
}

// repeat joins the pieces for 1 to n.
func repeat(n int, piece func(i int) string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		text.WriteString(piece(i))
	}
	return text.String()
}

// functions returns a program of n functions, each of which calls the one before it.
func (d dialect) functions(n int) string {
	declarations := repeat(n, func(i int) string {
		if i == 1 {
			return fmt.Sprintf(d.function, i, "sum")
		}
		return fmt.Sprintf(d.function, i, fmt.Sprintf("f%d(sum)", i-1))
	})
	call := fmt.Sprintf("total = f%d(total);\n", n)
	if d == goDialect {
		call = strings.Replace(call, ";", "", 1)
	}
	return fmt.Sprintf(d.program, declarations, call)
}

// statements returns a program with n statements in one body.
func (d dialect) statements(n int) string { return d.statementsFrom(1, n) }

// statementsFrom is like statements, and gives another program for each first number.
func (d dialect) statementsFrom(first, n int) string {
	return fmt.Sprintf(d.program, "", repeat(n, func(i int) string {
		switch number := first + i; i % 4 {
		case 0:
			return fmt.Sprintf(d.branch, fmt.Sprintf("total > %d", number), "step = step + 1;") + "\n"
		case 1:
			return fmt.Sprintf("step = total - step + %d;\n", number)
		default:
			return fmt.Sprintf("total = total * 3 + step - %d;\n", number)
		}
	}))
}

// mistakes returns a program with n variables and a misspelt use of each, so
// that a search for the nearest name has much to look through.
func (d dialect) mistakes(n int) string {
	declarations := repeat(n, func(i int) string { return fmt.Sprintf(d.variable, fmt.Sprint("value", i)) })
	uses := repeat(n, func(i int) string { return fmt.Sprintf("total = total + valeu%d;\n", i) })
	return fmt.Sprintf(d.program, declarations, uses)
}

// classes returns an OLC program of n classes, each of which uses the one before it.
func classes(n int) string {
	const class = `clase C%d importar Counter {
    int weight = %[1]d;
    sum int () {
        C%d previous = new C%[2]d();
        count();
        return weight + calls + previous.sum();
    }
}
`
	return fmt.Sprintf(olc.program, "", fmt.Sprintf("C%d last = new C%[1]d();\ntotal = last.sum();\n", n)) +
		"clase Counter { int calls; count void () { calls++; } }\nclase C0 { sum int () { return 0; } }\n" +
		repeat(n, func(i int) string { return fmt.Sprintf(class, i, i-1) })
}

// arrayLiteral returns an OLC program that adds up a literal of n elements.
func arrayLiteral(n int) string {
	elements := repeat(n-1, func(i int) string { return fmt.Sprintf(",\n%d", i*7919%10007) })
	return fmt.Sprintf(olc.program, "", fmt.Sprintf(
		"int array v[%d] = {0%s};\nfor (int i = 0; i < %[1]d; i++) { total = total + v[i]; }\n", n, elements))
}

// appends returns an OLC program that extends two strings n times, and what it prints.
func appends(n int, onFields bool) (text, output string) {
	fields, locals := "", "string left, right;\n"
	if onFields {
		fields, locals = locals, fields
	}
	loop := fmt.Sprintf("repeat (%d) {\nleft = left + \"ab\";\nright = right + \"xyz\";\n}\nprint(left);\nprint(right);\n", n)
	return fmt.Sprintf(olc.program, fields, locals+loop), strings.Repeat("ab", n) + "\n" + strings.Repeat("xyz", n) + "\n1\n"
}

// drawing returns an OLC program that draws about n small shapes of all four kinds.
func drawing(n int) string {
	const body = `for (int i = 0; i < %d; i++) {
    int x = i * 37 %% 997;
    int y = i * 61 %% 991;
    addFigure(circle("teal", 2, true, x, y));
    addFigure(square("gold", true, y, x, 3, 3));
    addFigure(triangle("navy", true, x, y, x + 4, y, x, y + 4));
    addFigure(line("#C03030", y, x, y + 4, x + 3, 1));
}
figure("shapes");
`
	return fmt.Sprintf(olc.program, "", fmt.Sprintf(body, n/4))
}
